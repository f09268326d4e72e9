package org.tfci.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.tfci.testing.Values.assertEachPartCounts;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FddChannelsTest {
    private static final PowerOffsets OFFSETS = PowerOffsets.builder()
            .po1Db(1)
            .po2Db(2)
            .po3Db(6)
            .tfciDb(0)
            .tfciPrimaryDb(31.75)
            .build();

    @Test
    void aPlainUplinkHasOneCodeAndNoPuncturing() {
        FddUplink uplink = FddUplink.dpch(64).build();

        assertThat(uplink).hasToString("FDD slot format 0, minimum SF 64, puncturing limit 1.00");
        assertThat(uplink.fields())
                .isEqualTo(Map.of("slotFormat", "0", "minSpreadingFactor", 64, "maxCodes", 1, "puncturingLimit", 1.0));
    }

    @Test
    void anUplinkShowsEveryChoice() {
        FddUplink uplink = FddUplink.dpch(4)
                .slotFormat(5)
                .maxCodes(6)
                .puncturingLimit(PuncturingLimit.of(0.4))
                .edition(Edition.DRAFT)
                .build();

        assertThat(uplink)
                .hasToString("FDD slot format 5, minimum SF 4, up to 6 codes, puncturing limit 0.40, draft edition");
        assertThat(uplink.fields())
                .isEqualTo(Map.of(
                        "slotFormat",
                        "5",
                        "minSpreadingFactor",
                        4,
                        "maxCodes",
                        6,
                        "puncturingLimit",
                        0.4,
                        "edition",
                        "draft"));
    }

    @Test
    void everyPartTellsUplinksApart() {
        assertEachPartCounts(
                () -> FddUplink.dpch(64).build(),
                FddUplink.prach(64).build(),
                FddUplink.dpch(32).build(),
                FddUplink.dpch(64).slotFormat(1).build(),
                FddUplink.dpch(64).maxCodes(2).build(),
                FddUplink.dpch(64).puncturingLimit(new PuncturingLimit(96)).build(),
                FddUplink.dpch(64).edition(Edition.DRAFT).build());
    }

    @Test
    void aCommonChannelHasOneCodeAndAPrachOneSlotFormat() {
        assertThatThrownBy(() -> FddUplink.prach(32).maxCodes(2)).hasMessageStartingWith("maxCodes: must be in 1..1");
        assertThatThrownBy(() -> FddUplink.prach(32).slotFormat(1))
                .hasMessageStartingWith("slotFormat: must be in 0..0");
        assertThatThrownBy(() -> FddDownlink.sccpch(17).codes(2)).hasMessageStartingWith("codes: must be in 1..1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.39, 1.01, Double.NaN})
    void aPuncturingLimitIsFrom40To100PerCent(double ratio) {
        assertThat(PuncturingLimit.of(1)).isEqualTo(PuncturingLimit.NONE);
        assertThatThrownBy(() -> PuncturingLimit.of(ratio))
                .hasMessage("puncturingLimit: must be in 0.40..1.00 (TS 25.331 10.3.6.88), but was " + ratio);
    }

    @Test
    void aPlainDownlinkHasOneCodeAndFixedPositions() {
        FddDownlink downlink = FddDownlink.dpch(11).build();

        assertThat(downlink).hasToString("FDD slot format 11, fixed positions");
        assertThat(downlink.fields()).isEqualTo(Map.of("slotFormat", "11", "positions", "fixed", "codes", 1));
    }

    @Test
    void aDownlinkShowsEveryChoice() {
        FddDownlink downlink = FddDownlink.dpch(16)
                .codes(8)
                .positions(Positions.FLEXIBLE)
                .tfciPresent(false)
                .edition(Edition.DRAFT)
                .powerOffsets(OFFSETS)
                .build();

        assertThat(downlink)
                .hasToString("FDD slot format 16, 8 codes, flexible positions, draft edition, PO1 1.0 dB, PO2 2.0 dB,"
                        + " PO3 6.0 dB, TFCI PO 0.0 dB, TFCI PO_primary 31.75 dB");
        assertThat(downlink.fields())
                .isEqualTo(Map.ofEntries(
                        entry("slotFormat", "16"),
                        entry("codes", 8),
                        entry("positions", "flexible"),
                        entry("tfciPresent", false),
                        entry("edition", "draft"),
                        entry(
                                "powerOffsets",
                                Map.of("po1", 1.0, "po2", 2.0, "po3", 6.0, "tfci", 0.0, "tfciPrimary", 31.75))));
    }

    @Test
    void everyPartTellsDownlinksApart() {
        assertEachPartCounts(
                () -> FddDownlink.dpch(8).build(),
                FddDownlink.sccpch(8).build(),
                FddDownlink.dpch(9).build(),
                FddDownlink.dpch(8).codes(2).build(),
                FddDownlink.dpch(8).positions(Positions.FLEXIBLE).build(),
                FddDownlink.dpch(8).tfciPresent(true).build(),
                FddDownlink.dpch(8).edition(Edition.DRAFT).build(),
                FddDownlink.dpch(8).powerOffsets(OFFSETS).build());
    }

    @Test
    void anSccpchHasPo1AndPo3Only() {
        FddDownlink.Builder sccpch = FddDownlink.sccpch(4);
        PowerOffsets allowed = PowerOffsets.builder().po1Steps(4).po3Steps(8).build();

        assertThat(sccpch.powerOffsets(allowed).build().powerOffsets()).contains(allowed);
        Map.of(
                        "po2", PowerOffsets.builder().po2Steps(1),
                        "tfci", PowerOffsets.builder().tfciSteps(0),
                        "tfciPrimary", PowerOffsets.builder().tfciPrimarySteps(0))
                .forEach((key, offsets) -> assertThatThrownBy(() -> sccpch.powerOffsets(offsets.build()))
                        .hasMessage(
                                "powerOffsets." + key + ": is set, but an S-CCPCH has PO1 and PO3 only (TS 25.433)"));
    }
}
