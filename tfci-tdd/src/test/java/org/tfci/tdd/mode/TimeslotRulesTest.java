package org.tfci.tdd.mode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.physical.Mode.TDD_128;
import static org.tfci.physical.Mode.TDD_384;
import static org.tfci.physical.Role.DOWNLINK;
import static org.tfci.physical.Role.UPLINK;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tfci.config.Cctrch;
import org.tfci.field.Problem;
import org.tfci.physical.Mode;
import org.tfci.physical.Role;
import org.tfci.physical.TddPhysical;
import org.tfci.spi.PhysicalLayer;
import org.tfci.testing.Samples;
import org.tfci.timeslot.Modulation;
import org.tfci.timeslot.SsTpcSymbols;
import org.tfci.timeslot.Timeslot;

class TimeslotRulesTest {
    private static Timeslot.Builder timeslot(int number) {
        return Timeslot.builder(number).code(16, 1);
    }

    private static PhysicalLayer open(Mode mode, Role role, int tfciBits, Timeslot.Builder... timeslots) {
        TddPhysical.Builder physical = TddPhysical.builder(mode, role, tfciBits);
        Arrays.stream(timeslots).map(Timeslot.Builder::build).forEach(physical::add);
        return open(physical);
    }

    private static PhysicalLayer open(TddPhysical.Builder physical) {
        return new TddProvider().open(Cctrch.of(physical.build(), Samples.reference()));
    }

    private static List<String> warnings(Role role, int tfciBits, Timeslot.Builder... timeslots) {
        return open(TDD_384, role, tfciBits, timeslots).warnings().stream()
                .map(Problem::toString)
                .toList();
    }

    @Test
    void aTimeslotIsListedOnce() {
        assertThatThrownBy(() -> open(TDD_384, UPLINK, 0, timeslot(3), timeslot(4), timeslot(3)))
                .hasMessage("physical.timeslots[2].number: timeslot 3 is listed twice");
    }

    @Test
    void only128Has8psk() {
        assertThatThrownBy(() -> open(TDD_384, UPLINK, 0, timeslot(3).modulation(Modulation.PSK8)))
                .hasMessageStartingWith(
                        "physical.timeslots[0].modulation: timeslot 3 uses 8PSK, but 3.84 Mcps has only QPSK");
        assertThatThrownBy(() -> open(TddPhysical.builder(TDD_384, UPLINK, 0)
                        .modulation(Modulation.PSK8)
                        .add(timeslot(3).build())))
                .hasMessageStartingWith("physical.modulation: timeslot 3 uses 8PSK");
    }

    @Test
    void modulationsCannotBeMixed() {
        assertThatThrownBy(
                        () -> open(TDD_128, UPLINK, 0, timeslot(1), timeslot(2).modulation(Modulation.PSK8)))
                .hasMessageStartingWith(
                        "physical.timeslots[1].modulation: timeslot 2 uses 8PSK, but the CCTrCH uses QPSK;");
    }

    @Test
    void at128ThereAreSevenTimeslotsOneBurstTypeAndNoTpcBitsOfTheirOwn() {
        assertThat(open(TDD_128, DOWNLINK, 0, timeslot(6).tpcBits(0)).warnings())
                .isEmpty();
        assertThatThrownBy(() -> open(TDD_128, DOWNLINK, 0, timeslot(7)))
                .hasMessageStartingWith("physical.timeslots[0].number: timeslot 7 does not exist");
        assertThatThrownBy(() -> open(TDD_128, DOWNLINK, 0, timeslot(6).burstType(1)))
                .hasMessageStartingWith("physical.timeslots[0].burstType: timeslot 6 names a burst type");
        assertThatThrownBy(() -> open(TDD_128, UPLINK, 0, timeslot(1).tpcBits(2)))
                .hasMessageStartingWith("physical.timeslots[0].tpcBits: timeslot 1 is at 1.28 Mcps");
    }

    @Test
    void at384BurstType3AndTpcAreForTheUplink() {
        assertThat(warnings(UPLINK, 0, timeslot(1).burstType(3).tpcBits(2))).isEmpty();
        assertThatThrownBy(() -> open(TDD_384, DOWNLINK, 0, timeslot(1).burstType(3)))
                .hasMessageStartingWith("physical.timeslots[0].burstType: timeslot 1 has burst type 3");
        assertThatThrownBy(() -> open(TDD_384, DOWNLINK, 0, timeslot(1).tpcBits(2)))
                .hasMessageStartingWith("physical.timeslots[0].tpcBits: timeslot 1 has TPC bits");
        assertThatThrownBy(() -> open(TDD_384, UPLINK, 4, timeslot(1).tfci(true).tpcBits(0)))
                .hasMessageStartingWith("physical.timeslots[0].tpcBits: timeslot 1 has a TFCI without TPC bits");
    }

