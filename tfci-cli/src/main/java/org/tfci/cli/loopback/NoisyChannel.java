package org.tfci.cli.loopback;

import java.util.Random;
import org.tfci.code.Bits;

/** Antipodal signalling over additive white Gaussian noise: bit 0 is sent as +1, bit 1 as -1, and DTX as nothing. */
final class NoisyChannel {
    /** The Es/N0 at which a single bit is wrong about once in 10^12. */
    static final double CLEAN_ES_N0_DB = 14;

    private final Random random;
    private final double deviation;

    NoisyChannel(double esN0Db, Random random) {
        this.random = random;
        deviation = Math.sqrt(0.5 / Math.pow(10, esN0Db / 10));
    }

    void send(byte[] bits, float[] soft, int count) {
        for (int i = 0; i < count; i++) {
            int level = bits[i] == Bits.DTX ? 0 : 1 - 2 * bits[i];
            soft[i] = (float) (level + deviation * random.nextGaussian());
        }
    }

    /** Adds noise to the I and Q of unit symbols that are sent with the energy of this many bits. */
    void addNoise(float[] iq, int count, double bitsOfEnergy) {
        double scaled = deviation / Math.sqrt(bitsOfEnergy);
        for (int i = 0; i < count; i++) {
            iq[i] += (float) (scaled * random.nextGaussian());
        }
    }
}
