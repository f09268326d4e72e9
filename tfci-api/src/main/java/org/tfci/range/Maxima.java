package org.tfci.range;

/** The limits that both a value and the reader of a file apply. */
public final class Maxima {
    /** The most channels that a CCTrCH can have (TS 25.331 maxTrCH). */
    public static final int CHANNELS = 32;

    /** The most blocks that a format can have (TS 25.331 10.3.5.23). */
    public static final int BLOCKS = 512;

    /** The most bits that a block can have, which is more than RRC can signal. */
    public static final int BLOCK_BITS = 8192;

    private Maxima() {}
}