    @Test
    void at384ThereAreNoSsSymbols() {
        assertThatThrownBy(() -> open(TDD_384, UPLINK, 0, timeslot(1).ssTpcSymbols(SsTpcSymbols.ONE)))
                .hasMessageStartingWith("physical.timeslots[0].ssTpcSymbols: timeslot 1 has SS symbols");
        assertThatThrownBy(() -> open(TDD_384, UPLINK, 0, timeslot(1).additionalSsTpcCodes(1)))
                .hasMessageStartingWith("physical.timeslots[0].additionalSsTpcCodes: timeslot 1 has SS symbols");
    }

    @Test
    void anUplinkHasAtMostTwoCodesInATimeslot() {
        assertThatThrownBy(
                        () -> open(TDD_384, UPLINK, 0, timeslot(1).code(16, 2).code(16, 3)))
                .hasMessageStartingWith("physical.timeslots[0].codes: timeslot 1 has 3 codes");
    }

    @Test
    void theDownlinkAnd8pskUseSf16AndSf1Alone() {
        assertThatThrownBy(() -> open(TDD_384, DOWNLINK, 0, timeslot(1).code(8, 2)))
                .hasMessageStartingWith(
                        "physical.timeslots[0].codes[1].spreadingFactor: timeslot 1 has the code 8/2, but the downlink uses");
        assertThatThrownBy(() -> open(TDD_128, UPLINK, 0, timeslot(1).code(8, 2).modulation(Modulation.PSK8)))
                .hasMessageContaining("has the code 8/2, but 8PSK uses only SF 16 and SF 1");
    }

    @Test
    void codesOnOnePathOfTheTreeClash() {
        assertThatThrownBy(() -> open(TDD_384, UPLINK, 0, timeslot(1).code(16, 1)))
                .hasMessageContaining(
                        "codes[1]: timeslot 1 has the codes 16/1 and 16/1, which clash: they are the same");
        assertThatThrownBy(() -> open(TDD_384, UPLINK, 0, timeslot(1).code(4, 1)))
                .hasMessageContaining("has the codes 16/1 and 4/1, which clash: one lies below the other");
    }

    @Test
    void theNumberOfMidamblesSuitsTheBurstType() {
        assertThatThrownBy(
                        () -> open(TDD_384, UPLINK, 0, timeslot(1).burstType(2).midambles(4)))
                .hasMessageEndingWith(
                        "midambles: timeslot 1 has 4 midambles, but its burst type has one of 3, 6 (TS 25.221)");
    }

    @Test
    void theTfciBelongsOnTheFirstChannelAndNeedsALength() {
        assertThat(warnings(DOWNLINK, 8, timeslot(2), timeslot(1).tfci(true))).isEmpty();
        assertThat(warnings(DOWNLINK, 8, timeslot(2).tfci(true), timeslot(1)))
                .singleElement()
                .asString()
                .startsWith("physical.timeslots[1].tfci: timeslot 1 has the first channel and should carry the TFCI");
        assertThat(warnings(DOWNLINK, 0, timeslot(1).tfci(true), timeslot(2)))
                .containsExactly(
                        "physical.timeslots[0].tfci: timeslot 1 is flagged, but carries no TFCI, because tfciCodeLength is 0");
    }

    @Test
    void tpcBitsInAnUnusualPlaceGiveAWarning() {
        assertThat(warnings(UPLINK, 0, timeslot(1).tpcBits(0), timeslot(2).tpcBits(2)))
                .satisfiesExactly(
                        first -> assertThat(first).contains("tpcBits: timeslot 1 should have 2 TPC bits"),
                        second -> assertThat(second).contains("tpcBits: timeslot 2 should have 0 TPC bits"));
    }

    @Test
    void midamblesFollowFromCodesInTheUplinkAlone() {
        assertThat(warnings(UPLINK, 0, timeslot(1).midambles(8))).isEmpty();
        assertThat(warnings(DOWNLINK, 0, timeslot(1).midambles(8)))
                .singleElement()
                .asString()
                .startsWith("physical.timeslots[0].midambles: timeslot 1 is in the downlink");
    }
}
