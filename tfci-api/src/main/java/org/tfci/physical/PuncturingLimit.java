package org.tfci.physical;

import java.math.BigDecimal;
import org.tfci.field.ConfigurationException;
import org.tfci.range.Ranges;

/**
 * PL of TS 25.212 4.2.7.1.1: the least share of its bits that a channel must keep. 100 forbids puncturing. It is held
 * in whole per cent so that a limit which is met exactly is seen to be met. Immutable.
 */
public record PuncturingLimit(int percent) {
    /** No puncturing. */
    public static final PuncturingLimit NONE = new PuncturingLimit(100);

    /** Checks the range. */
    public PuncturingLimit {
        Ranges.between("puncturingLimit", percent, 40, 100, "per cent, TS 25.331 10.3.6.88");
    }

    /** Returns the limit nearest to a ratio of 0.40 to 1.00. */
    public static PuncturingLimit of(double ratio) {
        long percent = Math.round(ratio * 100);
        if (percent < 40 || percent > 100) {
            throw new ConfigurationException(
                    "puncturingLimit", "must be in 0.40..1.00 (TS 25.331 10.3.6.88), but was " + ratio);
        }
        return new PuncturingLimit((int) percent);
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(percent, 2).toPlainString();
    }
}
