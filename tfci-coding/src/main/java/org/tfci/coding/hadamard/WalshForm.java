package org.tfci.coding.hadamard;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.stream.IntStream;

/**
 * A linear code, arranged so that 32-point Hadamard transforms correlate it with all of its words.
 *
 * <p>The basis words play three parts. An all-ones word, if there is one, only flips a correlation's <i>sign</i>. The
 * first five others give each code bit a <i>point</i>, 0 to 31, so that their sums are the Walsh functions of the
 * point. The sums of the rest are <i>masks</i>. Multiply the input by a mask and transform it: the output at point u is
 * the correlation with Walsh function u times that mask.
 *
 * <p>The input has a place for each point in each <i>layer</i>. Code bits that are equal in every word share a place.
 * Others that share a point lie in different layers, which add up after masking. The (32,10) code has one layer and 16
 * masks. The (48,10) code has two layers: its sixth Walsh column counts as one more mask.
 */
public final class WalshForm {
    /** The inputs in a layer. */
    public static final int POINTS = 32;

    private static final int POINT_BITS = 5;

    private final int length;
    private final long[] words;
    private final int signBit;
    private final int aboveSign;
    private final int masks;
    private final int[] inputOf;
    private final int layers;

    /** By value and then layer: the word, with the bit of each point's input. */
    private final int[] layerWords;

    /** Arranges the code whose basis word n has M(i,n) in bit i. */
    public WalshForm(int length, long[] basis) {
        this.length = length;
        words = new long[1 << basis.length];
        for (int value = 1; value < words.length; value++) {
            words[value] = words[value & (value - 1)] ^ basis[Integer.numberOfTrailingZeros(value)];
        }
        int allOnes = Longs.indexOf(basis, -1L >>> (Long.SIZE - length));
        signBit = allOnes >= 0 ? allOnes : basis.length;
        aboveSign = -1 << signBit;
        masks = mask(words.length - 1) + 1;

        int[] rows = IntStream.range(0, length).map(bit -> row(basis, bit)).toArray();
        int[] depth = new int[POINTS];
        inputOf = new int[length];
        for (int bit = 0; bit < length; bit++) {
            int twin = Ints.indexOf(rows, rows[bit]);
            int point = point(rows[bit]);
            inputOf[bit] = twin < bit ? inputOf[twin] : POINTS * depth[point]++ + point;
        }
        layers = Ints.max(depth);

        layerWords = new int[words.length * layers];
        for (int value = 0; value < words.length; value++) {
            for (int bit = 0; bit < length; bit++) {
                int input = inputOf[bit];
                layerWords[value * layers + input / POINTS] |= (int) (words[value] >>> bit & 1) << (input % POINTS);
            }
        }
    }

    /** Returns row {@code bit} of the basis: M(bit,n) in bit n. */
    private static int row(long[] basis, int bit) {
        int row = 0;
        for (int n = 0; n < basis.length; n++) {
            row |= (int) (basis[n] >>> bit & 1) << n;
        }
        return row;
    }

    /** Returns the number of bits in a word. */
    public int length() {
        return length;
    }

    /** Returns the number of words. */
    public int size() {
        return words.length;
    }

    /** Returns the word of a value, with b<sub>i</sub> in bit i. */
    public long word(int value) {
        checkValue(value);
        return words[value];
    }

    /** Refuses a value that has no word. */
    public void checkValue(int value) {
        checkArgument(
                value >= 0 && value < words.length,
                "TFCI must be in 0..%s for this code, but was %s",
                words.length - 1,
                value);
    }

    /** Returns the number of inputs, in all layers. */
    public int inputs() {
        return layers * POINTS;
    }

    /** Returns the number of layers. */
    public int layers() {
        return layers;
    }

    /** Returns the part of a value's word that lies in one layer: bit p is that of the input at point p. */
    public int word(int value, int layer) {
        return layerWords[value * layers + layer];
    }

    /** Returns the input that a code bit's soft values are added to: 32 times its layer, plus its point. */
    int input(int codeBit) {
        return inputOf[codeBit];
    }

    int masks() {
        return masks;
    }

    /** Returns how many masks, counted from 0, these values need. The largest value may not have the last mask. */
    int masks(short[] values) {
        return IntStream.range(0, values.length).map(i -> mask(values[i])).max().orElse(0) + 1;
    }

    /** Returns what a mask multiplies an input by: +1 or -1. */
    int sign(int mask, int input) {
        return 1 - 2 * (word(value(mask, 0, 0), input / POINTS) >>> (input % POINTS) & 1);
    }

    /** Returns the value with this {@link #mask}, {@link #point} and {@link #negated}. */
    int value(int mask, int point, int negated) {
        int rest = mask << POINT_BITS | point;
        return rest + (rest & aboveSign) + (-negated & -aboveSign);
    }

    /** Returns the point at which the transform gives a value's correlation. */
    int point(int value) {
        return withoutSign(value) & (POINTS - 1);
    }

    /** Returns the mask under which the transform gives a value's correlation. */
    int mask(int value) {
        return withoutSign(value) >>> POINT_BITS;
    }

    /** Returns 1 if a value's correlation is minus the transform's output, and otherwise 0. */
    int negated(int value) {
        return value >>> signBit & 1;
    }

    private int withoutSign(int value) {
        return (value & ((1 << signBit) - 1)) | (value >>> (signBit + 1) << signBit);
    }
}
