package org.tfci.tdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.testing.Shared;

class TddSlotFormatTableTest {
    private static int cell(TddSlotFormat format, String column) {
        return switch (column) {
            case "format" -> format.number();
            case "sf" -> format.spreadingFactor();
            case "burst_type" -> format.burstType().number();
            case "midamble_chips" -> format.burstType().midambleChips();
            case "guard_chips" -> format.burstType().guardChips();
            case "n_tfci" -> format.tfciBits();
            case "n_tpc" -> format.tpcBits();
            case "n_ss" -> format.ssBits();
            case "tfci_field1" -> format.tfci1Bits();
            case "tfci_field2" -> format.tfci2Bits();
            case "bits_per_slot" -> format.bitsPerSlot();
            case "n_data" -> format.dataBits();
            case "n_data1" -> format.data1Bits();
            case "n_data2" -> format.data2Bits();
            default -> throw new AssertionError(column);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "DOWNLINK_384, 384_dl, 20",
        "UPLINK_384, 384_ul, 90",
        "DOWNLINK_128, 128_qpsk_dl, 25",
        "UPLINK_128, 128_qpsk_ul, 70",
        "PSK8_128, 128_8psk, 25"
    })
    void everyDerivedCellIsThePrintedOne(TddSlotFormatTable table, String file, int count) {
        List<Shared.Row> rows = Shared.csv("tdd/slot_formats_" + file + ".csv");
        assertThat(table.formats())
                .hasSize(count)
                .zipSatisfy(
                        rows,
                        (format, row) -> row.header()
                                .forEach(column -> assertThat(cell(format, column))
                                        .as("%s of %s", column, format)
                                        .isEqualTo(row.number(column))));
    }

    @Test
    void burstTypesHaveTheSizesOfTheTable() {
        assertThat(List.of(BurstType.values()))
                .zipSatisfy(
                        Shared.csv("tdd/burst_types.csv"),
                        (type, row) -> assertThat(List.of(
                                        type.field1Chips(),
                                        type.midambleChips(),
                                        type.field2Chips(),
                                        type.guardChips()))
                                .containsExactly(
                                        row.number("field1_chips"),
                                        row.number("midamble_chips"),
                                        row.number("field2_chips"),
                                        row.number("guard_chips")));
    }

    @Test
    void aRowIsFoundByItsCells() {
        assertThat(TddSlotFormatTable.UPLINK_128
                        .format(8, BurstType.LOW_CHIP_RATE, 16, 2)
                        .number())
                .isEqualTo(18);
        assertThatThrownBy(() -> TddSlotFormatTable.UPLINK_384.format(16, BurstType.TYPE_1, 16, 0))
                .hasMessageContaining("16 TFCI bits and 0 TPC bits");
    }
}
