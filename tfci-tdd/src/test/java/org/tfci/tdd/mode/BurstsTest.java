package org.tfci.tdd.mode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfci.burst.Burst;
import org.tfci.burst.BurstField;
import org.tfci.code.TfciLayout;
import org.tfci.config.Cctrch;
import org.tfci.physical.Edition;
import org.tfci.physical.Mode;
import org.tfci.physical.Role;
import org.tfci.physical.TddPhysical;
import org.tfci.plan.Allocation;
import org.tfci.spi.PhysicalLayer;
import org.tfci.testing.Allocations;
import org.tfci.testing.Samples;
import org.tfci.timeslot.Modulation;
import org.tfci.timeslot.SsTpcSymbols;
import org.tfci.timeslot.Timeslot;
import org.tfci.transport.CombinationSet;

class BurstsTest {
    private static PhysicalLayer open(TddPhysical.Builder physical) {
        return new TddProvider()
                .open(Cctrch.of(
                        physical.build(),
                        CombinationSet.builder(Samples.withFormats(Samples.dch(1), 2, 9))
                                .add(0)
                                .add(1)
                                .build()));
    }

    private static List<Burst> largest(TddPhysical.Builder physical) {
        return Iterables.getLast(open(physical).capacity(0).offers()).bursts();
    }

    private static Timeslot flagged(int number, int sf, int code) {
        return Timeslot.builder(number).tfci(true).code(sf, code).build();
    }

    @Test
    void anUplinkAt384HasTpcAfterTheMidambleAndItsControlBitsAtSf16() {
        Burst burst = largest(TddPhysical.builder(Mode.TDD_384, Role.UPLINK, 16).add(flagged(2, 4, 2)))
                .get(0);
        assertThat(burst.fields())
                .hasToString(
                        "[DATA 456 bits, TFCI 8 bits, MIDAMBLE 512 chips, TPC 2 bits, TFCI 8 bits, DATA 448 bits, GUARD 96 chips]");
        assertThat(burst.fields()).map(BurstField::firstChip).containsExactly(0, 912, 976, 1488, 1504, 1568, 2464);
        assertThat(burst.fields()).map(BurstField::firstBit).containsExactly(0, 456, 464, 464, 466, 474, 922);
        assertThat(burst.dataCode() + " " + burst.controlCode()).isEqualTo("4/2 16/8");
        assertThat(burst.subframe()).isEmpty();
    }

    @Test
    void at128SsComesBeforeTpcAndTheWordSpansBothSubframes() {
        List<Burst> bursts = largest(TddPhysical.builder(Mode.TDD_128, Role.UPLINK, 16)
                .add(Timeslot.builder(1)
                        .tfci(true)
                        .ssTpcSymbols(SsTpcSymbols.SIXTEEN_OVER_SF)
                        .code(4, 1)
                        .build()));
        assertThat(bursts).hasSize(2).allSatisfy(burst -> {
            assertThat(burst.fields())
                    .hasToString(
                            "[DATA 172 bits, TFCI 4 bits, MIDAMBLE 144 chips, SS 8 bits, TPC 8 bits, TFCI 4 bits, DATA 156 bits, GUARD 16 chips]");
            assertThat(burst.controlCode()).isEqualTo(burst.dataCode());
        });
        assertThat(bursts)
                .flatMap(Burst::fields)
                .filteredOn(field -> field.kind() == BurstField.Kind.TFCI)
                .map(BurstField::source)
                .containsExactly(0, 4, 8, 12);
    }

    @Test
    void ssAndTpcGoOnTheFirstCodeAndTheAdditionalOnes() {
        List<Burst> bursts = largest(TddPhysical.builder(Mode.TDD_128, Role.DOWNLINK, 0)
                .add(Timeslot.builder(4)
                        .ssTpcSymbols(SsTpcSymbols.ONE)
                        .additionalSsTpcCodes(1)
                        .code(16, 9)
                        .code(16, 2)
                        .code(16, 5)
                        .build()));
        assertThat(bursts)
                .map(burst ->
                        burst.subframe().orElseThrow() + " " + burst.dataCode() + " " + burst.bits(BurstField.Kind.SS))
                .containsExactly("1 16/2 2", "1 16/5 2", "1 16/9 0", "2 16/2 2", "2 16/5 2", "2 16/9 0");
    }

    @ParameterizedTest
    @CsvSource({"PUBLISHED, 3", "DRAFT, 7"})
    void withoutATfciTheFirstChannelHasTheTpc(Edition edition, int timeslot) {
        assertThat(largest(TddPhysical.builder(Mode.TDD_384, Role.UPLINK, 0)
                        .edition(edition)
                        .add(Timeslot.builder(7).code(8, 1).code(8, 2).build())
                        .add(Timeslot.builder(3).code(8, 1).build())))
                .filteredOn(burst -> burst.bits(BurstField.Kind.TPC) == 2)
                .map(Burst::timeslot)
                .containsExactly(timeslot);
    }

