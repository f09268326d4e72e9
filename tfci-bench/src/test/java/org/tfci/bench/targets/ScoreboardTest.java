package org.tfci.bench.targets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
    @Test
    void aFigureMeetsItsTargetOnlyBeforeRounding() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Scoreboard board = new Scoreboard(new PrintStream(text, true, StandardCharsets.UTF_8));
        board.atLeast("exact", 200, 200, "x", "");
        board.atLeast("close", 200, 199.99, "x", "");
        board.atMost("below", 3, 2.5, "x", "");
        board.atLeast("absent", 5, Double.NaN, "x", "");

        assertThat(board.finish()).isFalse();
        assertThat(text.toString(StandardCharsets.UTF_8).lines())
                .map(line -> line.replaceAll(" +", " ").strip())
                .containsExactly(
                        "met exact 200x target >= 200x",
                        "SHORT close 200x target >= 200x",
                        "met below 2.5x target <= 3x",
                        "SHORT absent unknown target >= 5x",
                        "2 of 4 targets met");
    }

    @Test
    void aRatioIsTheMedianOfNeighbouringIterations() {
        List<double[]> forks = List.of(new double[] {1, 10, 5, 5, 2, 40, 7, 7}, new double[] {9, 900, 6, 6});
        assertThat(Comparison.of(forks, 0, 2)).isEqualTo(new Comparison(2, 40, 20));
        assertThat(Comparison.of(forks, 1, 2)).isEqualTo(new Comparison(6, 6, 1));
    }
}
