package org.tfci.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.tfci.testing.Samples.dch;
import static org.tfci.testing.Samples.withFormats;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tfci.testing.Samples;
import org.tfci.transport.Combination;
import org.tfci.transport.Tfci;
import org.tfci.transport.Tfi;

class SegmentTest {
    /** One block of 101 bits and its CRC of 16, in a TTI of two frames: 3 x (117 + 8) coded bits. */
    private static Segment.Builder segment() {
        return Segment.builder(withFormats(dch(3), 2, 101), new Tfi(1), new CodedSize(117, 1, 117, 375));
    }

    private static RateMatchPattern pattern(int in, int out) {
        RateMatchPattern pattern = mock(RateMatchPattern.class);
        when(pattern.bitsIn()).thenReturn(in);
        when(pattern.bitsOut()).thenReturn(out);
        return pattern;
    }

    @Test
    void matchingByFramePadsTheCodedBitsToWholeFrames() {
        Segment segment = segment()
                .perFrame(List.of(pattern(188, 200), pattern(188, 200)))
                .offset(40)
                .build();

        assertThat(segment).hasToString("DCH 3 1x101: 188 to 200 bits");
        assertThat(segment.stage()).isEqualTo(Segment.Stage.FRAME);
        assertThat(segment.paddingBits()).isEqualTo(1);
        assertThat(segment.dtxBits()).isZero();
        assertThat(segment.bitsPerFrame()).isEqualTo(200);
        assertThat(segment.offset()).isEqualTo(40);
    }

    @Test
    void matchingByTtiFillsTheRestOfItsFramesWithDtx() {
        Segment segment = segment().perTti(pattern(375, 390), 200).offset(0).build();

        assertThat(segment.stage()).isEqualTo(Segment.Stage.TTI);
        assertThat(segment.paddingBits()).isZero();
        assertThat(segment.dtxBits()).isEqualTo(10);
        assertThat(segment().perTti(pattern(375, 400), 200).build().dtxBits()).isZero();
        assertThatThrownBy(() -> segment().perTti(pattern(375, 401), 200)).hasMessage("The pattern overfills the TTI");
    }

    @Test
    void eachFrameOfTheTtiRunsItsOwnPattern() {
        RateMatchPattern first = pattern(188, 200);
        RateMatchPattern second = pattern(188, 200);
        Segment segment = segment().perFrame(List.of(first, second)).build();
        byte[] in = {1};
        byte[] out = {2};
        float[] softIn = {3};
        float[] softOut = {4};

        segment.rateMatch(0, in, 1, out, 2);
        segment.undoRateMatching(1, in, 3, out, 4);
        segment.undoRateMatching(1, softIn, 5, softOut, 6);

        verify(first).apply(in, 1, out, 2);
        verify(second).undo(in, 3, out, 4);
        verify(second).undo(softIn, 5, softOut, 6);
        assertThatThrownBy(() -> segment.pattern(2)).hasMessage("A TTI of 20 ms has no frame 2");
        assertThatThrownBy(() -> segment.pattern(-1)).hasMessage("A TTI of 20 ms has no frame -1");
    }

    @Test
    void aSegmentNeedsAPatternForEachFrameAndAPlaceInTheFrame() {
        assertThatThrownBy(() -> segment().perFrame(List.of(pattern(188, 200))).build())
                .hasMessage("A TTI of 20 ms needs 2 patterns");
        assertThatThrownBy(() -> segment().perFrame(List.of())).hasMessage("A TTI has at least one frame");
        assertThatThrownBy(() -> segment().offset(-1)).hasMessage("An offset cannot be -1");
    }

    @Test
    void whatTheSegmentsLeaveOfAFrameIsDtx() {
        Combination combination = Samples.reference().combinations().get(1);
        List<Segment> segments =
                List.of(segment().perTti(pattern(375, 400), 200).build());
        FramePlan frame = FramePlan.of(combination, Allocation.of(210, 256, 1), segments);

        assertThat(frame.dtxBits()).isEqualTo(10);
        assertThat(frame).hasToString("TFCI 1 (CTFC 1): 210 bits on 1 x SF 256, [DCH 3 1x101: 375 to 400 bits]");
        assertThatThrownBy(() -> FramePlan.of(combination, Allocation.of(199, 256, 1), segments))
                .hasMessage("TFCI 1 (CTFC 1) overfills its frame by 1 bits");
    }

    @Test
    void fillerBitsMakeTheCodeBlocksEqual() {
        assertThat(new CodedSize(505, 2, 253, 1566).fillerBits()).isEqualTo(1);
    }

    @Test
    void aShortfallGivesBothSizes() {
        Shortfall shortfall = Shortfall.of(Samples.reference().combinations().get(3), 492, 300, "a frame");

        assertThat(shortfall.combination().tfci()).isEqualTo(new Tfci(3));
        assertThat(shortfall.neededBits()).isEqualTo(492);
        assertThat(shortfall.offeredBits()).isEqualTo(300);
        assertThat(shortfall)
                .hasToString("TFCI 3 (CTFC 3) cannot be carried: it needs 492 bits a frame, but 300 are on offer");
    }
}
