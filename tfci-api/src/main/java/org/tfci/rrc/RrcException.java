package org.tfci.rrc;

/**
 * An RRC message does not decode, or asks for more formats or combinations than the standard allows. The message is
 * {@code field at bit N: reason}.
 */
public final class RrcException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final int bitOffset;

    /**
     * Creates the exception.
     *
     * @param field the path of the field at fault, in the names of the ASN.1
     * @param bitOffset where that field starts, from 0 at the first byte's most significant bit
     */
    public RrcException(String field, int bitOffset, String reason) {
        super(field + " at bit " + bitOffset + ": " + reason);
        this.field = field;
        this.bitOffset = bitOffset;
    }

    /** Returns the path of the field at fault, in the names of the ASN.1. */
    public String field() {
        return field;
    }

    /** Returns where that field starts, from 0 at the first byte's most significant bit. */
    public int bitOffset() {
        return bitOffset;
    }
}
