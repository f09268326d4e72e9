package org.tfci.cli.report;

import com.google.common.base.Ascii;
import org.tfci.cli.console.Table;
import org.tfci.fdd.FddSlotFormatTable;
import org.tfci.tdd.TddSlotFormatTable;

/** The values of {@code tfci formats TABLE}. */
public enum FormatTable {
    FDD_UL,
    FDD_UL_DATA,
    FDD_DL,
    FDD_SCCPCH,
    FDD_PRACH,
    TDD384_DL,
    TDD384_UL,
    TDD128_DL,
    TDD128_UL,
    TDD128_8PSK;

    /** Returns the header and the rows, with the columns that the standard gives the table. */
    public Table table() {
        return switch (this) {
            case FDD_UL ->
                FddFormats.table(
                        FddSlotFormatTable.UPLINK_DPCCH,
                        "sf bits_per_slot n_pilot n_tpc n_tfci n_fbi min_slots max_slots");
            case FDD_UL_DATA ->
                FddFormats.table(
                        FddSlotFormatTable.UPLINK_DPDCH, "bit_rate_kbps sf bits_per_frame bits_per_slot n_data");
            case FDD_DL ->
                FddFormats.table(
                        FddSlotFormatTable.DOWNLINK_DPCH,
                        "bit_rate_kbps sf bits_per_slot n_data1 n_data2 n_tpc n_tfci n_pilot min_slots max_slots"
                                + " tfci_dtx_if_unused tfci_bits_sent");
            case FDD_SCCPCH ->
                FddFormats.table(
                        FddSlotFormatTable.SCCPCH,
                        "bit_rate_kbps sf bits_per_frame bits_per_slot n_data n_pilot n_tfci tfci_dtx_if_unused");
            case FDD_PRACH -> FddFormats.prach("bit_rate_kbps sf bits_per_frame bits_per_slot n_data n_pilot n_tfci");
            case TDD384_DL -> TddFormats.highChipRate(TddSlotFormatTable.DOWNLINK_384);
            case TDD384_UL -> TddFormats.highChipRate(TddSlotFormatTable.UPLINK_384);
            case TDD128_DL -> TddFormats.lowChipRate(TddSlotFormatTable.DOWNLINK_128);
            case TDD128_UL -> TddFormats.lowChipRate(TddSlotFormatTable.UPLINK_128);
            case TDD128_8PSK -> TddFormats.lowChipRate(TddSlotFormatTable.PSK8_128);
        };
    }

    @Override
    public String toString() {
        return Ascii.toLowerCase(name()).replace('_', '-');
    }
}
