package org.tfci.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.testing.Values.assertEachPartCounts;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.physical.GapPattern.FrameType;
import org.tfci.physical.GapPattern.Method;

class GapPatternTest {
    private static GapPattern.Builder pattern(int id) {
        return GapPattern.builder(id).startSlot(4).gapSlots(List.of(7)).patternFrames(3);
    }

    @Test
    void aGapCoversItsSlotsAndLeavesTheRest() {
        Gap gap = new Gap(8, 7);

        assertThat(gap.sentSlots()).isEqualTo(8);
        assertThat(IntStream.rangeClosed(-1, 15).filter(gap::contains)).containsExactly(8, 9, 10, 11, 12, 13, 14);
        assertThat(Gap.NONE.sentSlots()).isEqualTo(15);
        assertThat(new Gap(0, 0).contains(0)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"-1, 3", "3, -1", "9, 7", "15, 1"})
    void aGapStaysInsideItsFrame(int first, int slots) {
        assertThatThrownBy(() -> new Gap(first, slots))
                .hasMessage("a gap lies in slots 0 to 14, but this one has %s slots from slot %s", slots, first);
    }

    @Test
    void aFrameHasAtMostSevenIdleSlots() {
        assertThatThrownBy(() -> new Gap(2, 8))
                .hasMessage("a frame has at most 7 idle slots (TS 25.212 4.4.4), but this gap leaves 8 from slot 2");
    }

    @Test
    void aPatternHasOneOrTwoGapsOfUpTo14Slots() {
        assertThat(pattern(1).gapSlots(List.of(1, 14)).build().gapSlots()).containsExactly(1, 14);
        assertThatThrownBy(() -> pattern(1).gapSlots(List.of(3, 3, 3)))
                .hasMessageStartingWith("gapSlots: must have 1 to 2 entries");
        assertThatThrownBy(() -> pattern(1).gapSlots(List.of(3, 15)))
                .hasMessageStartingWith("gapSlots: must be in 1..14");
    }

    @Test
    void aMethodAppliesToADedicatedChannelOfItsDirectionWhileThePatternIsActive() {
        GapPattern.Builder both =
                pattern(1).uplinkMethod(Method.SCHEDULING).downlinkMethod(Method.HALF_SPREADING_FACTOR);

        assertThat(both.build().activeMethod(Role.UPLINK)).isEmpty();
        GapPattern active = both.active(true).build();
        assertThat(active.activeMethod(Role.UPLINK)).contains(Method.SCHEDULING);
        assertThat(active.activeMethod(Role.DOWNLINK)).contains(Method.HALF_SPREADING_FACTOR);
        assertThat(active.activeMethod(Role.SCCPCH)).isEmpty();
        assertThat(active.activeMethod(Role.PRACH)).isEmpty();
    }

    @Test
    void everyPartTellsPatternsApart() {
        assertEachPartCounts(
                () -> pattern(1).build(),
                pattern(2).build(),
                pattern(1).active(true).build(),
                pattern(1).startCfn(0).build(),
                pattern(1).startSlot(5).build(),
                pattern(1).gapSlots(List.of(7, 7)).build(),
                pattern(1).gapDistanceSlots(15).build(),
                pattern(1).patternFrames(4).build(),
                pattern(1).repetitions(1).build(),
                pattern(1).uplinkMethod(Method.SCHEDULING).build(),
                pattern(1).downlinkMethod(Method.SCHEDULING).build(),
                pattern(1).frameType(FrameType.B).build());
    }
}
