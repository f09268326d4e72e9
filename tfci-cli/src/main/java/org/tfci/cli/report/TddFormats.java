package org.tfci.cli.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tfci.cli.console.Table;
import org.tfci.tdd.TddSlotFormat;
import org.tfci.tdd.TddSlotFormatTable;

/** The slot formats of TS 25.221 as tables. */
final class TddFormats {
    private TddFormats() {}

    static Table highChipRate(TddSlotFormatTable formats) {
        return table(
                formats,
                List.of("burst_type", "midamble_chips", "guard_chips", "n_tfci", "n_tpc"),
                format -> Stream.of(
                        format.burstType().number(),
                        format.burstType().midambleChips(),
                        format.burstType().guardChips(),
                        format.tfciBits(),
                        format.tpcBits()));
    }

    static Table lowChipRate(TddSlotFormatTable formats) {
        return table(
                formats,
                List.of("n_tfci", "n_ss", "n_tpc", "tfci_field1", "tfci_field2"),
                format -> Stream.of(
                        format.tfciBits(), format.ssBits(), format.tpcBits(), format.tfci1Bits(), format.tfci2Bits()));
    }

    private static Table table(
            TddSlotFormatTable formats, List<String> ownColumns, Function<TddSlotFormat, Stream<Integer>> ownCells) {
        Table table = new Table()
                .row()
                .cells("format", "sf")
                .cells(ownColumns.stream())
                .cells("bits_per_slot", "n_data", "n_data1", "n_data2");
        for (TddSlotFormat format : formats.formats()) {
            table.row()
                    .cells(format.number(), format.spreadingFactor())
                    .cells(ownCells.apply(format))
                    .cells(format.bitsPerSlot(), format.dataBits(), format.data1Bits(), format.data2Bits());
        }
        return table;
    }
}
