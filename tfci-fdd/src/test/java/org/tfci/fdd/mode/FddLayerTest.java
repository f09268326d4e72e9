package org.tfci.fdd.mode;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.testing.Samples.withFormats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.blind.BlindDetection;
import org.tfci.config.Cctrch;
import org.tfci.config.Split;
import org.tfci.field.Fields;
import org.tfci.physical.FddDownlink;
import org.tfci.physical.FddUplink;
import org.tfci.physical.GapPattern;
import org.tfci.physical.GapSchedule;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.Positions;
import org.tfci.physical.Role;
import org.tfci.physical.SlotStructure;
import org.tfci.spi.PhysicalLayer;
import org.tfci.testing.Samples;
import org.tfci.transport.ChannelType;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Tti;

class FddLayerTest {
    private static final Split SPLIT = Split.of(Split.Type.HARD, 5, Samples.reference());

    private final FddProvider provider = new FddProvider();

    private static Cctrch cctrch(PhysicalConfig physical) {
        return Cctrch.of(physical, Samples.reference());
    }

    private static GapPattern.Builder pattern(int id, int idleSlots) {
        return GapPattern.builder(id)
                .active(true)
                .startSlot(2)
                .gapSlots(List.of(idleSlots))
                .patternFrames(4)
                .uplinkMethod(GapPattern.Method.HALF_SPREADING_FACTOR)
                .downlinkMethod(GapPattern.Method.HALF_SPREADING_FACTOR);
    }

    private PhysicalLayer open(PhysicalConfig physical, GapPattern.Builder... patterns) {
        return provider.open(cctrch(physical)
                .withGapPatterns(
                        Arrays.stream(patterns).map(GapPattern.Builder::build).toList()));
    }

    private static String slot(PhysicalLayer layer, int shape) {
        SlotStructure slots = layer.extension(SlotStructure.class).orElseThrow();
        return slots.fields(shape).stream()
                .map(field -> field.kind() + " " + field.bits())
                .collect(joining(", ", slots.slotFormat(shape) + ": ", ""));
    }

    private void configure(Role role, Map<String, ?> fields) {
        provider.configure(Mode.FDD, role, Fields.of(fields));
    }

    @Test
    void aSlotListsItsFieldsInTheOrderSent() {
        assertThat(slot(open(FddUplink.dpch(64).slotFormat(2).build()), 0))
                .isEqualTo("2: PILOT 5, TFCI 2, FBI 1, TPC 2");
        assertThat(slot(open(FddDownlink.dpch(11).build()), 0))
                .isEqualTo("11: DATA 6, TPC 2, TFCI 2, DATA 22, PILOT 8");
        assertThat(slot(provider.open(cctrch(FddUplink.prach(32).build())), 0)).isEqualTo("0: PILOT 8, TFCI 2");
        assertThat(slot(provider.open(cctrch(FddDownlink.sccpch(9).build())), 0))
                .isEqualTo("9: TFCI 8, DATA 64, PILOT 8");
    }

    @ParameterizedTest
    @CsvSource({"0, 5, 0A", "0, 6, 0B", "1, 7, 1"})
    void anUplinksVariantFollowsFromTheSlotsSent(int slotFormat, int idleSlots, String variant) {
        PhysicalLayer layer = open(FddUplink.dpch(64).slotFormat(slotFormat).build(), pattern(1, idleSlots));

        assertThat(slot(layer, 1)).startsWith(variant + ":");
    }

    @Test
    void aSplitTfciTakesThePlaceOfTheWholeOne() {
        PhysicalLayer layer = provider.open(cctrch(FddDownlink.dpch(11).build()).withSplit(SPLIT));

        assertThat(layer.code()).isEmpty();
        assertThat(layer.splitCode().orElseThrow().field2Size()).isEqualTo(32);
        assertThat(layer.extension(BlindDetection.class)).isEmpty();
    }

    @Test
    void aSplitNeedsATfciAndRoomForBothFields() {
        Split tooWide = Split.of(Split.Type.HARD, 10, Samples.reference());

        assertThatThrownBy(
                        () -> provider.open(cctrch(FddDownlink.dpch(8).build()).withSplit(SPLIT)))
                .hasMessage("split: this downlink sends no TFCI that could be split");
        assertThatThrownBy(
                        () -> provider.open(cctrch(FddDownlink.dpch(11).build()).withSplit(tooWide)))
                .hasMessageStartingWith("split.field2Bits: must be in 3..7 for a hard split");
    }

    @Test
    void aMissingVariantIsRefusedWithItsMethod() {
        FddDownlink flexible = FddDownlink.dpch(1).positions(Positions.FLEXIBLE).build();

        assertThatThrownBy(() -> open(flexible, pattern(1, 3).downlinkMethod(GapPattern.Method.SCHEDULING)))
                .hasMessageContaining("scheduling needs slot format 1A");
        assertThatThrownBy(() -> open(FddDownlink.dpch(16).build(), pattern(1, 3)))
                .hasMessageContaining("sf/2 needs slot format 16B");
    }

    @Test
    void aPatternWithoutAStartCfnStartsAtTheOrigin() {
        GapSchedule schedule = open(FddUplink.dpch(64).build(), pattern(1, 7)).gapSchedule(1001);

        assertThat(LongStream.range(990, 1010).filter(frame -> schedule.shape(frame) != 0))
                .containsExactly(1001L, 1005L, 1009L);
    }

    @Test
    void patternsThatMeetOnlyInTheLastFrameOfTheirCommonPeriodAreRefused() {
        // Gaps in frames 10, 15, 20, 25 and 9, 13, 17, 21, 25.
        PhysicalLayer layer = open(
                FddUplink.dpch(64).build(),
                pattern(1, 7).startCfn(10).patternFrames(5),
                pattern(2, 3).startCfn(9));

        assertThatThrownBy(() -> layer.gapSchedule(0))
                .hasMessageStartingWith(
                        "compressedMode[1]: gap pattern 2 and gap pattern 1 both have a gap in the frame with CFN 25");
    }

    @ParameterizedTest
    @CsvSource({"MS_20, 0", "MS_40, 1"})
    void aPrachMessageLasts20MsAtMost(Tti tti, int warnings) {
        CombinationSet set = CombinationSet.builder(
                        withFormats(Samples.channel(ChannelType.RACH, 1).tti(tti), 2, 168))
                .add(1)
                .build();

        assertThat(provider.open(Cctrch.of(FddUplink.prach(32).build(), set)).warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.place().equals("channels[0].ttiMs"));
    }

    @Test
    void oneCodeOrSeveralAtSf4GiveNoWarning() {
        assertThat(open(FddUplink.dpch(8).build()).warnings()).isEmpty();
        assertThat(open(FddUplink.dpch(4).maxCodes(2).build()).warnings()).isEmpty();
    }

    @Test
    void aStrayKeyIsRefusedAtEveryLevel() {
        assertThatThrownBy(() -> configure(Role.UPLINK, Map.of("minSpreadingFactor", 4, "codes", 1)))
                .hasMessageStartingWith("codes: ");
        assertThatThrownBy(() -> configure(Role.DOWNLINK, Map.of("slotFormat", 4, "maxCodes", 1)))
                .hasMessageStartingWith("maxCodes: ");
        assertThatThrownBy(() -> configure(Role.DOWNLINK, Map.of("slotFormat", 4, "powerOffsets", Map.of("po4", 1))))
                .hasMessageStartingWith("powerOffsets.po4: ");
    }
}