    @Test
    void theMidambleFollowsTheDataCodeUnlessOneIsAssigned() {
        Timeslot.Builder timeslot = Timeslot.builder(2).tfci(true).midambles(16).code(4, 1);
        Function<Timeslot, List<Integer>> midambles = slot -> open(TddPhysical.builder(Mode.TDD_384, Role.UPLINK, 4)
                        .autonomousSpreadingFactor(true)
                        .add(slot))
                .capacity(0)
                .offers()
                .stream()
                .map(offer -> offer.bursts().get(0).midamble().orElseThrow())
                .toList();
        assertThat(midambles.apply(timeslot.build())).containsExactly(10, 2, 1);
        assertThat(midambles.apply(timeslot.midamble(7).build())).containsExactly(7, 7, 7);
    }

    @Test
    void anAutonomous8pskUplinkGoesFromSf16StraightToSf1() {
        assertThat(open(TddPhysical.builder(Mode.TDD_128, Role.UPLINK, 6)
                                .modulation(Modulation.PSK8)
                                .autonomousSpreadingFactor(true)
                                .add(flagged(1, 1, 1)))
                        .capacity(0)
                        .offers())
                .map(Allocation::nData)
                .containsExactly(2 * 129, 2 * 2109);
    }

    @Test
    void theSpecialBurstGoesOnTheFirstChannelWithATfci() {
        Allocation idle = open(TddPhysical.builder(Mode.TDD_384, Role.UPLINK, 4)
                        .autonomousSpreadingFactor(true)
                        .add(flagged(9, 2, 1))
                        .add(flagged(5, 4, 3))
                        .add(Timeslot.builder(1).code(1, 1).build()))
                .capacity(0)
                .idle();
        assertThat(idle.nData()).isZero();
        assertThat(idle.bursts()).hasToString("[timeslot 5, code 16/12]");
    }

    static Stream<TddPhysical.Builder> everyWordInTwoTimeslots() {
        return Stream.of(Role.UPLINK, Role.DOWNLINK)
                .flatMap(role -> Stream.of(4, 8, 16, 32, 6, 12, 24, 48).flatMap(length -> {
                    boolean psk8 = length % 3 == 0;
                    return (psk8 ? Stream.of(Mode.TDD_128) : Stream.of(Mode.TDD_384, Mode.TDD_128))
                            .map(mode -> TddPhysical.builder(mode, role, length)
                                    .modulation(psk8 ? Modulation.PSK8 : Modulation.QPSK)
                                    .add(flagged(5, 1, 1))
                                    .add(flagged(2, 16, 7)));
                }));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("everyWordInTwoTimeslots")
    void burstsFillTheirTimeslotAndHoldEachTfciPlaceOnce(TddPhysical.Builder physical) {
        int length = physical.build().tfciCodeLength();
        assertThat(open(physical).layout(0)).isEqualTo(TfciLayout.cyclic(length, 2 * length));
        byte[] field = new byte[1 + 2 * length];
        IntStream.range(0, field.length).forEach(place -> field[place] = (byte) place);
        byte[] back = new byte[field.length];
        float[] softBack = new float[field.length];
        int written = 0;
        for (Burst burst : largest(physical)) {
            assertThat(burst.fields().stream().mapToInt(BurstField::chips).sum())
                    .isEqualTo(burst.subframe().isPresent() ? 864 : 2560);
            byte[] bits = new byte[2 + burst.bits()];
            burst.write(BurstField.Kind.TFCI, field, 1, bits, 2);
            written += (int) Bytes.asList(bits).stream().filter(bit -> bit != 0).count();
            assertThat(bits[2 + burst.fields().get(0).bits()]).isEqualTo((byte) (1
                    + (burst.timeslot() == 2 ? 0 : length)
                    + (burst.subframe().orElse(1) - 1) * length / 2));
            burst.read(BurstField.Kind.TFCI, bits, 2, back, 1);
            burst.read(BurstField.Kind.TFCI, Floats.toArray(Bytes.asList(bits)), 2, softBack, 1);
        }
        assertThat(written).isEqualTo(2 * length);
        assertThat(back).isEqualTo(field);
        assertThat(softBack).isEqualTo(Floats.toArray(Bytes.asList(field)));
    }

    @Test
    void dataGoesRoundTheControlBitsAndABadRangeWritesNothing() {
        Burst burst = largest(TddPhysical.builder(Mode.TDD_384, Role.UPLINK, 4).add(flagged(2, 16, 1)))
                .get(0);
        byte[] data = new byte[238];
        Arrays.fill(data, 0, 120, (byte) 1);
        Arrays.fill(data, 120, 238, (byte) 2);
        byte[] bits = new byte[244];
        assertThatThrownBy(() -> burst.write(BurstField.Kind.DATA, data, 1, bits, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> burst.write(BurstField.Kind.DATA, data, 0, bits, 1))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(bits).containsOnly(0);
        byte[] tpc = {3, 3};
        assertThat(Allocations.afterLinking(i -> {
                    burst.write(BurstField.Kind.DATA, data, 0, bits, 0);
                    burst.write(BurstField.Kind.TPC, tpc, 0, bits, 0);
                }))
                .isZero();
        assertThat(Samples.text(bits)).isEqualTo("1".repeat(120) + "003300" + "2".repeat(118));
    }
}
