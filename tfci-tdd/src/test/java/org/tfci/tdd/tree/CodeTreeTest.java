package org.tfci.tdd.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.tdd.BurstType;
import org.tfci.testing.Shared;
import org.tfci.timeslot.ChannelisationCode;

class CodeTreeTest {
    private static final List<ChannelisationCode> ALL = Stream.of(1, 2, 4, 8, 16)
            .flatMap(sf -> IntStream.rangeClosed(1, sf).mapToObj(k -> new ChannelisationCode(sf, k)))
            .toList();

    /** The chips, by the recursion of TS 25.223 6.2. */
    private static int chip(int sf, int k, int i) {
        return sf == 1 ? 1 : chip(sf / 2, (k + 1) / 2, i % (sf / 2)) * (k % 2 == 0 && i >= sf / 2 ? -1 : 1);
    }

    @Test
    void codesClashExactlyIfTheirChipsAreNotOrthogonal() {
        for (ChannelisationCode a : ALL) {
            for (ChannelisationCode b : ALL) {
                int product = IntStream.range(0, Math.min(a.spreadingFactor(), b.spreadingFactor()))
                        .map(i -> chip(a.spreadingFactor(), a.code(), i) * chip(b.spreadingFactor(), b.code(), i))
                        .sum();
                assertThat(CodeTree.clash(a, b)).as("%s and %s", a, b).isEqualTo(product != 0);
            }
        }
    }

    @Test
    void theLowerBranchAndItsMidamblesAreThoseOfTheExample() {
        List<ChannelisationCode> branch = Stream.of(4, 8, 16)
                .map(sf -> CodeTree.lowerBranch(new ChannelisationCode(4, 1), sf))
                .toList();
        assertThat(branch).hasToString("[4/1, 8/2, 16/4]");
        assertThat(branch)
                .map(code -> Midambles.of(code, BurstType.TYPE_1, 16).orElseThrow())
                .containsExactly(1, 2, 10);
    }

    @Test
    void midamblesAreThoseOfTheTable() {
        assertThat(Shared.csv("tdd/default_midambles.csv")).hasSize(7).allSatisfy(row -> {
            BurstType type = row.text("mode").equals("tdd128") ? BurstType.LOW_CHIP_RATE : BurstType.TYPE_3;
            for (ChannelisationCode code : ALL) {
                assertThat(Midambles.of(code, type, row.number("k_cell")))
                        .hasValue(row.number("c" + ((code.code() - 1) * 16 / code.spreadingFactor() + 1)));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "TYPE_2, 3",
        "TYPE_2, 6",
        "LOW_CHIP_RATE, 6",
        "LOW_CHIP_RATE, 10",
        "LOW_CHIP_RATE, 12",
        "LOW_CHIP_RATE, 14"
    })
    void withoutATableTheMidambleIsUnknown(BurstType type, int count) {
        assertThat(Midambles.counts(type)).contains(count);
        assertThat(Midambles.of(new ChannelisationCode(8, 3), type, count)).isEmpty();
    }
}
