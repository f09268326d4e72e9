package org.tfci.coding.hadamard;

import static org.tfci.coding.hadamard.WalshForm.POINTS;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The first 30 bits of the (32,10) code, which nearly every FDD frame carries (TS 25.212 4.3.5.1). They are the points in
 * order, without 0 and 16. So the first 16 values are the lower inputs once moved up by one, and the last 16 are the
 * upper inputs as they stand. Each of those two windows has one value of the other's, which must be cleared.
 */
final class NormalFrame {
    private static final int PLACES = 30;
    private static final int WINDOW = POINTS / 2;

    /** Where the last 16 values start. */
    static final int HIGH = PLACES - WINDOW;

    /** For both windows: all ones, but in the lane to clear. */
    static final short[] KEEP = keep();

    /** The basis words M6 to M9, with the bit of each point. */
    private static final int[] MASKS = {0xEE0FC614, 0xE3B6B380, 0xD4D89F50, 0x8AF4EC38};

    private NormalFrame() {}

    /** Returns what a mask multiplies a point's input by: +1 or -1. */
    static int sign(int mask, int point) {
        int sign = 1;
        for (int n = 0; n < MASKS.length; n++) {
            sign *= 1 - 2 * (mask >> n & MASKS[n] >>> point & 1);
        }
        return sign;
    }

    /** Returns whether the places' inputs are such a frame's, in that code, with values that rise with their mask. */
    static boolean matches(WalshForm form, int[] inputOf) {
        return inputOf.length == PLACES
                && form.inputs() == POINTS
                && form.masks() == 1 << MASKS.length
                && IntStream.range(0, form.masks() * POINTS)
                        .allMatch(i -> form.sign(i / POINTS, i % POINTS) == sign(i / POINTS, i % POINTS))
                && form.value(0, POINTS - 1, 1) < form.value(1, 0, 0)
                && IntStream.range(0, PLACES).allMatch(place -> inputOf[place] == place + (place < WINDOW - 1 ? 1 : 2));
    }

    private static short[] keep() {
        short[] keep = new short[2 * WINDOW];
        Arrays.fill(keep, (short) -1);
        Arrays.fill(keep, WINDOW - 1, WINDOW + 1, (short) 0);
        return keep;
    }
}
