package org.tfci.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.testing.Values.assertEachPartCounts;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.burst.Burst;
import org.tfci.burst.BurstField;
import org.tfci.physical.PuncturingLimit;
import org.tfci.timeslot.ChannelisationCode;

class CapacityTest {
    private static final Allocation SMALL = Allocation.of(150, 256, 1);
    private static final Allocation LARGE = Allocation.of(300, 128, 1);

    private static Burst burst(int subframe, int spreadingFactor, int dataBits) {
        return Burst.builder(1, new ChannelisationCode(spreadingFactor, 1), 0)
                .subframe(subframe)
                .add(BurstField.Kind.DATA, 704, dataBits, 0)
                .build();
    }

    @Test
    void burstsAddTheirDataAndCountACodeOnceForBothSubframes() {
        List<Burst> bursts = List.of(burst(1, 16, 88), burst(1, 8, 176), burst(2, 16, 88), burst(2, 8, 176));

        assertThat(Allocation.of(bursts)).hasToString("528 bits on 2 x SF 8");
        assertThat(Allocation.of(bursts).bursts()).isEqualTo(bursts);
        assertThat(Allocation.idle(bursts)).hasToString("0 bits on 0 x SF 0");
    }

    @ParameterizedTest
    @CsvSource({"0, 4, 1", "150, 0, 1", "150, 4, 0"})
    void anAllocationHasBitsASpreadingFactorAndACode(int nData, int spreadingFactor, int codes) {
        assertThatThrownBy(() -> Allocation.of(nData, spreadingFactor, codes))
                .hasMessageEndingWith("must be positive, but were %s, %s and %s", nData, spreadingFactor, codes);
    }

    @Test
    void everyPartTellsAllocationsApart() {
        assertEachPartCounts(
                () -> Allocation.of(88, 16, 1),
                Allocation.of(89, 16, 1),
                Allocation.of(88, 8, 1),
                Allocation.of(88, 16, 2),
                Allocation.of(List.of(burst(1, 16, 88))));
    }

    @Test
    void offersMustGrow() {
        PuncturingLimit limit = PuncturingLimit.NONE;

        assertThatThrownBy(() -> Capacity.leastFitting(List.of(), limit))
                .hasMessage("A capacity needs at least one offer");
        assertThat(List.of(List.of(LARGE, SMALL), List.of(SMALL, SMALL), List.of(Allocation.NONE)))
                .allSatisfy(offers -> assertThatThrownBy(() -> Capacity.fewestCodes(offers, limit))
                        .hasMessageStartingWith("Offers must grow in N_data from above 0"));
    }

    @Test
    void anOfferIsSentAsItselfUntilSubstitutesSayHowOrBarIt() {
        Capacity normal = Capacity.fewestCodes(List.of(SMALL, LARGE), PuncturingLimit.NONE);
        Capacity compressed = normal.sentAs(Map.of(SMALL, LARGE));

        assertThat(normal.sent(LARGE)).contains(LARGE);
        assertThat(compressed.sent(SMALL)).contains(LARGE);
        assertThat(compressed.sent(LARGE)).isEmpty();
    }

    @Test
    void anIdleFrameMayHaveBurstsButNoData() {
        Capacity capacity = Capacity.leastFitting(List.of(SMALL), PuncturingLimit.NONE);
        Allocation special = Allocation.idle(List.of(burst(1, 16, 88)));

        assertThat(capacity.idle()).isEqualTo(Allocation.NONE);
        assertThat(capacity.whenIdle(special).idle()).isEqualTo(special);
        assertThatThrownBy(() -> capacity.whenIdle(SMALL))
                .hasMessage("An idle frame has no data, but this one has 150 bits on 1 x SF 256");
    }
}
