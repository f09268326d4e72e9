package org.tfci.coding.hadamard;

/**
 * A {@code long} as a vector of four 16-bit lanes.
 *
 * <p>It holds the plain sum of lane<sub>k</sub> &times; 2<sup>16k</sup>, in which a negative lane borrows from the
 * next. That sum is linear, so one addition or multiplication serves all four. The borrows vanish when a bias makes
 * every lane positive.
 */
final class FourLanes {
    static final int LANES = 4;

    private static final long ONES = of(1, 1, 1, 1);
    private static final int TOP_BIT = 1 << 15;
    private static final long TOP_BITS = TOP_BIT * ONES;

    private FourLanes() {}

    static long of(long lane0, long lane1, long lane2, long lane3) {
        return lane0 + (lane1 << 16) + (lane2 << 32) + (lane3 << 48);
    }

    static int get(long lanes, int lane) {
        return (char) ((lanes + TOP_BITS) >>> (lane * Short.SIZE)) - TOP_BIT;
    }

    /**
     * Returns a {@link #bit} for each lane that is at least the level, and one for each whose negation is. The lanes and
     * the level must be below 2<sup>14</sup> in magnitude.
     */
    static long reaching(int level, long lanes) {
        long bias = (TOP_BIT - level) * ONES;
        return ((bias + lanes) & TOP_BITS) | ((bias - lanes) & TOP_BITS) >>> 1;
    }

    /** Returns whether {@link #reaching} has a bit for any of four vectors, in half the time. */
    static boolean anyReaches(int level, long a, long b, long c, long d) {
        long bias = (TOP_BIT - level) * ONES;
        long plus = (bias + a) | (bias + b) | (bias + c) | (bias + d);
        long minus = (bias - a) | (bias - b) | (bias - c) | (bias - d);
        return ((plus | minus) & TOP_BITS) != 0;
    }

    /** Returns the bit that stands for a lane, or with {@code negated} 1 for its negation. */
    static long bit(int lane, int negated) {
        return (long) TOP_BIT >> negated << (lane * Short.SIZE);
    }

    /** Returns the lane of the {@link #bit} with this number. */
    static int lane(int bit) {
        return bit >> 4;
    }

    /** Returns 1 if the {@link #bit} with this number stands for a negation, and otherwise 0. */
    static int negated(int bit) {
        return ~bit & 1;
    }
}
