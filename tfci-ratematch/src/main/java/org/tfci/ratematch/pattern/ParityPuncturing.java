package org.tfci.ratematch.pattern;

import java.util.Arrays;
import java.util.List;

/**
 * Turbo puncturing (TS 25.212 4.2.7.3 and 4.2.7.4): two loops, each over one place of every triple.
 *
 * <p>The streams are never separated. Each loop's {@link Ramp} says which bit it drops next, and the two sequences are
 * merged as the bits go by. The fields are few and flat because a link can hold a quarter of a million patterns.
 */
class ParityPuncturing extends BlockPattern {
    /** From this many bits for each drop on, copying whole runs of bytes beats visiting each. */
    private static final int SPARSE_BYTES = 4;

    /** The same for floats. */
    private static final int SPARSE_FLOATS = 16;

    private final int firstEIni;
    private final int firstEPlus;
    private final int firstEMinus;
    private final int secondEIni;
    private final int secondEPlus;
    private final int secondEMinus;

    private final byte firstOffset;
    private final byte secondOffset;

    ParityPuncturing(int bits, Loop first, int firstOffset, Loop second, int secondOffset) {
        super(bits, bits - Loops.events(first) - Loops.events(second));
        firstEIni = first.eIni();
        firstEPlus = first.ePlus();
        firstEMinus = first.eMinus();
        secondEIni = second.eIni();
        secondEPlus = second.ePlus();
        secondEMinus = second.eMinus();
        this.firstOffset = (byte) firstOffset;
        this.secondOffset = (byte) secondOffset;
    }

    @Override
    public List<Loop> loops() {
        return Loops.active(List.of(
                new Loop(bitsIn / 3, firstEIni, firstEPlus, firstEMinus),
                new Loop(bitsIn / 3, secondEIni, secondEPlus, secondEMinus)));
    }

    @Override
    public void apply(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        check(bits, bitsAt, matched, matchedAt);
        if (hasBitsPerDrop(SPARSE_BYTES)) {
            copyRuns(bits, bitsAt, matched, matchedAt, true);
            return;
        }
        long first = Loops.firstEvent(bitsIn / 3, firstEIni, firstEMinus);
        long second = Loops.firstEvent(bitsIn / 3, secondEIni, secondEMinus);
        long firstSpacing = Loops.eventSpacing(firstEPlus, firstEMinus);
        long secondSpacing = Loops.eventSpacing(secondEPlus, secondEMinus);
        int firstDrop = bitsAt + bit(first, firstOffset);
        int secondDrop = bitsAt + bit(second, secondOffset);
        int end = bitsAt + bitsIn / 3 * 3;
        int j = matchedAt;
        for (int i = bitsAt; i < end; i++) {
            if (i == firstDrop) {
                first += firstSpacing;
                firstDrop = bitsAt + bit(first, firstOffset);
            } else if (i == secondDrop) {
                second += secondSpacing;
                secondDrop = bitsAt + bit(second, secondOffset);
            } else {
                matched[j++] = bits[i];
            }
        }
        System.arraycopy(bits, end, matched, j, bitsIn % 3);
    }

