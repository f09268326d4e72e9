package org.tfci.ratematch.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfci.kernel.Kernel;
import org.tfci.plan.RateMatchPattern;
import org.tfci.plan.RateMatchPattern.Loop;
import org.tfci.testing.Shared;

/** {@link LoopFormsTest} holds the results to the literal loop. A pattern that fell back to plain code would pass it. */
class VectorPatternTest {
    private static final float[] ODD_VALUES = {
        0f, -0f, -0f, 1, -1, Float.NaN, Float.POSITIVE_INFINITY, Float.MAX_VALUE, Float.MIN_VALUE
    };

    @BeforeEach
    void needsTheVectorApi() {
        Shared.need(Kernel.VECTOR.isAvailable(), "the Vector API is not available");
    }

    private static BlockPattern plain(int in, int out) {
        Loop loop = new Loop(in, 1, 2 * in, 2 * Math.abs(out - in));
        return out < in ? new Puncturing(loop) : new Repetition(loop);
    }

    @ParameterizedTest(name = "{0} to {1} bits")
    @CsvSource({
        "90, 44, false, true",
        "90, 45, true, true",
        "90, 75, true, true",
        "90, 180, true, true",
        "90, 181, true, false",
        "16, 600, true, false"
    })
    void hasATableWhereOneCanServe(int in, int out, boolean forBits, boolean forFloats) {
        int[] sources = plain(in, out).sourceIndices();

        assertThat(VectorBytes.of(sources, in) != null).isEqualTo(forBits);
        assertThat(VectorFloats.of(sources, in) != null).isEqualTo(forFloats);
    }

    @ParameterizedTest(name = "{0} to {1} bits: {2}")
    @CsvSource({
        "15, 30, false",
        "16, 30, true",
        "30, 15, false",
        "528, 517, true",
        "528, 518, false",
        "804, 268, true",
        "804, 267, false",
        "127, 20, true",
        "128, 20, false"
    })
    void suitsBlocksThatFillAVectorAndHaveShortRuns(int in, int out, boolean suits) {
        assertThat(VectorPattern.suits(plain(in, out))).isEqualTo(suits);
    }

    @ParameterizedTest(name = "{0} to {1} bits: {2}")
    @CsvSource({
        "400, 379, true",
        "400, 380, false",
        "400, 421, true",
        "400, 420, false",
        "90, 88, true",
        "90, 92, false"
    })
    void leavesLongRunsOfFloatsToPlainCode(int in, int out, boolean suits) {
        assertThat(VectorPattern.suitsFloats(plain(in, out))).isEqualTo(suits);
    }

    @ParameterizedTest(name = "{0} drops in each parity stream: {1}")
    @CsvSource({"16, true", "15, false"})
    void takesRunsOfFloatsTwiceAsLongInATurboCode(int drops, boolean suits) {
        Loop parity = new Loop(400, 1, 400, drops);

        assertThat(VectorPattern.suitsFloats(new ParityPuncturing(1200, parity, 1, parity, 2)))
                .isEqualTo(suits);
    }

    @ParameterizedTest(name = "200 to {0} bits")
    @ValueSource(ints = {90, 170, 230, 390})
    void keepsSignedZerosAndLetsNoNanSpread(int out) {
        BlockPattern plain = plain(200, out);
        Random random = new Random(out);
        float[] soft = new float[out];
        for (int i = 0; i < out; i++) {
            soft[i] = ODD_VALUES[random.nextInt(ODD_VALUES.length)];
        }
        float[] expected = new float[200];
        float[] actual = new float[200];

        plain.undo(soft, 0, expected, 0);
        new VectorPattern(plain).undo(soft, 0, actual, 0);

        assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "plain"})
    void theKernelPropertyChoosesTheFormOfNewPatternsAndOfTheSamples(String kernel) {
        System.setProperty("org.tfci.kernel", kernel);
        try {
            RateMatchPattern pattern = LoopPatterns.puncturing(new Loop(17, 1, 34, 2));

            assertThat(LoopPatterns.samples().stream().anyMatch(VectorPattern.class::isInstance))
                    .isEqualTo(kernel.equals("vector"));
            assertThat(LoopPatterns.samples())
                    .as("the plain forms, for when a budget is spent")
                    .hasAtLeastOneElementOfType(TabledRepetition.class)
                    .hasAtLeastOneElementOfType(TabledPuncturing.class)
                    .hasAtLeastOneElementOfType(TabledParityPuncturing.class);
            assertThat(pattern instanceof VectorPattern).isEqualTo(kernel.equals("vector"));
        } finally {
            System.clearProperty("org.tfci.kernel");
        }
    }

    @Test
    void reportsThePlainFormsLoop() {
        assertThat(new VectorPattern(plain(90, 75)).loops()).containsExactly(new Loop(90, 1, 180, 30));
    }
}
