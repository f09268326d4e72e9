package org.tfci.burst;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stretch of a {@link Burst} (TS 25.221). Immutable. */
public final class BurstField {
    private final Kind kind;
    private final int firstChip;
    private final int chips;
    private final int firstBit;
    private final int bits;
    private final int source;

    BurstField(Kind kind, int firstChip, int chips, int firstBit, int bits, int source) {
        this.kind = kind;
        this.firstChip = firstChip;
        this.chips = chips;
        this.firstBit = firstBit;
        this.bits = bits;
        this.source = source;
    }

    /** Returns what the field holds. */
    public Kind kind() {
        return kind;
    }

    /** Returns where the field starts in its timeslot. */
    public int firstChip() {
        return firstChip;
    }

    /** Returns how long the field lasts. */
    public int chips() {
        return chips;
    }

    /** Returns where the field starts among the burst's bits. */
    public int firstBit() {
        return firstBit;
    }

    /** Returns the field's bits: none for the midamble and the guard period. */
    public int bits() {
        return bits;
    }

    /**
     * Returns where the field's bits come from. For a TFCI part, that is a place in the frame's TFCI field, which has one
     * word for each timeslot with a TFCI. For any other, it is a place among this burst's own bits of that kind.
     */
    public int source() {
        return source;
    }

    private List<Object> parts() {
        return List.of(kind, firstChip, chips, firstBit, bits, source);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BurstField field && parts().equals(field.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return kind + " " + (bits > 0 ? bits + " bits" : chips + " chips");
    }

    /** What a field holds. */
    public enum Kind {
        /** Bits of the transport channels. */
        DATA,
        /** A part of the TFCI's code word. */
        TFCI,
        /** The training sequence. */
        MIDAMBLE,
        /** Synchronisation shift, at 1.28 Mcps. */
        SS,
        /** Transmit power control. */
        TPC,
        /** Silence before the next timeslot. */
        GUARD
    }
}
