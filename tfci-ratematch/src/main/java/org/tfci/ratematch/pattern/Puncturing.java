package org.tfci.ratematch.pattern;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Drops a bit at each event. Few drops are handled run by run, and many by visiting only the bits that stay. */
class Puncturing extends SingleLoop {
    /** Up to this run length, visiting each bit that stays is less work than visiting each run. */
    private static final int SHORT_RUN = 3;

    /** Below this many {@code float} values, the last runs cost more than the others save. */
    static final int SHORT_BLOCK = 128;

    /** The ramp whose value at j is the source of output bit j: ((j + 1) e_plus - e_ini) div (e_plus - e_minus). */
    private final long firstSource;

    private final long sourceSpacing;

    private final @Nullable PuncturedRuns floatRuns;

    /** The events that {@link #floatRuns} can deal with, without leaving the block. */
    private final int floatEvents;

    Puncturing(Loop loop) {
        super(loop, -1);
        int kept = ePlus - eMinus;
        firstSource = kept == 0 ? 0 : Ramp.of(ePlus - eIni, kept);
        sourceSpacing = kept == 0 ? 0 : Ramp.of(ePlus, kept);
        floatRuns = PuncturedRuns.covering(longestRun());
        // With a drop in any three bits at most, half as many again always keep enough for a whole copy.
        floatEvents = floatRuns == null ? 0 : eventsWithRoom(loop, floatRuns.length + floatRuns.length / 2);
    }

    @Override
    public void apply(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        check(bits, bitsAt, matched, matchedAt);
        int run = longestRun();
        if (run <= SHORT_RUN) {
            long source = firstSource;
            for (int j = matchedAt; j < matchedAt + bitsOut; j++, source += sourceSpacing) {
                matched[j] = bits[bitsAt + Ramp.whole(source)];
            }
            return;
        }
        Runs.copy(bits, bitsAt, matched, matchedAt, run, bitsOut);
        long event = firstEvent;
        for (int k = 0, drops = events(); k < drops; k++, event += eventSpacing) {
            int m = Ramp.whole(event);
            Runs.copy(bits, bitsAt + m + 1, matched, matchedAt + m - k, run, bitsOut - m + k);
        }
    }

    @Override
    public void undo(byte[] matched, int matchedAt, byte[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        int run = longestRun();
        if (run <= SHORT_RUN) {
            Arrays.fill(bits, bitsAt, bitsAt + bitsIn, (byte) 0);
            long source = firstSource;
            for (int j = matchedAt; j < matchedAt + bitsOut; j++, source += sourceSpacing) {
                bits[bitsAt + Ramp.whole(source)] = matched[j];
            }
            return;
        }
        Runs.copy(matched, matchedAt, bits, bitsAt, run, bitsOut);
        long event = firstEvent;
        for (int k = 0, drops = events(); k < drops; k++, event += eventSpacing) {
            int m = Ramp.whole(event);
            int dropped = bitsAt + m;
            bits[dropped] = 0;
            Runs.copy(matched, matchedAt + m - k, bits, dropped + 1, run, bitsOut - m + k);
        }
    }

    @Override
    public final void undo(float[] matched, int matchedAt, float[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        if (bitsIn < SHORT_BLOCK) {
            undoByTheLoop(matched, matchedAt, bits, bitsAt);
        } else if (3 * eMinus >= ePlus) {
            scatter(matched, matchedAt, bits, bitsAt);
        } else if (floatRuns == null) {
            undoLongRuns(matched, matchedAt, bits, bitsAt);
        } else {
            floatRuns.undo(this, floatEvents, matched, matchedAt, bits, bitsAt);
            undoRest(floatEvents, matched, matchedAt, bits, bitsAt);
        }
    }

    private void undoByTheLoop(float[] matched, int matchedAt, float[] bits, int bitsAt) {
        int plus = ePlus;
        int minus = eMinus;
        for (int i = bitsAt, j = matchedAt, e = eIni, end = bitsAt + bitsIn; i < end; i++) {
            e -= minus;
            if (e > 0) {
                bits[i] = matched[j++];
            } else {
                e += plus;
                bits[i] = 0;
            }
        }
    }

    private void scatter(float[] matched, int matchedAt, float[] bits, int bitsAt) {
        Arrays.fill(bits, bitsAt, bitsAt + bitsIn, 0);
        long source = firstSource;
        for (int j = matchedAt; j < matchedAt + bitsOut; j++, source += sourceSpacing) {
            bits[bitsAt + Ramp.whole(source)] = matched[j];
        }
    }
}
