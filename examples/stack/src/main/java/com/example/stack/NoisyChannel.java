package com.example.stack;

import java.util.Random;
import org.tfci.code.Bits;

/** The air: white Gaussian noise, weak enough for the stand-in {@link ChannelCode}. */
final class NoisyChannel {
    private static final double DEVIATION = 0.2;

    private final Random random = new Random(2);

    /** Returns the soft values of hard bits. Positive means 0, and DTX leaves only the noise. */
    float[] carry(byte[] bits) {
        float[] soft = new float[bits.length];
        for (int i = 0; i < bits.length; i++) {
            int signal = bits[i] == Bits.DTX ? 0 : 1 - 2 * bits[i];
            soft[i] = (float) (signal + DEVIATION * random.nextGaussian());
        }
        return soft;
    }
}
