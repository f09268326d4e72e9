package org.tfci.cli.loopback;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tfci.code.Bits;

/** Antipodal signalling over additive white Gaussian noise: bit 0 is sent as +1, bit 1 as -1, and DTX as nothing. */
final class NoisyChannel {
    /** The Es/N0 at which a single bit is wrong about once in 10^12. */
    private static final double CLEAN_ES_N0_DB = 14;

    private final Random random;
    private final double ebN0Db;
    private final double deviation;

    /**
     * Sets the noise.
     *
     * @param ebN0Db the energy per information bit; without it, a level at which no error is expected
     * @param spread the bits sent for each information bit
     */
    NoisyChannel(@Nullable Double ebN0Db, double spread, long seed) {
        double spreadDb = 10 * Math.log10(spread);
        this.ebN0Db = ebN0Db != null ? ebN0Db : Math.ceil(CLEAN_ES_N0_DB + spreadDb);
        random = new Random(seed);
        deviation = Math.sqrt(0.5 / Math.pow(10, (this.ebN0Db - spreadDb) / 10));
    }

    /** Returns the level in use. */
    double ebN0Db() {
        return ebN0Db;
    }

    /** Makes up bits to send, from the same seed as the noise. */
    void randomBits(byte[] bits, int count) {
        for (int i = 0; i < count; i++) {
            bits[i] = (byte) random.nextInt(2);
        }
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
