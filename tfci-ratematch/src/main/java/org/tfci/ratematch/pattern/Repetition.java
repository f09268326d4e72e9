package org.tfci.ratematch.pattern;

import com.google.common.primitives.SignedBytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Repeats a bit at each event. Few repeats are handled run by run, and many bit by bit. */
class Repetition extends SingleLoop {
    /** Up to this run length, visiting each input bit is less work than visiting each run. */
    private static final int SHORT_RUN = 2;

    /**
     * The ramp whose value at m is the first copy of input bit m: (m (e_plus + e_minus) + e_plus - e_ini) div e_plus.
     */
    private final long firstCopy;

    private final long copySpacing;

    private final CopySums copySums;
    private final @Nullable RepeatedRuns floatRuns;

    /** The events that {@link #floatRuns} can deal with, without leaving the block. */
    private final int floatEvents;

    Repetition(Loop loop) {
        super(loop, 1);
        firstCopy = Ramp.of(ePlus - eIni, ePlus);
        copySpacing = Ramp.of(ePlus + eMinus, ePlus);
        copySums = CopySums.forExtraCopies(eMinus / ePlus);
        floatRuns = RepeatedRuns.covering(longestRun());
        floatEvents = floatRuns == null ? 0 : eventsWithRoom(loop, floatRuns.length);
    }

    @Override
    public void apply(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        check(bits, bitsAt, matched, matchedAt);
        int run = longestRun();
        if (run <= SHORT_RUN) {
            spread(bits, bitsAt, matched, matchedAt);
            return;
        }
        // Each run takes in the repeated bits at both its ends, which so go out twice.
        Runs.copy(bits, bitsAt, matched, matchedAt, run + 2, bitsIn);
        long event = firstEvent;
        for (int k = 0, repeats = events(); k < repeats; k++, event += eventSpacing) {
            int m = Ramp.whole(event);
            Runs.copy(bits, bitsAt + m, matched, matchedAt + m + k + 1, run + 2, bitsIn - m);
        }
    }

    @Override
    public void undo(byte[] matched, int matchedAt, byte[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        int run = longestRun();
        if (run <= SHORT_RUN) {
            copySums.add(this, matched, matchedAt, bits, bitsAt);
            return;
        }
        Runs.copy(matched, matchedAt, bits, bitsAt, run, bitsIn);
        long event = firstEvent;
        for (int k = 0, repeats = events(); k < repeats; k++, event += eventSpacing) {
            int m = Ramp.whole(event);
            int i = bitsAt + m;
            int j = matchedAt + m + k;
            bits[i] = SignedBytes.saturatedCast(matched[j] + matched[j + 1]);
            Runs.copy(matched, j + 2, bits, i + 1, run, bitsIn - m - 1);
        }
    }

    @Override
    public final void undo(float[] matched, int matchedAt, float[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        if (9L * eMinus > 4L * ePlus) {
            copySums.add(this, matched, matchedAt, bits, bitsAt);
        } else if (floatRuns == null) {
            undoLongRuns(matched, matchedAt, bits, bitsAt);
        } else {
            floatRuns.undo(this, floatEvents, matched, matchedAt, bits, bitsAt);
            undoRest(floatEvents, matched, matchedAt, bits, bitsAt);
        }
    }

    /** Writes each bit eight times while that is enough and there is room; the next bit overwrites the surplus. */
    private void spread(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        int fewest = Ramp.whole(copySpacing);
        int quick = fewest < Long.BYTES ? bitsIn - Long.BYTES / fewest : 0;
        long copy = firstCopy;
        int m = 0;
        for (; m < quick; m++, copy += copySpacing) {
            Words.set(matched, matchedAt + Ramp.whole(copy), Words.filledWith(bits[bitsAt + m]));
        }
        for (; m < bitsIn; m++, copy += copySpacing) {
            int end = matchedAt + Ramp.whole(copy + copySpacing);
            Arrays.fill(matched, matchedAt + Ramp.whole(copy), end, bits[bitsAt + m]);
        }
    }
}
