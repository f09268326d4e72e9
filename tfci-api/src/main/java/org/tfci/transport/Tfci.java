package org.tfci.transport;

import org.tfci.range.Ranges;

/** A transport format combination indicator: the bits a0 (least significant) to a9 of TS 25.212 4.3.3. Immutable. */
public record Tfci(int value) {
    /** The number of values that ten bits can carry. */
    public static final int COUNT = 1 << 10;

    /** Checks the range. */
    public Tfci {
        Ranges.between("tfci", value, 0, COUNT - 1, "TS 25.212 4.3.3");
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
