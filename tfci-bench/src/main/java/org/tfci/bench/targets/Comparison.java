package org.tfci.bench.targets;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tfci.bench.SideBySide;

/**
 * A call of the library and its baseline, from iterations of {@link SideBySide}. Each figure is a median.
 *
 * @param ratio the baseline's time over the library's, each time from two iterations in a row
 */
record Comparison(double nanos, double baselineNanos, double ratio) {
    /** Measures a comparison that has so many pairs of calls. */
    static List<Comparison> measure(String name, int pairs, int forks) {
        List<double[]> scores = Jmh.run(
                        Jmh.options(SideBySide.class).param("comparison", name).forks(forks))
                .get(0)
                .getBenchmarkResults()
                .stream()
                .map(Jmh::scores)
                .toList();
        return IntStream.range(0, pairs)
                .mapToObj(pair -> of(scores, pair, pairs))
                .toList();
    }

    static Comparison of(List<double[]> forks, int pair, int pairs) {
        List<Comparison> turns = new ArrayList<>();
        for (double[] scores : forks) {
            for (int i = 2 * pair; i + 1 < scores.length; i += 2 * pairs) {
                turns.add(new Comparison(scores[i], scores[i + 1], scores[i + 1] / scores[i]));
            }
        }
        return new Comparison(
                median(turns, Comparison::nanos),
                median(turns, Comparison::baselineNanos),
                median(turns, Comparison::ratio));
    }

    private static double median(List<Comparison> turns, ToDoubleFunction<Comparison> figure) {
        return Quantiles.median().compute(turns.stream().mapToDouble(figure).toArray());
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f ns against %.1f ns", nanos, baselineNanos);
    }
}
