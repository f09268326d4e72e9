package org.tfci.fdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows of TS 25.211's tables, one of each kind, for a checkout that lacks the whole tables. */
class SlotFormatRowsTest {
    private static List<String> names(List<FddSlotFormat> rows) {
        return rows.stream().map(FddSlotFormat::name).toList();
    }

    private static FddSlotFormat row(List<FddSlotFormat> rows, String name) {
        return rows.get(names(rows).indexOf(name));
    }

    @Test
    void variantsExistWhereTheStandardHasThem() {
        assertThat(String.join(" ", names(SlotFormatRows.uplinkDpcch()))).isEqualTo("0 0A 0B 1 2 2A 2B 3 4 5 5A 5B");
        assertThat(names(SlotFormatRows.downlinkDpch()))
                .hasSize(49)
                .startsWith("0", "0A", "0B", "1", "1B", "2")
                .endsWith("15B", "16", "16A");
        assertThat(SlotFormatRows.sccpch()).hasSize(18);
    }

    @ParameterizedTest
    @CsvSource({"0, 6, 2, 2, 0, 15, 15", "1, 8, 2, 0, 0, 8, 15", "2A, 4, 2, 3, 1, 10, 14", "5B, 3, 1, 4, 2, 8, 9"})
    void theUplinkDpcch(String name, int pilot, int tpc, int tfci, int fbi, int minSlots, int maxSlots) {
        FddSlotFormat row = row(SlotFormatRows.uplinkDpcch(), name);

        assertThat(List.of(
                        row.pilotBits(), row.tpcBits(), row.tfciBits(), row.fbiBits(), row.minSlots(), row.maxSlots()))
                .containsExactly(pilot, tpc, tfci, fbi, minSlots, maxSlots);
    }

    @Test
    void uplinkDataDoublesFromSf256() {
        assertThat(SlotFormatRows.uplinkData(4))
                .map(FddSlotFormat::dataBits)
                .containsExactly(10, 20, 40, 80, 160, 320, 640);
    }

    @Test
    void thePrachsControlPartIsPilotAndTfci() {
        assertThat(SlotFormatRows.prachControl())
                .extracting(FddSlotFormat::pilotBits, FddSlotFormat::tfciBits, FddSlotFormat::bitsPerSlot)
                .containsExactly(tuple(8, 2, 10));
    }

    @ParameterizedTest
    @CsvSource({
        "11, 128, 6, 22, 2, 2, 8",
        "11A, 128, 6, 20, 2, 4, 8",
        "11B, 64, 12, 44, 4, 4, 16",
        "16, 4, 248, 1000, 8, 8, 16",
        "16A, 4, 248, 992, 8, 16, 16"
    })
    void theDownlinkDpch(String name, int sf, int data1, int data2, int tpc, int tfci, int pilot) {
        FddSlotFormat row = row(SlotFormatRows.downlinkDpch(), name);

        assertThat(List.of(
                        row.spreadingFactor(),
                        row.data1Bits(),
                        row.data2Bits(),
                        row.tpcBits(),
                        row.tfciBits(),
                        row.pilotBits()))
                .containsExactly(sf, data1, data2, tpc, tfci, pilot);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 256, 20, 0, 0",
        "3, 256, 10, 8, 2",
        "6, 128, 38, 0, 2",
        "8, 64, 72, 0, 8",
        "11, 32, 144, 8, 8",
        "13, 16, 296, 16, 8",
        "17, 4, 1256, 16, 8"
    })
    void theSccpch(String name, int sf, int data, int pilot, int tfci) {
        FddSlotFormat row = row(SlotFormatRows.sccpch(), name);

        assertThat(List.of(row.spreadingFactor(), row.dataBits(), row.pilotBits(), row.tfciBits()))
                .containsExactly(sf, data, pilot, tfci);
    }
}
