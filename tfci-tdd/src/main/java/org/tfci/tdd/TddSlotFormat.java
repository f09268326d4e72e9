package org.tfci.tdd;

import org.tfci.timeslot.Modulation;

/**
 * One row of a {@link TddSlotFormatTable}: the bits of each field in one burst (TS 25.221). A field that it lacks has
 * 0. Immutable.
 */
public final class TddSlotFormat {
    private final int number;
    private final Row row;
    private final int bitsPerSymbol;
    private final int controlSpreadingFactor;

    TddSlotFormat(int number, Row row, Modulation modulation, int controlSpreadingFactor) {
        this.number = number;
        this.row = row;
        bitsPerSymbol = modulation.bitsPerSymbol();
        this.controlSpreadingFactor = controlSpreadingFactor;
    }

    /** Returns the row's number, from 0. */
    public int number() {
        return number;
    }

    /** Returns the spreading factor of the data. */
    public int spreadingFactor() {
        return row.spreadingFactor;
    }

    /** Returns the spreading factor of TFCI, TPC and SS: 16 in the 3.84 Mcps uplink, and elsewhere the data's. */
    public int controlSpreadingFactor() {
        return controlSpreadingFactor;
    }

    /** Returns the burst type. */
    public BurstType burstType() {
        return row.burstType;
    }

    /** Returns N<sub>TFCI</sub>, the length of the whole word. At 1.28 Mcps one burst has half of it. */
    public int tfciBits() {
        return row.tfciBits;
    }

    /** Returns the TFCI bits before the midamble. */
    public int tfci1Bits() {
        return tfciBitsPerBurst() - tfci2Bits();
    }

    /** Returns the TFCI bits after the midamble: half of the burst's, but none if that is a single symbol. */
    public int tfci2Bits() {
        return tfciBitsPerBurst() / bitsPerSymbol / 2 * bitsPerSymbol;
    }

    /** Returns N<sub>TPC</sub>. */
    public int tpcBits() {
        return row.tpcBits;
    }

    /** Returns N<sub>SS</sub>. Only 1.28 Mcps has them, as many as TPC bits. */
    public int ssBits() {
        return isLowChipRate() ? row.tpcBits : 0;
    }

    /** Returns the data bits before the midamble. */
    public int data1Bits() {
        return dataBits(row.burstType.field1Chips(), tfci1Bits());
    }

    /** Returns the data bits after the midamble. */
    public int data2Bits() {
        return dataBits(row.burstType.field2Chips(), ssBits() + tpcBits() + tfci2Bits());
    }

    /** Returns the data bits of both fields together. */
    public int dataBits() {
        return data1Bits() + data2Bits();
    }

    /** Returns the bits of all fields together. */
    public int bitsPerSlot() {
        return dataBits() + tfciBitsPerBurst() + ssBits() + tpcBits();
    }

    /** Data fills the chips that the control bits leave. */
    private int dataBits(int chips, int controlBits) {
        return (chips * bitsPerSymbol - controlBits * controlSpreadingFactor) / row.spreadingFactor;
    }

    private int tfciBitsPerBurst() {
        return isLowChipRate() ? row.tfciBits / 2 : row.tfciBits;
    }

    private boolean isLowChipRate() {
        return row.burstType == BurstType.LOW_CHIP_RATE;
    }

    Row row() {
        return row;
    }

    @Override
    public String toString() {
        return "slot format " + number;
    }

    /** What a row is chosen by; all its other cells follow. */
    record Row(int spreadingFactor, BurstType burstType, int tfciBits, int tpcBits) {}
}
