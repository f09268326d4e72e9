package org.tfci.fdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfci.testing.Shared;

class FddSlotFormatTableTest {
    private static final ImmutableMap<String, ToIntFunction<FddSlotFormat>> COLUMNS =
            ImmutableMap.<String, ToIntFunction<FddSlotFormat>>builder()
                    .put("sf", FddSlotFormat::spreadingFactor)
                    .put("bits_per_slot", FddSlotFormat::bitsPerSlot)
                    .put("n_data", FddSlotFormat::dataBits)
                    .put("n_data1", FddSlotFormat::data1Bits)
                    .put("n_data2", FddSlotFormat::data2Bits)
                    .put("n_tpc", FddSlotFormat::tpcBits)
                    .put("n_tfci", FddSlotFormat::tfciBits)
                    .put("n_pilot", FddSlotFormat::pilotBits)
                    .put("n_fbi", FddSlotFormat::fbiBits)
                    .put("min_slots", FddSlotFormat::minSlots)
                    .put("max_slots", FddSlotFormat::maxSlots)
                    .put("tfci_dtx_if_unused", format -> format.tfciDtxIfUnused() ? 1 : 0)
                    .buildOrThrow();

    @ParameterizedTest
    @CsvSource({
        "UPLINK_DPCCH, ul_dpcch,",
        "UPLINK_DPDCH, ul_dpdch,",
        "DOWNLINK_DPCH, dl_dpch,",
        "SCCPCH, sccpch,",
        "PRACH_DATA, prach, data",
        "PRACH_CONTROL, prach, control"
    })
    void everyCellIsTheStandards(FddSlotFormatTable table, String file, String part) {
        List<Shared.Row> rows = Shared.csv("fdd/" + file + "_slot_formats.csv").stream()
                .filter(row -> part == null || row.text("part").equals(part))
                .toList();

        assertThat(table.formats().stream().map(FddSlotFormat::name))
                .containsExactlyElementsOf(Lists.transform(rows, row -> row.text("slot_format")));
        for (Shared.Row row : rows) {
            COLUMNS.forEach((column, cell) -> {
                if (row.has(column)) {
                    assertThat(cell.applyAsInt(table.format(row.text("slot_format"))))
                            .as("%s of %s", column, row)
                            .isEqualTo(row.number(column));
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1A", "16B", "17"})
    void someDownlinkFormatsDoNotExist(String name) {
        assertThatThrownBy(() -> FddSlotFormatTable.DOWNLINK_DPCH.format(name))
                .hasMessageStartingWith(
                        "TS 25.211 has no slot format " + name + " for DOWNLINK_DPCH, only 0 0A 0B 1 1B");
    }
}
