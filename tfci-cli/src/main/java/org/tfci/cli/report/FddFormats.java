package org.tfci.cli.report;

import com.google.common.base.Splitter;
import java.util.Arrays;
import org.tfci.cli.console.Table;
import org.tfci.fdd.FddSlotFormat;
import org.tfci.fdd.FddSlotFormatTable;
import org.tfci.fdd.FddTfci;
import org.tfci.physical.Gap;
import org.tfci.transport.Tti;

/** The slot formats of TS 25.211 as tables. Columns are named in a string, with spaces between them. */
final class FddFormats {
    private static final Splitter COLUMNS = Splitter.on(' ');

    private FddFormats() {}

    static Table table(FddSlotFormatTable formats, String columns) {
        return addRows(new Table().row().cells("slot_format").cells(COLUMNS.splitToStream(columns)), formats, columns);
    }

    static Table prach(String columns) {
        Table table = new Table().row().cells("part", "slot_format").cells(COLUMNS.splitToStream(columns));
        addRows(table, FddSlotFormatTable.PRACH_DATA, columns, "data");
        return addRows(table, FddSlotFormatTable.PRACH_CONTROL, columns, "control");
    }

    private static Table addRows(Table table, FddSlotFormatTable formats, String columns, String... part) {
        for (FddSlotFormat format : formats.formats()) {
            table.row()
                    .cells(Arrays.stream(part))
                    .cells(format.name())
                    .cells(COLUMNS.splitToStream(columns).map(column -> cell(column, format)));
        }
        return table;
    }

    private static int cell(String column, FddSlotFormat format) {
        int perFrame = FddSlotFormat.SLOTS_PER_FRAME * format.bitsPerSlot();
        return switch (column) {
            case "bit_rate_kbps" -> perFrame / Tti.MS_10.millis();
            case "sf" -> format.spreadingFactor();
            case "bits_per_frame" -> perFrame;
            case "bits_per_slot" -> format.bitsPerSlot();
            case "n_data" -> format.dataBits();
            case "n_data1" -> format.data1Bits();
            case "n_data2" -> format.data2Bits();
            case "n_tpc" -> format.tpcBits();
            case "n_tfci" -> format.tfciBits();
            case "n_pilot" -> format.pilotBits();
            case "n_fbi" -> format.fbiBits();
            case "min_slots" -> format.minSlots();
            case "max_slots" -> format.maxSlots();
            case "tfci_dtx_if_unused" -> format.tfciDtxIfUnused() ? 1 : 0;
            case "tfci_bits_sent" ->
                FddTfci.layout(format, new Gap(0, FddSlotFormat.SLOTS_PER_FRAME - format.maxSlots()))
                        .sentBits();
            default -> throw new AssertionError(column);
        };
    }
}