    @Override
    public void undo(byte[] matched, int matchedAt, byte[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        if (hasBitsPerDrop(SPARSE_BYTES)) {
            copyRuns(matched, matchedAt, bits, bitsAt, false);
            return;
        }
        Arrays.fill(bits, bitsAt, bitsAt + bitsIn, (byte) 0);
        long first = Loops.firstEvent(bitsIn / 3, firstEIni, firstEMinus);
        long second = Loops.firstEvent(bitsIn / 3, secondEIni, secondEMinus);
        long firstSpacing = Loops.eventSpacing(firstEPlus, firstEMinus);
        long secondSpacing = Loops.eventSpacing(secondEPlus, secondEMinus);
        int firstDrop = bitsAt + bit(first, firstOffset);
        int secondDrop = bitsAt + bit(second, secondOffset);
        int end = bitsAt + bitsIn / 3 * 3;
        int j = matchedAt;
        for (int i = bitsAt; i < end; i++) {
            if (i == firstDrop) {
                first += firstSpacing;
                firstDrop = bitsAt + bit(first, firstOffset);
            } else if (i == secondDrop) {
                second += secondSpacing;
                secondDrop = bitsAt + bit(second, secondOffset);
            } else {
                bits[i] = matched[j++];
            }
        }
        System.arraycopy(matched, j, bits, end, bitsIn % 3);
    }

    @Override
    public void undo(float[] matched, int matchedAt, float[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        if (hasBitsPerDrop(SPARSE_FLOATS)) {
            copyRuns(matched, matchedAt, bits, bitsAt, false);
            return;
        }
        Arrays.fill(bits, bitsAt, bitsAt + bitsIn, 0);
        long first = Loops.firstEvent(bitsIn / 3, firstEIni, firstEMinus);
        long second = Loops.firstEvent(bitsIn / 3, secondEIni, secondEMinus);
        long firstSpacing = Loops.eventSpacing(firstEPlus, firstEMinus);
        long secondSpacing = Loops.eventSpacing(secondEPlus, secondEMinus);
        int firstDrop = bitsAt + bit(first, firstOffset);
        int secondDrop = bitsAt + bit(second, secondOffset);
        int end = bitsAt + bitsIn / 3 * 3;
        int j = matchedAt;
        for (int i = bitsAt; i < end; i++) {
            if (i == firstDrop) {
                first += firstSpacing;
                firstDrop = bitsAt + bit(first, firstOffset);
            } else if (i == secondDrop) {
                second += secondSpacing;
                secondDrop = bitsAt + bit(second, secondOffset);
            } else {
                bits[i] = matched[j++];
            }
        }
        System.arraycopy(matched, j, bits, end, bitsIn % 3);
    }

    private boolean hasBitsPerDrop(int bits) {
        return bitsIn >= bits * events();
    }

    /**
     * Returns the input bit that a stream's ramp stands at. Once its drops are used up, that is past the last triple.
     */
    private static int bit(long ramp, int offset) {
        return 3 * Ramp.whole(ramp) + offset;
    }

    /** Copies the runs between the drops, in arrays of bytes or of floats. When restoring, it zeroes each drop. */
    private <A> void copyRuns(A source, int sourceAt, A target, int targetAt, boolean matching) {
        long first = Loops.firstEvent(bitsIn / 3, firstEIni, firstEMinus);
        long second = Loops.firstEvent(bitsIn / 3, secondEIni, secondEMinus);
        long firstSpacing = Loops.eventSpacing(firstEPlus, firstEMinus);
        long secondSpacing = Loops.eventSpacing(secondEPlus, secondEMinus);
        int drops = events();
        int start = 0;
        for (int k = 0; k <= drops; k++) {
            int firstDrop = bit(first, firstOffset);
            int secondDrop = bit(second, secondOffset);
            int end = k < drops ? Math.min(firstDrop, secondDrop) : bitsIn;
            long firstIsNext = ((long) firstDrop - secondDrop) >> 63;
            first += firstSpacing & firstIsNext;
            second += secondSpacing & ~firstIsNext;

            int i = sourceAt + (matching ? start : start - k);
            int o = targetAt + (matching ? start - k : start);
            int room = bitsOut - (start - k);
            boolean erase = !matching && k < drops;
            if (source instanceof byte[] from) {
                byte[] to = (byte[]) target;
                Runs.copy(from, i, to, o, end - start, room);
                if (erase) {
                    to[targetAt + end] = 0;
                }
            } else {
                float[] to = (float[]) target;
                System.arraycopy(source, i, to, o, end - start);
                if (erase) {
                    to[targetAt + end] = 0;
                }
            }
            start = end + 1;
        }
    }
}
