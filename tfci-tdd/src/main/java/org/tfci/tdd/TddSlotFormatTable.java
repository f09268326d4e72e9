package org.tfci.tdd;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tfci.tdd.TddSlotFormat.Row;
import org.tfci.timeslot.Modulation;

/** The slot formats of TS 25.221, derived from their rules in the order in which the standard numbers them. */
public enum TddSlotFormatTable {
    /** The 20 downlink formats at 3.84 Mcps. */
    DOWNLINK_384(Modulation.QPSK, false, downlink384()),
    /** The 90 uplink formats at 3.84 Mcps. */
    UPLINK_384(Modulation.QPSK, true, uplink384()),
    /** The 25 QPSK downlink formats at 1.28 Mcps. */
    DOWNLINK_128(Modulation.QPSK, false, lowChipRate(Modulation.QPSK, 16, 1)),
    /** The 70 QPSK uplink formats at 1.28 Mcps. */
    UPLINK_128(Modulation.QPSK, false, lowChipRate(Modulation.QPSK, 16, 8, 4, 2, 1)),
    /** The 25 8PSK formats at 1.28 Mcps, for both directions. */
    PSK8_128(Modulation.PSK8, false, lowChipRate(Modulation.PSK8, 1, 16));

    private static final int TPC_BITS = 2;

    @SuppressWarnings("ImmutableEnumChecker") // A slot format is immutable.
    private final ImmutableList<TddSlotFormat> formats;

    TddSlotFormatTable(Modulation modulation, boolean controlAtSf16, List<Row> rows) {
        formats = IntStream.range(0, rows.size())
                .mapToObj(number -> new TddSlotFormat(
                        number,
                        rows.get(number),
                        modulation,
                        controlAtSf16 ? 16 : rows.get(number).spreadingFactor()))
                .collect(ImmutableList.toImmutableList());
    }

    /** Returns the rows by ascending number. */
    public List<TddSlotFormat> formats() {
        return formats;
    }

    /**
     * Returns the row with these cells.
     *
     * @throws IllegalArgumentException if the table has none
     */
    public TddSlotFormat format(int spreadingFactor, BurstType burstType, int tfciBits, int tpcBits) {
        Row row = new Row(spreadingFactor, burstType, tfciBits, tpcBits);
        return formats.stream()
                .filter(format -> format.row().equals(row))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        this + " has no slot format with SF " + spreadingFactor + ", burst " + burstType + ", "
                                + tfciBits + " TFCI bits and " + tpcBits + " TPC bits (TS 25.221)"));
    }

    private static List<Row> downlink384() {
        List<Row> rows = new ArrayList<>();
        for (int sf : new int[] {16, 1}) {
            for (BurstType type : List.of(BurstType.TYPE_1, BurstType.TYPE_2)) {
                addTfciLengths(rows, Modulation.QPSK, sf, type, 0);
            }
        }
        return rows;
    }

    /** Burst type 3 came later, so its rows follow all others. A TFCI never goes without TPC. */
    private static List<Row> uplink384() {
        List<Row> rows = new ArrayList<>();
        for (List<BurstType> types : List.of(List.of(BurstType.TYPE_1, BurstType.TYPE_2), List.of(BurstType.TYPE_3))) {
            for (int sf = 16; sf >= 1; sf /= 2) {
                for (BurstType type : types) {
                    rows.add(new Row(sf, type, 0, 0));
                    addTfciLengths(rows, Modulation.QPSK, sf, type, TPC_BITS);
                }
            }
        }
        return rows;
    }

    /** SS and TPC have 0, 1 or 16/SF symbols each. */
    private static List<Row> lowChipRate(Modulation modulation, int... spreadingFactors) {
        List<Row> rows = new ArrayList<>();
        for (int sf : spreadingFactors) {
            IntStream.of(0, 1, 16 / sf)
                    .distinct()
                    .forEach(symbols -> addTfciLengths(
                            rows, modulation, sf, BurstType.LOW_CHIP_RATE, symbols * modulation.bitsPerSymbol()));
        }
        return rows;
    }

    private static void addTfciLengths(List<Row> rows, Modulation modulation, int sf, BurstType type, int tpcBits) {
        rows.add(new Row(sf, type, 0, tpcBits));
        TddTfci.lengths(modulation).forEach(length -> rows.add(new Row(sf, type, length, tpcBits)));
    }
}
