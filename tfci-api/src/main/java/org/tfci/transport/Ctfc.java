package org.tfci.transport;

import java.math.BigInteger;
import org.tfci.field.ConfigurationException;

/**
 * A calculated transport format combination (TS 25.331 14.10): the TFIs of all channels as the digits of one number.
 * It can reach 160 bits. Immutable.
 */
public record Ctfc(BigInteger value) {
    /** Checks the sign. */
    public Ctfc {
        if (value.signum() < 0) {
            throw new ConfigurationException("ctfc", "must not be negative (TS 25.331 14.10), but was " + value);
        }
    }

    /** Creates a CTFC that fits a {@code long}. */
    public Ctfc(long value) {
        this(BigInteger.valueOf(value));
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
