package org.tfci.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.tfci.testing.Values.assertEachPartCounts;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tfci.timeslot.Modulation;
import org.tfci.timeslot.Repetition;
import org.tfci.timeslot.SsTpcSymbols;
import org.tfci.timeslot.Timeslot;

class TddPhysicalTest {
    private static Timeslot.Builder timeslot(int number) {
        return Timeslot.builder(number).code(16, 3);
    }

    private static TddPhysical.Builder downlink() {
        return TddPhysical.builder(Mode.TDD_384, Role.DOWNLINK, 0)
                .add(timeslot(2).build());
    }

    @Test
    void aPlainChannelIsQpskInEveryFrame() {
        TddPhysical physical = downlink().build();

        assertThat(physical).hasToString("3.84 Mcps TDD, QPSK, timeslot 2, no TFCI, puncturing limit 1.00");
        assertThat(physical.fields())
                .isEqualTo(Map.ofEntries(
                        entry("modulation", "qpsk"),
                        entry("tfciCodeLength", 0),
                        entry("puncturingLimit", 1.0),
                        entry(
                                "timeslots",
                                List.of(Map.of(
                                        "number",
                                        2,
                                        "tfci",
                                        false,
                                        "codes",
                                        List.of(Map.of("spreadingFactor", 16, "code", 3)))))));
    }

    @Test
    void aChannelShowsEveryChoice() {
        TddPhysical physical = TddPhysical.builder(Mode.TDD_128, Role.UPLINK, 24)
                .add(timeslot(1).modulation(Modulation.PSK8).build())
                .add(timeslot(2).modulation(Modulation.PSK8).build())
                .autonomousSpreadingFactor(true)
                .puncturingLimit(new PuncturingLimit(52))
                .repetition(new Repetition(8, 2, 5))
                .edition(Edition.DRAFT)
                .build();

        assertThat(physical)
                .hasToString("1.28 Mcps TDD, 8PSK, timeslots 1 2, TFCI word of 24 bits, autonomous SF,"
                        + " puncturing limit 0.52, 2 of 8 frames, draft edition");
        assertThat(Map.<String, Object>copyOf(physical.fields()))
                .contains(
                        entry("modulation", "8psk"),
                        entry("puncturingLimit", 0.52),
                        entry("autonomousSpreadingFactor", true),
                        entry("repetition", Map.of("period", 8, "length", 2, "offset", 5)),
                        entry("edition", "draft"));
    }

    @Test
    void aTimeslotShowsEveryChoice() {
        Timeslot timeslot = timeslot(4)
                .tfci(true)
                .burstType(3)
                .tpcBits(2)
                .ssTpcSymbols(SsTpcSymbols.SIXTEEN_OVER_SF)
                .additionalSsTpcCodes(1)
                .modulation(Modulation.PSK8)
                .midambles(8)
                .midamble(5)
                .build();

        assertThat(timeslot).hasToString("timeslot 4");
        assertThat(TddPhysical.builder(Mode.TDD_128, Role.UPLINK, 6)
                        .add(timeslot)
                        .build()
                        .fields()
                        .get("timeslots"))
                .isEqualTo(List.of(Map.ofEntries(
                        entry("number", 4),
                        entry("tfci", true),
                        entry("burstType", 3),
                        entry("tpcBits", 2),
                        entry("ssTpcSymbols", "sixteen-over-sf"),
                        entry("additionalSsTpcCodes", 1),
                        entry("modulation", "8psk"),
                        entry("midambles", 8),
                        entry("midamble", 5),
                        entry("codes", List.of(Map.of("spreadingFactor", 16, "code", 3))))));
    }

    @Test
    void everyPartTellsChannelsApart() {
        Timeslot second = timeslot(2).build();

        assertEachPartCounts(
                () -> downlink().build(),
                TddPhysical.builder(Mode.TDD_128, Role.DOWNLINK, 0).add(second).build(),
                TddPhysical.builder(Mode.TDD_384, Role.UPLINK, 0).add(second).build(),
                TddPhysical.builder(Mode.TDD_384, Role.DOWNLINK, 4).add(second).build(),
                downlink().add(timeslot(3).build()).build(),
                downlink().modulation(Modulation.PSK8).build(),
                downlink().puncturingLimit(new PuncturingLimit(96)).build(),
                downlink().autonomousSpreadingFactor(true).build(),
                downlink().repetition(new Repetition(2, 1, 0)).build(),
                downlink().edition(Edition.DRAFT).build());
    }

    @Test
    void everyPartTellsTimeslotsApart() {
        assertEachPartCounts(
                () -> timeslot(1).build(),
                timeslot(2).build(),
                timeslot(1).code(16, 4).build(),
                timeslot(1).tfci(true).build(),
                timeslot(1).burstType(1).build(),
                timeslot(1).tpcBits(0).build(),
                timeslot(1).ssTpcSymbols(SsTpcSymbols.ONE).build(),
                timeslot(1).additionalSsTpcCodes(1).build(),
                timeslot(1).modulation(Modulation.QPSK).build(),
                timeslot(1).midambles(4).build(),
                timeslot(1).midamble(4).build());
    }

    @Test
    void aChannelNeedsATddModeATimeslotAndACode() {
        assertThatThrownBy(() -> TddPhysical.builder(Mode.FDD, Role.UPLINK, 0))
                .hasMessage("mode: must be tdd384 or tdd128, but was fdd");
        assertThatThrownBy(TddPhysical.builder(Mode.TDD_384, Role.UPLINK, 0)::build)
                .hasMessageStartingWith("timeslots: must have 1 to 15 entries");
        assertThatThrownBy(Timeslot.builder(0)::build).hasMessageStartingWith("codes: must have 1 to 16 entries");
    }

    @Test
    void aRepetitionRunsForItsLengthFromItsOffsetAndWrapsAtItsPeriod() {
        assertThat(IntStream.range(0, 16).filter(new Repetition(8, 3, 7)::includes))
                .containsExactly(0, 1, 7, 8, 9, 15);
        assertThatThrownBy(() -> new Repetition(8, 8, 0)).hasMessageStartingWith("length: must be in 1..7");
        assertThatThrownBy(() -> new Repetition(8, 1, 8)).hasMessageStartingWith("offset: must be in 0..7");
    }
}
