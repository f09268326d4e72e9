package org.tfci.ratematch.pattern;

import java.util.Objects;
import org.tfci.plan.RateMatchPattern;

/** What all patterns share: their sizes, and the checks that come before anything is written. */
abstract class BlockPattern implements RateMatchPattern {
    final int inputBits;
    final int outputBits;

    BlockPattern(int inputBits, int outputBits) {
        this.inputBits = inputBits;
        this.outputBits = outputBits;
    }

    @Override
    public final int bitsIn() {
        return inputBits;
    }

    @Override
    public final int bitsOut() {
        return outputBits;
    }

    /** Sends each byte of the indices through the pattern in turn, so that the result shows what {@code apply} does. */
    @Override
    public final int[] sourceIndices() {
        int[] indices = new int[outputBits];
        byte[] bits = new byte[inputBits];
        byte[] matched = new byte[outputBits];
        for (int shift = 0; inputBits >>> shift != 0 && shift < Integer.SIZE; shift += Byte.SIZE) {
            for (int i = 0; i < inputBits; i++) {
                bits[i] = (byte) (i >>> shift);
            }
            apply(bits, 0, matched, 0);
            for (int i = 0; i < outputBits; i++) {
                indices[i] |= Byte.toUnsignedInt(matched[i]) << shift;
            }
        }
        return indices;
    }

    /** Each pattern calls this itself: checking here and then calling the pattern would take a second virtual call. */
    final void check(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        if (bits == matched || !fits(bitsAt, bits.length, matchedAt, matched.length)) {
            checkRanges(bits == matched, bitsAt, bits.length, matchedAt, matched.length);
        }
    }

    final void check(float[] bits, int bitsAt, float[] matched, int matchedAt) {
        if (bits == matched || !fits(bitsAt, bits.length, matchedAt, matched.length)) {
            checkRanges(bits == matched, bitsAt, bits.length, matchedAt, matched.length);
        }
    }

    private boolean fits(int bitsAt, int bitsLength, int matchedAt, int matchedLength) {
        return (bitsAt | matchedAt) >= 0 && bitsAt <= bitsLength - inputBits && matchedAt <= matchedLength - outputBits;
    }

    private void checkRanges(boolean sameArray, int bitsAt, int bitsLength, int matchedAt, int matchedLength) {
        Objects.checkFromIndexSize(bitsAt, inputBits, bitsLength);
        Objects.checkFromIndexSize(matchedAt, outputBits, matchedLength);
        if (sameArray && Math.max(bitsAt, matchedAt) < Math.min(bitsAt + inputBits, matchedAt + outputBits)) {
            throw new IllegalArgumentException("Rate matching cannot work in place, but the " + inputBits
                    + " places at " + bitsAt + " overlap the " + outputBits + " at " + matchedAt);
        }
    }

    @Override
    public final String toString() {
        return inputBits + " to " + outputBits + " bits by " + loops();
    }
}
