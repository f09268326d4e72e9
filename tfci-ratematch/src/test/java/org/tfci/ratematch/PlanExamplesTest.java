package org.tfci.ratematch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfci.testing.Samples.dch;
import static org.tfci.testing.Samples.withFormats;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfci.physical.Positions;
import org.tfci.physical.PuncturingLimit;
import org.tfci.plan.Allocation;
import org.tfci.plan.Capacity;
import org.tfci.plan.FramePlan;
import org.tfci.plan.RatePlan;
import org.tfci.plan.Segment;
import org.tfci.testing.Samples;
import org.tfci.transport.Coding;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.TransportChannel;
import org.tfci.transport.Tti;

class PlanExamplesTest {
    private static final TransportChannel DCCH = Samples.reference().channels().get(1);

    private static List<Integer> each(FramePlan frame, Function<Segment, Integer> figure) {
        return frame.segments().stream().map(figure).toList();
    }

    private static CombinationSet uncoded(int bits) {
        return CombinationSet.builder(dch(1).tti(Tti.MS_10)
                        .coding(Coding.NONE)
                        .crcBits(0)
                        .format(2, bits / 2)
                        .build())
                .add(0)
                .build();
    }

    private static CombinationSet withMiddleFormat() {
        TransportChannel dtch =
                dch(1).format(0, 244).format(1, 100).format(1, 244).build();
        return CombinationSet.builder(dtch, DCCH)
                .add(0, 0)
                .add(1, 0)
                .add(2, 0)
                .add(0, 1)
                .add(1, 1)
                .add(2, 1)
                .build();
    }

    @Test
    void theUplinkReferenceChannelFillsEachFrame() {
        List<FramePlan> frames = Plans.uplink(Samples.reference(), 64, 1, 100).frames();

        assertThat(frames).extracting(FramePlan::nData).containsExactly(0, 600, 150, 600);
        assertThat(frames.get(0).allocation()).isEqualTo(Allocation.NONE);
        assertThat(each(frames.get(3), Segment::bitsIn)).containsExactly(402, 90);
        assertThat(each(frames.get(3), Segment::bitsOut)).containsExactly(490, 110);
        assertThat(each(frames.get(3), Segment::offset)).containsExactly(0, 490);
    }

    @Test
    void channelsAreMultiplexedByIdentityAndPaddedToWholeFrames() {
        TransportChannel padded = dch(7).tti(Tti.MS_80).format(1, 101).build();
        FramePlan frame = Plans.uplink(
                        CombinationSet.builder(padded, DCCH).add(0, 1).build(), 64, 1, 100)
                .frames()
                .get(0);

        assertThat(each(frame, Segment::bitsIn)).containsExactly(47, 90);
        assertThat(each(frame, Segment::paddingBits)).containsExactly(1, 0);
        assertThat(each(frame, Segment::bitsOut)).containsExactly(52, 98);
        assertThat(each(frame, Segment::offset)).containsExactly(98, 0);
    }

    @ParameterizedTest(name = "puncturing limit {0}")
    @CsvSource({"100, 19200, 2, 19051, 149", "80, 9600, 1, 9525, 75"})
    void theUplinkPuncturesToSaveACode(int limit, int nData, int codes, int first, int second) {
        TransportChannel dtch =
                dch(1).tti(Tti.MS_10).coding(Coding.TURBO).format(1, 3840).build();
        FramePlan frame = Plans.uplink(
                        CombinationSet.builder(dtch, DCCH).add(0, 1).build(), 4, 2, limit)
                .frames()
                .get(0);

        assertThat(frame.allocation()).isEqualTo(Allocation.of(nData, 4, codes));
        assertThat(each(frame, Segment::bitsOut)).containsExactly(first, second);
    }

    @Test
    void aPuncturingLimitThatIsMetExactlyIsMet() {
        assertThat(Plans.uplink(uncoded(1250), 64, 1, 48).frames().get(0).nData())
                .isEqualTo(600);
        assertThat(Plans.uplink(uncoded(1252), 64, 1, 48).shortfalls())
                .singleElement()
                .hasToString(
                        "TFCI 0 (CTFC 0) cannot be carried: it needs 601 bits a frame at a puncturing limit of 0.48"
                                + " (TS 25.212 4.2.7.1.1), but 600 are on offer");
    }

    @Test
    void anUplinkFrameThatFitsExactlyIsTaken() {
        assertThat(Plans.uplink(uncoded(600), 4, 1, 40).frames().get(0).allocation())
                .isEqualTo(Allocation.of(600, 64, 1));
        assertThat(Plans.uplink(uncoded(602), 4, 1, 40).frames().get(0).allocation())
                .isEqualTo(Allocation.of(1200, 32, 1));
    }

    /** 17 of 375 bits get 6 of 150 places, and only 10 of the 17 are parity bits of whole triples. */
    @Test
    void anUplinkTurboChannelNeedsRoomForItsSystematicBits() {
        TransportChannel turbo =
                dch(1).tti(Tti.MS_80).coding(Coding.TURBO).format(1, 24).build();
        TransportChannel other = dch(2).tti(Tti.MS_10)
                .coding(Coding.NONE)
                .crcBits(0)
                .format(1, 358)
                .build();

        assertThat(Plans.uplink(CombinationSet.builder(turbo, other).add(0, 0).build(), 256, 1, 40)
                        .shortfalls())
                .singleElement()
                .hasToString(
                        "TFCI 0 (CTFC 0) cannot be carried: it needs 7 bits a frame for the systematic bits of DCH 1"
                                + " (TS 25.212 4.2.7.1.2.2), but 6 are on offer");
    }

