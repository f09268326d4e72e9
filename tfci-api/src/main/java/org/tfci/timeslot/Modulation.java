package org.tfci.timeslot;

/** A TDD data modulation (TS 25.223 5.2). {@code toString()} gives its name in a configuration file. */
public enum Modulation {
    /** Two bits in a symbol. */
    QPSK("qpsk", 2),
    /** Three bits in a symbol, at 1.28 Mcps only. */
    PSK8("8psk", 3);

    private final String label;
    private final int bitsPerSymbol;

    Modulation(String label, int bitsPerSymbol) {
        this.label = label;
        this.bitsPerSymbol = bitsPerSymbol;
    }

    /** Returns the bits that one symbol carries. */
    public int bitsPerSymbol() {
        return bitsPerSymbol;
    }

    @Override
    public String toString() {
        return label;
    }
}
