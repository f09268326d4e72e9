package org.tfci.code;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which code bit, or DTX, each of a frame's TFCI places carries (TS 25.212 4.3.5). The places d<sub>0</sub>,
 * d<sub>1</sub>, ... are in the order sent, slot after slot. Immutable; its per-frame calls allocate nothing.
 */
public final class TfciLayout {
    /** What {@link #codeBit} returns for a place that holds DTX. */
    public static final int UNUSED = -1;

    private final int codeLength;
    private final int[] codeBits;
    private final int sentBits;

    private TfciLayout(int codeLength, int[] codeBits) {
        checkArgument(codeLength >= 1 && codeLength <= Long.SIZE, "A code has 1 to 64 bits, not %s", codeLength);
        for (int bit : codeBits) {
            checkArgument(bit >= UNUSED && bit < codeLength, "A code of %s bits has no bit %s", codeLength, bit);
        }
        this.codeLength = codeLength;
        this.codeBits = codeBits;
        sentBits = (int) Arrays.stream(codeBits).filter(bit -> bit != UNUSED).count();
    }

    /** Returns the layout in which place k carries code bit {@code codeBits[k]}, or DTX if that is {@link #UNUSED}. */
    public static TfciLayout of(int codeLength, int... codeBits) {
        return new TfciLayout(codeLength, codeBits.clone());
    }

    /** Returns the layout d<sub>k</sub> = b<sub>k mod codeLength</sub>, which cuts the word short or repeats it. */
    public static TfciLayout cyclic(int codeLength, int places) {
        checkArgument(codeLength > 0 && places >= 0, "Cannot lay %s bits into %s places", codeLength, places);
        return new TfciLayout(
                codeLength, IntStream.range(0, places).map(k -> k % codeLength).toArray());
    }

    /** Returns the length of the code that this layout is for. */
    public int codeLength() {
        return codeLength;
    }

    /** Returns D, the number of places, those with DTX included. */
    public int places() {
        return codeBits.length;
    }

    /** Returns the number of places that carry a code bit. */
    public int sentBits() {
        return sentBits;
    }

    /**
     * Returns the code bit that a place carries, or {@link #UNUSED}.
     *
     * @throws IllegalArgumentException if there is no such place
     */
    public int codeBit(int place) {
        checkArgument(
                place >= 0 && place < codeBits.length, "A layout of %s places has no place %s", codeBits.length, place);
        return codeBits[place];
    }

    /**
     * Writes a code word into {@link #places()} hard bits.
     *
     * @param word the word, with b<sub>i</sub> in bit {@code i}
     * @throws IndexOutOfBoundsException if the places do not fit the array; nothing is then written
     */
    public void map(long word, byte[] out, int offset) {
        Objects.checkFromIndexSize(offset, codeBits.length, out.length);
        for (int k = 0; k < codeBits.length; k++) {
            out[offset + k] = codeBits[k] == UNUSED ? Bits.DTX : (byte) (word >>> codeBits[k] & 1);
        }
    }

    /**
     * Undoes the mapping: adds each of {@link #places()} soft values to the sum of the code bit that it carries. DTX
     * places are skipped. NaN counts as zero, and an infinity as the largest finite {@code float} of its sign.
     *
     * @param sums one for each code bit; the caller clears them, or keeps them to combine frames
     * @return the energy of the values added: the sum of their squares
     * @throws IndexOutOfBoundsException if either array is too short; nothing is then written
     */
    public double unmap(float[] soft, int offset, double[] sums) {
        checkRanges(offset, soft.length, sums);
        double energy = 0;
        for (int k = 0; k < codeBits.length; k++) {
            if (codeBits[k] != UNUSED) {
                double value = Bits.finite(soft[offset + k]);
                sums[codeBits[k]] += value;
                energy += value * value;
            }
        }
        return energy;
    }

    /** Does what {@link #unmap(float[], int, double[])} does, for 8-bit soft values. */
    public double unmap(byte[] soft, int offset, double[] sums) {
        checkRanges(offset, soft.length, sums);
        long energy = 0;
        for (int k = 0; k < codeBits.length; k++) {
            if (codeBits[k] != UNUSED) {
                long value = soft[offset + k];
                sums[codeBits[k]] += (double) value;
                energy += value * value;
            }
        }
        return (double) energy;
    }

    private void checkRanges(int offset, int length, double[] sums) {
        Objects.checkFromIndexSize(offset, codeBits.length, length);
        Objects.checkFromIndexSize(0, codeLength, sums.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TfciLayout layout
                && codeLength == layout.codeLength
                && Arrays.equals(codeBits, layout.codeBits);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(codeBits) + codeLength;
    }

    @Override
    public String toString() {
        return Arrays.toString(codeBits);
    }
}
