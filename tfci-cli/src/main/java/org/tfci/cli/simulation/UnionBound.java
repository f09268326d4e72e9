package org.tfci.cli.simulation;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The sum, over a word's rivals, of the chance that each alone beats it, as a mean over the words sent. No
 * maximum-likelihood decoder does worse.
 */
final class UnionBound {
    private static final int STEPS = 512;

    private final Air air;

    /** For each list of distances, one for each slot: the mean number of rivals that lie so far from a word. */
    private final Map<List<Integer>, Double> spectrum = new LinkedHashMap<>();

    UnionBound(List<byte[]> words, Air air) {
        this.air = air;
        List<BitSet> packed = words.stream().map(UnionBound::pack).toList();
        Multiset<BitSet> differences = LinkedHashMultiset.create();
        for (int i = 0; i < packed.size(); i++) {
            for (BitSet earlier : packed.subList(0, i)) {
                BitSet difference = (BitSet) earlier.clone();
                difference.xor(packed.get(i));
                differences.add(difference, 2);
            }
        }
        differences.forEachEntry((difference, pairs) -> {
            int[] distances = new int[Math.max(1, air.fadingSlots())];
            difference.stream().forEach(place -> distances[air.slot(place, words.get(0).length)]++);
            Arrays.sort(distances);
            spectrum.merge(Ints.asList(distances), (double) pairs / words.size(), Double::sum);
        });
    }

    private static BitSet pack(byte[] word) {
        BitSet bits = new BitSet();
        for (int i = 0; i < word.length; i++) {
            bits.set(i, word[i] == 1);
        }
        return bits;
    }

    /** Returns the bound, which can pass 1, at a ratio of energy per sent bit to noise. */
    double at(double esN0) {
        return spectrum.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * pairwise(entry.getKey(), esN0))
                .sum();
    }

    /**
     * Craig's form, Q(sqrt(2x)) = 1/pi times the integral of exp(-x / sin^2) over a quarter turn, by the midpoint rule.
     * Averaged over a slot's Rayleigh gain, exp(-y) becomes 1/(1 + y).
     */
    private double pairwise(List<Integer> distances, double esN0) {
        double sum = 0;
        for (int step = 0; step < STEPS; step++) {
            double sine = Math.sin((step + 0.5) * Math.PI / (2 * STEPS));
            double frame = 1;
            for (int distance : distances) {
                double y = distance * esN0 / (sine * sine);
                frame *= air.fadingSlots() == 0 ? Math.exp(-y) : 1 / (1 + y);
            }
            sum += Math.pow(frame, air.frames());
        }
        return sum / (2 * STEPS);
    }
}
