package org.tfci.tdd;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Objects;
import org.tfci.burst.Modulator;
import org.tfci.code.Bits;
import org.tfci.timeslot.Modulation;

/** The symbols of TDD (TS 25.223 5.2). A symbol's bits are written first sent first. Safe for concurrent use. */
public enum Constellation implements Modulator {
    /** 00, 01, 10 and 11 are +j, +1, -1 and -j. */
    QPSK(Modulation.QPSK, 4, 0, 8, 12) {
        @Override
        void softValues(double i, double q, double scale, float[] soft, int at) {
            soft[at] = (float) (scale * (i + q));
            soft[at + 1] = (float) (scale * (q - i));
        }
    },

    /** The first bit is 1 to the right of the Q axis, the second above the I axis, and the third near the I axis. */
    PSK8(Modulation.PSK8, 11, 9, 5, 7, 13, 15, 3, 1) {
        /** By symmetry, the nearest symbol is in the received quadrant, and its rival just across the axis in question. */
        @Override
        void softValues(double i, double q, double scale, float[] soft, int at) {
            double x = Math.abs(i);
            double y = Math.abs(q);
            double flat = COS * x + SIN * y;
            double steep = SIN * x + COS * y;
            double best = Math.max(flat, steep);
            soft[at] = (float) Math.copySign(scale * (best - (COS * y - SIN * x)), -i);
            soft[at + 1] = (float) Math.copySign(scale * (best - (COS * x - SIN * y)), -q);
            soft[at + 2] = (float) (scale * (steep - flat));
        }
    };

    private static final double COS = Math.cos(Math.PI / 8);
    private static final double SIN = Math.sin(Math.PI / 8);

    private final int bitsPerSymbol;

    /** I and Q of each symbol, by its bits with the first as the most significant. */
    @SuppressWarnings("ImmutableEnumChecker") // Never written after the constructor.
    private final float[] points;

    Constellation(Modulation modulation, int... phasesInEighthsOfPi) {
        bitsPerSymbol = modulation.bitsPerSymbol();
        points = new float[2 * phasesInEighthsOfPi.length];
        for (int symbol = 0; symbol < phasesInEighthsOfPi.length; symbol++) {
            points[2 * symbol] = cosine(phasesInEighthsOfPi[symbol]);
            points[2 * symbol + 1] = cosine(phasesInEighthsOfPi[symbol] + 12);
        }
    }

    /** Returns the constellation of a modulation. */
    public static Constellation of(Modulation modulation) {
        return switch (modulation) {
            case QPSK -> QPSK;
            case PSK8 -> PSK8;
        };
    }

    private static float cosine(int eighthsOfPi) {
        return eighthsOfPi % 8 == 4 ? 0 : (float) Math.cos(eighthsOfPi * Math.PI / 8);
    }

    @Override
    public int bitsPerSymbol() {
        return bitsPerSymbol;
    }

    @Override
    public void modulate(byte[] bits, int bitOffset, int symbols, float[] iq, int iqOffset) {
        checkRanges(symbols, bitOffset, bits.length, iqOffset, iq.length);
        for (int s = 0; s < symbols; s++) {
            int symbol = 0;
            boolean silent = false;
            for (int b = 0; b < bitsPerSymbol; b++) {
                byte bit = bits[bitOffset + s * bitsPerSymbol + b];
                symbol = symbol << 1 | (bit & 1);
                silent |= bit == Bits.DTX;
            }
            iq[iqOffset + 2 * s] = silent ? 0 : points[2 * symbol];
            iq[iqOffset + 2 * s + 1] = silent ? 0 : points[2 * symbol + 1];
        }
    }

    @Override
    public void demodulate(float[] iq, int iqOffset, int symbols, double n0, float[] soft, int softOffset) {
        checkRanges(symbols, softOffset, soft.length, iqOffset, iq.length);
        double scale = 2 / n0;
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("N0 must be positive and finite, but was " + n0);
        }
        checkArgument(
                iq != soft || iqOffset + 2 * symbols <= softOffset || softOffset + bitsPerSymbol * symbols <= iqOffset,
                "The symbols and the soft values overlap");
        for (int s = 0; s < symbols; s++) {
            softValues(
                    Bits.finite(iq[iqOffset + 2 * s]),
                    Bits.finite(iq[iqOffset + 2 * s + 1]),
                    scale,
                    soft,
                    softOffset + s * bitsPerSymbol);
        }
    }

    /** Writes, for each bit, the best Re(r s*) among the symbols with a 0 there, less the best with a 1. */
    abstract void softValues(double i, double q, double scale, float[] soft, int at);

    private void checkRanges(int symbols, int bitOffset, int bitLength, int iqOffset, int iqLength) {
        Objects.checkFromIndexSize(bitOffset, (long) symbols * bitsPerSymbol, bitLength);
        Objects.checkFromIndexSize(iqOffset, 2L * symbols, iqLength);
    }
}
