package org.tfci.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.tfci.link.Link;
import org.tfci.plan.FramePlan;
import org.tfci.plan.Segment;

/** What holds for the frame behind every TFCI that a receiver can return. */
record FrameChecks(Link link) {
    List<DynamicTest> tests() {
        return List.of(
                dynamicTest(
                        "segments lie end to end, and with DTX fill N_data",
                        () -> frames().forEach(this::segmentsFillTheFrame)),
                dynamicTest(
                        "data comes back once rate matching is undone",
                        () -> frames().flatMap(frame -> frame.segments().stream())
                                .forEach(FrameChecks::dataComesBack)),
                dynamicTest(
                        "the CCTrCH exists in some frame",
                        () -> assertTrue(IntStream.range(0, 256).anyMatch(link::exists))));
    }

    private Stream<FramePlan> frames() {
        return IntStream.range(0, link.shapeCount())
                .boxed()
                .flatMap(shape -> link.tfcis().stream()
                        .filter(tfci -> link.carries(tfci, shape))
                        .mapToObj(tfci -> link.frame(tfci, shape)));
    }

    private void segmentsFillTheFrame(FramePlan frame) {
        assertEquals(link.channelCount(), frame.segments().size());
        int end = 0;
        for (int channel : link.cctrch().transport().multiplexingOrder()) {
            Segment segment = frame.segments().get(channel);
            assertEquals(end, segment.offset(), frame::toString);
            end += segment.bitsPerFrame();
        }
        assertEquals(frame.nData(), end + frame.dtxBits(), frame::toString);
    }

    /** Each bit must come back with its sign, as many times over as the pattern says that it was sent. */
    private static void dataComesBack(Segment segment) {
        byte[] coded = new byte[segment.bitsIn()];
        Random random = new Random(coded.length);
        for (int frameInTti = 0; frameInTti < segment.tti().frames(); frameInTti++) {
            for (int i = 0; i < coded.length; i++) {
                coded[i] = (byte) random.nextInt(2);
            }
            byte[] sent = new byte[segment.bitsOut()];
            segment.rateMatch(frameInTti, coded, 0, sent, 0);
            float[] received = new float[sent.length];
            for (int i = 0; i < sent.length; i++) {
                received[i] = 1 - 2 * sent[i];
            }
            float[] restored = new float[coded.length];
            segment.undoRateMatching(frameInTti, received, 0, restored, 0);
            float[] expected = new float[coded.length];
            for (int source : segment.pattern(frameInTti).sourceIndices()) {
                expected[source] += 1 - 2 * coded[source];
            }
            assertArrayEquals(expected, restored, 0, segment::toString);
        }
    }
}
