package org.tfci.tdd;

/** The stretches of a traffic burst, in chips (TS 25.221 5.2.2 and 5A.2.2). A field includes its control bits. */
public enum BurstType {
    /** Type 1 at 3.84 Mcps, with the long midamble. */
    TYPE_1(1, 976, 512, 976, 96),
    /** Type 2 at 3.84 Mcps, with the short midamble. */
    TYPE_2(2, 1104, 256, 1104, 96),
    /** Type 3 at 3.84 Mcps, with a long guard period. Only the uplink has it. */
    TYPE_3(3, 976, 512, 880, 192),
    /** The one traffic burst at 1.28 Mcps. */
    LOW_CHIP_RATE(0, 352, 144, 352, 16);

    private final int number;
    private final int field1Chips;
    private final int midambleChips;
    private final int field2Chips;
    private final int guardChips;

    BurstType(int number, int field1Chips, int midambleChips, int field2Chips, int guardChips) {
        this.number = number;
        this.field1Chips = field1Chips;
        this.midambleChips = midambleChips;
        this.field2Chips = field2Chips;
        this.guardChips = guardChips;
    }

    /** Returns the type, 1 to 3, at 3.84 Mcps, and 0 for the burst at 1.28 Mcps. */
    public int number() {
        return number;
    }

    /** Returns the chips before the midamble. */
    public int field1Chips() {
        return field1Chips;
    }

    /** Returns the chips of the midamble. */
    public int midambleChips() {
        return midambleChips;
    }

    /** Returns the chips between the midamble and the guard period. */
    public int field2Chips() {
        return field2Chips;
    }

    /** Returns the chips of the guard period. */
    public int guardChips() {
        return guardChips;
    }
}
