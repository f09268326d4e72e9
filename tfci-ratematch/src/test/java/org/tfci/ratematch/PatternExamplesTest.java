package org.tfci.ratematch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.transport.Coding.CONVOLUTIONAL_THIRD;
import static org.tfci.transport.Coding.TURBO;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.plan.RateMatchPattern;
import org.tfci.plan.RateMatchPattern.Loop;
import org.tfci.testing.Shared;
import org.tfci.transport.Coding;
import org.tfci.transport.Tti;

class PatternExamplesTest {
    private static RateMatchPattern of(Shared.Row row) {
        Coding coding = row.has("coding") && row.text("coding").equals("turbo") ? TURBO : CONVOLUTIONAL_THIRD;
        int in = row.number("input_bits");
        if (row.text("direction").equals("uplink")) {
            return Patterns.uplink(coding, Tti.ofMillis(row.number("tti_ms")), in, row.number("output_bits"))
                    .get(row.number("frame"));
        }
        return row.has("max_input_bits")
                ? Patterns.downlink(coding, row.number("max_input_bits"), row.number("max_output_bits"), in)
                : Patterns.downlink(coding, in, row.number("output_bits"));
    }

    private static List<Integer> dropped(RateMatchPattern pattern) {
        int[] sent = pattern.sourceIndices();
        return IntStream.range(0, pattern.bitsIn())
                .filter(bit -> !Ints.contains(sent, bit))
                .boxed()
                .toList();
    }

    private static Stream<Integer> initialErrors(List<RateMatchPattern> patterns) {
        return patterns.stream().flatMap(pattern -> pattern.loops().stream()).map(Loop::eIni);
    }

    @ParameterizedTest
    @CsvSource({"openbts, 40", "umts_hnb, 48"})
    void givesEveryPatternOfThePeer(String peer, int rows) {
        assertThat(Shared.csv("peers/" + peer + "_rate_matching.csv"))
                .hasSize(rows)
                .allSatisfy(row -> {
                    RateMatchPattern pattern = of(row);
                    assertThat(pattern.sourceIndices()).isEqualTo(row.numbers("source_indices"));
                    assertThat(pattern.bitsOut()).isEqualTo(row.number("output_bits"));
                    if (row.has("e_ini") && !pattern.loops().isEmpty()) {
                        assertThat(pattern.loops().get(0).eIni()).isEqualTo(row.number("e_ini"));
                    }
                });
    }

    @Test
    void downlinkCopiesLieNextToEachOther() {
        assertThat(Patterns.downlink(CONVOLUTIONAL_THIRD, 4, 12).sourceIndices())
                .containsExactly(0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3);
        assertThat(Patterns.downlink(CONVOLUTIONAL_THIRD, 8, 11).sourceIndices())
                .containsExactly(0, 0, 1, 2, 2, 3, 4, 5, 5, 6, 7);
        assertThat(Patterns.downlink(CONVOLUTIONAL_THIRD, 8, 5).sourceIndices()).containsExactly(1, 3, 4, 6, 7);
    }

    @Test
    void turboPuncturingGivesTheWorkedExamples() {
        List<RateMatchPattern> uplink = Patterns.uplink(TURBO, Tti.MS_20, 32, 25);

        assertThat(dropped(Patterns.downlink(TURBO, 30, 23))).containsExactly(4, 10, 11, 19, 20, 25, 29);
        assertThat(dropped(uplink.get(0))).containsExactly(8, 10, 14, 19, 23, 28, 29);
        assertThat(dropped(uplink.get(1))).containsExactly(2, 3, 9, 14, 18, 23, 24);
        assertThat(initialErrors(uplink)).containsExactly(18, 10, 10, 3);
    }

    @Test
    void theInitialErrorMovesWithTheFrame() {
        assertThat(initialErrors(Patterns.uplink(CONVOLUTIONAL_THIRD, Tti.MS_20, 402, 490)))
                .containsExactly(1, 353);
        assertThat(initialErrors(Patterns.uplink(CONVOLUTIONAL_THIRD, Tti.MS_40, 90, 110)))
                .containsExactly(1, 81, 41, 121);
        assertThat(initialErrors(Patterns.uplink(CONVOLUTIONAL_THIRD, Tti.MS_40, 90, 75)))
                .containsExactly(1, 31, 121, 61);
    }

