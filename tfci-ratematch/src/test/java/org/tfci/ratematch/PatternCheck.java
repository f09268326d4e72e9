package org.tfci.ratematch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.tfci.plan.RateMatchPattern;

/** Holds a pattern's three operations to the source indices that it should have, on seeded data. */
public final class PatternCheck {
    private static final int GUARD = 24;
    private static final byte UNTOUCHED = 99;

    private final Random values = new Random(0);

    /**
     * Reads from arrays that end with the block, and writes between guards, so that any overrun shows. Then from arrays
     * that start with it.
     */
    public void follows(RateMatchPattern pattern, int in, int[] sources) {
        assertThat(new int[] {pattern.bitsIn(), pattern.bitsOut()})
                .as("%s", pattern)
                .isEqualTo(new int[] {in, sources.length});
        byte[] bits = randomBytes(1 + in);
        byte[] soft = randomBytes(2 + sources.length);
        if (values.nextBoolean()) { // Few sums of these need clamping.
            for (int j = 0; j < soft.length; j++) {
                soft[j] = (byte) (soft[j] * 9 / 16);
            }
        }
        float[] softFloats = new float[soft.length];
        byte[] matched = guarded(sources.length);
        int[] sums = new int[in];
        float[] floatSums = guardedFloats(in);
        Arrays.fill(floatSums, GUARD, GUARD + in, 0);
        for (int j = 0; j < sources.length; j++) {
            softFloats[2 + j] = soft[2 + j] * 0.37f;
            matched[GUARD + j] = bits[1 + sources[j]];
            sums[sources[j]] += soft[2 + j];
            floatSums[GUARD + sources[j]] += softFloats[2 + j];
        }
        byte[] clamped = guarded(in);
        for (int i = 0; i < in; i++) {
            clamped[GUARD + i] = (byte) Math.max(-128, Math.min(127, sums[i]));
        }

        byte[] actualMatched = guarded(sources.length);
        byte[] actualBytes = guarded(in);
        float[] actualFloats = guardedFloats(in);
        pattern.apply(bits, 1, actualMatched, GUARD);
        pattern.undo(soft, 2, actualBytes, GUARD);
        pattern.undo(softFloats, 2, actualFloats, GUARD);

        byte[] tight = new byte[Math.max(in, sources.length)];
        pattern.apply(Arrays.copyOfRange(bits, 1, bits.length), 0, tight, 0);
        pattern.undo(Arrays.copyOfRange(soft, 2, soft.length), 0, tight, 0);

        assertThat(List.of(
                        Arrays.mismatch(actualMatched, matched),
                        Arrays.mismatch(actualBytes, clamped),
                        Arrays.mismatch(actualFloats, floatSums)))
                .as("where matching, and undoing bytes and floats, first go wrong in %s", pattern)
                .containsOnly(-1);
    }

    private byte[] randomBytes(int length) {
        byte[] bytes = new byte[length];
        values.nextBytes(bytes);
        return bytes;
    }

    private static byte[] guarded(int length) {
        byte[] bytes = new byte[length + 2 * GUARD];
        Arrays.fill(bytes, UNTOUCHED);
        return bytes;
    }

    private static float[] guardedFloats(int length) {
        float[] floats = new float[length + 2 * GUARD];
        Arrays.fill(floats, UNTOUCHED);
        return floats;
    }
}
