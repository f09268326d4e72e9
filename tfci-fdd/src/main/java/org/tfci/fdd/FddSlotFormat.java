package org.tfci.fdd;

import org.tfci.physical.Gap;

/**
 * One row of a {@link FddSlotFormatTable}: the bits of each field in one slot (TS 25.211). A field that the channel lacks
 * has 0. Immutable.
 */
public final class FddSlotFormat {
    /** The slots of a 10 ms radio frame. */
    public static final int SLOTS_PER_FRAME = 15;

    private final String name;
    private final int spreadingFactor;
    private final FieldBits bits;
    private final int minSlots;
    private final int maxSlots;

    FddSlotFormat(String name, int spreadingFactor, FieldBits bits, int minSlots, int maxSlots) {
        this.name = name;
        this.spreadingFactor = spreadingFactor;
        this.bits = bits;
        this.minSlots = minSlots;
        this.maxSlots = maxSlots;
    }

    /** Returns the number, with A or B after it for a variant of compressed frames. */
    public String name() {
        return name;
    }

    /** Returns the spreading factor. */
    public int spreadingFactor() {
        return spreadingFactor;
    }

    /** Returns the bits of all fields together. */
    public int bitsPerSlot() {
        return dataBits() + bits.tpc + bits.tfci + bits.pilot + bits.fbi;
    }

    /** Returns the bits of both data fields together. */
    public int dataBits() {
        return bits.data1 + bits.data2;
    }

    /** Returns N<sub>data1</sub>, or N<sub>data</sub> where the slot has one data field. */
    public int data1Bits() {
        return bits.data1;
    }

    /** Returns N<sub>data2</sub>, which only the downlink DPCH has. */
    public int data2Bits() {
        return bits.data2;
    }

    /** Returns N<sub>TPC</sub>. */
    public int tpcBits() {
        return bits.tpc;
    }

    /** Returns N<sub>TFCI</sub>. */
    public int tfciBits() {
        return bits.tfci;
    }

    /** Returns N<sub>pilot</sub>. */
    public int pilotBits() {
        return bits.pilot;
    }

    /** Returns N<sub>FBI</sub>, which only the uplink DPCCH has. */
    public int fbiBits() {
        return bits.fbi;
    }

    /** Returns the fewest slots that a frame of this format sends. */
    public int minSlots() {
        return minSlots;
    }

    /** Returns the most slots that a frame of this format sends. */
    public int maxSlots() {
        return maxSlots;
    }

    /** Returns whether a frame of this format can have the gap. */
    public boolean allows(Gap gap) {
        return gap.sentSlots() >= minSlots && gap.sentSlots() <= maxSlots;
    }

    /** Returns whether the TFCI field stays, and holds DTX, when no TFCI is used: downlink formats below SF 128. */
    public boolean tfciDtxIfUnused() {
        return bits.tfci >= 8;
    }

    @Override
    public String toString() {
        return "slot format " + name;
    }

    record FieldBits(int data1, int data2, int tpc, int tfci, int pilot, int fbi) {}
}