    @Test
    void undoingPuncturingWritesAZeroForEachDroppedBit() {
        RateMatchPattern pattern = Patterns.downlink(CONVOLUTIONAL_THIRD, 8, 6);
        float[] floats = {99, 99, 99, 99, 99, 99, 99, 99};
        byte[] bytes = {99, 99, 99, 99, 99, 99, 99, 99};
        pattern.undo(new float[] {10, 10, 10, 10, 10, 10}, 0, floats, 0);
        pattern.undo(new byte[] {10, 10, 10, 10, 10, 10}, 0, bytes, 0);

        assertThat(floats).containsExactly(0, 10, 10, 10, 0, 10, 10, 10);
        assertThat(bytes).containsExactly(0, 10, 10, 10, 0, 10, 10, 10);
    }

    @Test
    void undoingRepetitionClampsOnceAndNeverWraps() {
        RateMatchPattern pattern = Patterns.downlink(CONVOLUTIONAL_THIRD, 4, 12);
        byte[] in = new byte[12];
        byte[] out = new byte[4];
        Arrays.fill(in, (byte) 100);

        pattern.undo(in, 0, out, 0);
        assertThat(out).containsExactly(127, 127, 127, 127);

        pattern.undo(new byte[] {100, 100, -100, -100, -100, -100, 1, 2, 3, -128, 127, 0}, 0, out, 0);
        assertThat(out).containsExactly(100, -128, 6, -1);
    }

    @ParameterizedTest(name = "offsets {0} and {1}")
    @CsvSource({"-1, 0", "0, -1", "13, 0", "0, 13", "2147483647, 0"})
    void aWrongOffsetThrowsBeforeAnythingIsWritten(int inOffset, int outOffset) {
        RateMatchPattern pattern = Patterns.downlink(CONVOLUTIONAL_THIRD, 8, 11);
        byte[] ones = new byte[20];
        Arrays.fill(ones, (byte) 1);
        float[] floatOnes = new float[20];
        Arrays.fill(floatOnes, 1);
        byte[] bytes = new byte[20];
        float[] floats = new float[20];

        assertThatThrownBy(() -> pattern.apply(ones, inOffset, bytes, outOffset))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> pattern.undo(ones, inOffset, bytes, outOffset))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> pattern.undo(floatOnes, inOffset, floats, outOffset))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(bytes).containsOnly(0);
        assertThat(floats).containsOnly(0);
    }

    @Test
    void oneArrayMayHoldBothSidesIfTheyDoNotOverlap() {
        RateMatchPattern pattern = Patterns.downlink(CONVOLUTIONAL_THIRD, 2, 3);
        byte[] bits = {1, 0, 9, 9, 9};

        assertThatThrownBy(() -> pattern.apply(bits, 0, bits, 1))
                .hasMessageStartingWith("Rate matching cannot work in place");
        pattern.apply(bits, 0, bits, 2);
        assertThat(bits).containsExactly(1, 0, 1, 1, 0);
    }

    @Test
    void refusesSizesThatHaveNoPattern() {
        assertThatThrownBy(() -> Patterns.uplink(TURBO, Tti.MS_10, 32, 11))
                .hasMessageEndingWith("32 bits need at least 12, but 11 are on offer");
        assertThatThrownBy(() -> Patterns.uplink(TURBO, Tti.MS_10, 0, 5))
                .hasMessage("5 output bits need at least one input bit");
        assertThatThrownBy(() -> Patterns.downlink(TURBO, 31, 23)).hasMessageEndingWith("31 is no multiple of 3");
        assertThatThrownBy(() -> Patterns.downlink(TURBO, 30, 23, 33))
                .hasMessage("A format must have 0..30 bits, those of the largest, but has 33");
        assertThatThrownBy(() -> Patterns.downlink(TURBO, 30, 1 << 24))
                .hasMessage("A size must be in 0..16777215 bits, but was 16777216");
    }

    @Test
    void equalPatternsAreShared() {
        assertThat(Patterns.uplink(CONVOLUTIONAL_THIRD, Tti.MS_20, 402, 490))
                .isSameAs(Patterns.uplink(TURBO, Tti.MS_20, 402, 490));
        assertThat(Patterns.downlink(TURBO, 30, 23)).isSameAs(Patterns.downlink(TURBO, 30, 23, 30));
    }
}
