package org.tfci.ratematch;

import com.google.common.collect.ImmutableMap;
import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.List;
import org.tfci.plan.RateMatchPattern.Loop;

/** A second implementation of TS 25.212 4.2.7, step by step as the standard writes it. Results are source indices. */
public final class LiteralPatterns {
    private static final ImmutableMap<Integer, List<Integer>> P1 = ImmutableMap.of(
            1, List.of(0), 2, List.of(0, 1), 4, List.of(0, 2, 1, 3), 8, List.of(0, 4, 2, 6, 1, 5, 3, 7));
    private static final int[] BETA = {0, 1, 2, 0, 1, 2, 0, 1};

    private LiteralPatterns() {}

    static int[] uplink(boolean turbo, int f, int frame, int n, int out) {
        long delta = out - (long) n;
        int[] copies = once(n);
        if (turbo && delta < 0) {
            for (int b = 2; b <= 3; b++) {
                uplinkParity(copies, b, f, frame, delta);
            }
        } else if (delta != 0) {
            long r = Math.floorMod(delta, n);
            int q = (int) Math.ceil((double) n / (r != 0 && 2 * r <= n ? r : r - n));
            double qPrime = q % 2 == 0 ? q + (double) IntMath.gcd(Math.abs(q), f) / f : q;
            long[] s = new long[f];
            for (int x = 0; x < f; x++) {
                int column = (int) Math.abs(Math.floor(x * qPrime));
                s[column % f] = column / f;
            }
            long eIni = (2 * s[P1.get(f).get(frame)] * Math.abs(delta) + 1) % (2L * n);
            loop(copies, 0, 1, n, eIni, 2L * n, 2 * Math.abs(delta), delta < 0);
        }
        return indices(copies);
    }

    private static void uplinkParity(int[] copies, int b, int f, int frame, long delta) {
        long a = b == 2 ? 2 : 1;
        long drops = (long) Math.abs(b == 2 ? Math.floor(delta / 2.0) : Math.ceil(delta / 2.0));
        if (drops == 0) {
            return;
        }
        int x = copies.length / 3;
        int q = (int) (x / drops);
        long[] s = new long[f];
        double qPrime = q % 2 == 0 ? q - (double) IntMath.gcd(q, f) / f : q;
        for (int i = 0; i < f; i++) {
            if (q <= 2) {
                s[(3 * i + b - 1) % f] = i % 2;
            } else {
                int column = (int) Math.ceil(i * qPrime);
                s[(3 * (column % f) + b - 1) % f] = column / f;
            }
        }
        long eIni = (a * s[P1.get(f).get(frame)] * drops + x) % (a * x);
        int alpha = f == 1 || f == 4 ? b - 1 : 4 - b;
        loop(copies, (alpha + BETA[frame]) % 3, 3, x, eIni == 0 ? a * x : eIni, a * x, a * drops, true);
    }

    static int[] downlink(boolean turbo, int maxIn, int maxOut, int n) {
        long delta = maxOut - (long) maxIn;
        int[] copies = once(n);
        if (turbo && delta < 0) {
            long x = maxIn / 3;
            loop(copies, 1, 3, n / 3, x, 2 * x, 2 * (long) -Math.floor(delta / 2.0), true);
            loop(copies, 2, 3, n / 3, x, x, (long) -Math.ceil(delta / 2.0), true);
        } else {
            loop(copies, 0, 1, n, 1, 2L * maxIn, 2 * Math.abs(delta), delta < 0);
        }
        return indices(copies);
    }

    /** Runs one loop over all bits. */
    public static int[] single(Loop loop, boolean puncture) {
        int[] copies = once(loop.bits());
        loop(copies, 0, 1, loop.bits(), loop.eIni(), loop.ePlus(), loop.eMinus(), puncture);
        return indices(copies);
    }

    /** Punctures two places of each triple. */
    public static int[] parity(int bits, Loop first, int firstOffset, Loop second, int secondOffset) {
        int[] copies = once(bits);
        loop(copies, firstOffset, 3, first.bits(), first.eIni(), first.ePlus(), first.eMinus(), true);
        loop(copies, secondOffset, 3, second.bits(), second.eIni(), second.ePlus(), second.eMinus(), true);
        return indices(copies);
    }

    /** 4.2.7.5, on every {@code stride}th bit. */
    private static void loop(
            int[] copies, int first, int stride, int x, long eIni, long ePlus, long eMinus, boolean puncture) {
        long e = eIni;
        for (int m = 0; m < x; m++) {
            e -= eMinus;
            if (puncture && e <= 0) {
                copies[first + stride * m] = 0;
                e += ePlus;
            }
            while (!puncture && e <= 0) {
                copies[first + stride * m]++;
                e += ePlus;
            }
        }
    }

    private static int[] once(int bits) {
        int[] copies = new int[bits];
        Arrays.fill(copies, 1);
        return copies;
    }

    private static int[] indices(int[] copies) {
        int[] indices = new int[Arrays.stream(copies).sum()];
        int end = 0;
        for (int bit = 0; bit < copies.length; bit++) {
            Arrays.fill(indices, end, end + copies[bit], bit);
            end += copies[bit];
        }
        return indices;
    }
}
