package org.tfci.cli.soft;

import com.google.common.base.Ascii;

/** How a file holds its soft values. */
public enum SoftFormat {
    /** Decimals, or hard bits in unbroken words. */
    TEXT,
    /** Hard bits as text, however they are separated. */
    BITS,
    /** Raw little-endian IEEE 754 numbers. */
    FLOAT32,
    /** Raw signed bytes. */
    INT8;

    /** Returns whether the file is bytes, in which nothing marks the end of a frame. */
    public boolean isRaw() {
        return this == FLOAT32 || this == INT8;
    }

    @Override
    public String toString() {
        return Ascii.toLowerCase(name());
    }
}