    @Test
    void aCompressedUplinkFrameSendsItsSubstituteOrNothing() {
        Allocation slow = Allocation.of(150, 256, 1);
        Allocation halved = Allocation.of(150, 128, 1);
        Capacity capacity = Capacity.fewestCodes(List.of(slow, Allocation.of(300, 128, 1)), PuncturingLimit.NONE)
                .sentAs(Map.of(slow, halved));

        assertThat(Plans.of(uncoded(150), capacity).frames().get(0).allocation())
                .isEqualTo(halved);
        assertThat(Plans.of(uncoded(152), capacity).shortfalls())
                .singleElement()
                .hasToString(
                        "TFCI 0 (CTFC 0) cannot be carried: it needs 152 bits at a spreading factor that this frame"
                                + " rules out (TS 25.212 4.4.3), but 0 are on offer");
    }

    @Test
    void aCompressedDownlinkFrameMustHoldWhatTheNormalOneDoes() {
        Allocation normal = Allocation.of(420, 128, 1);
        Capacity capacity = Capacity.padded(normal, Positions.FIXED).sentAs(Map.of(normal, Allocation.of(419, 64, 1)));

        assertThat(Plans.of(uncoded(400), capacity).shortfalls())
                .singleElement()
                .hasToString("TFCI 0 (CTFC 0) cannot be carried: it needs 420 bits in a compressed frame"
                        + " (TS 25.212 4.4.3), but 419 are on offer");
    }

    @Test
    void theLeastAttributeCountsEvenIfItsChannelIsEmpty() {
        TransportChannel idle = withFormats(dch(1).rateMatchingAttribute(100), 1, 0);

        assertThat(Plans.uplink(CombinationSet.builder(idle, DCCH).add(0, 1).build(), 64, 1, 100)
                        .frames()
                        .get(0)
                        .nData())
                .isEqualTo(300);
    }

    @Test
    void fixedPositionsPadEachChannelWithDtx() {
        List<FramePlan> frames =
                Plans.downlink(withMiddleFormat(), 420, Positions.FIXED).frames();

        assertThat(frames).allSatisfy(frame -> {
            assertThat(frame.nData()).isEqualTo(420);
            assertThat(each(frame, Segment::offset)).containsExactly(0, 343);
            assertThat(frame.dtxBits()).isZero();
        });
        assertThat(each(frames.get(5), Segment::bitsOut)).containsExactly(686, 308);
        assertThat(each(frames.get(1), Segment::bitsIn)).containsExactly(372, 0);
        assertThat(each(frames.get(1), Segment::bitsOut)).containsExactly(317, 0);
        assertThat(each(frames.get(1), Segment::dtxBits)).containsExactly(369, 308);
    }

    @Test
    void theSecondPhaseOfFlexiblePositionsLowersAFormatInEveryCombination() {
        List<FramePlan> frames =
                Plans.downlink(withMiddleFormat(), 420, Positions.FLEXIBLE).frames();

        assertThat(each(frames.get(2), Segment::bitsOut)).containsExactly(686, 0);
        assertThat(each(frames.get(4), Segment::bitsOut)).containsExactly(318, 308);
        assertThat(each(frames.get(4), Segment::offset)).containsExactly(0, 159);
        assertThat(frames).extracting(FramePlan::dtxBits).containsExactly(420, 261, 77, 343, 184, 0);
    }

    @ParameterizedTest
    @EnumSource(Positions.class)
    void aDownlinkTurboChannelNeedsRoomForItsSystematicBits(Positions positions) {
        CombinationSet set = CombinationSet.builder(withFormats(dch(1).coding(Coding.TURBO), 2, 1280))
                .add(0)
                .add(1)
                .build();
        RatePlan plan = Plans.downlink(set, 420, positions);

        assertThat(plan.frames()).hasSize(1);
        assertThat(plan.shortfalls())
                .singleElement()
                .hasToString(
                        "TFCI 1 (CTFC 1) cannot be carried: it needs 1300 bits a TTI for the systematic bits of DCH 1"
                                + " (TS 25.212 4.2.7.2), but 840 are on offer");
    }

    @ParameterizedTest
    @EnumSource(Positions.class)
    void aDownlinkTurboChannelMayLoseEveryParityBit(Positions positions) {
        CombinationSet set = CombinationSet.builder(withFormats(dch(1).coding(Coding.TURBO), 2, 1280))
                .add(1)
                .build();

        assertThat(each(Plans.downlink(set, 650, positions).frames().get(0), Segment::bitsOut))
                .containsExactly(1300);
        assertThat(Plans.downlink(set, 649, positions).shortfalls()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(Positions.class)
    void aDownlinkWithNoBitsAtAllIsAllDtx(Positions positions) {
        CombinationSet set =
                CombinationSet.builder(withFormats(dch(1), 1, 100)).add(0).build();

        assertThat(Plans.downlink(set, 420, positions).frames().get(0).dtxBits())
                .isEqualTo(420);
    }
}
