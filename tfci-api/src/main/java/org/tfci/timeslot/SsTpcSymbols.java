package org.tfci.timeslot;

import com.google.common.base.Ascii;

/**
 * How many SS symbols, and as many TPC symbols, a burst has at 1.28 Mcps: RRC's {@code ss-TPC-Symbols}. {@code
 * toString()} gives the name in a configuration file.
 */
public enum SsTpcSymbols {
    /** None. */
    NONE,
    /** One of each. */
    ONE,
    /** 16/SF of each, which last as long as one symbol at SF 16. */
    SIXTEEN_OVER_SF;

    @Override
    public String toString() {
        return Ascii.toLowerCase(name()).replace('_', '-');
    }
}
