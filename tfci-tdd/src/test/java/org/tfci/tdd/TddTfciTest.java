package org.tfci.tdd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfci.code.TfciCode;
import org.tfci.code.TfciDecoder;
import org.tfci.code.TfciLayout;
import org.tfci.physical.Edition;
import org.tfci.testing.Samples;
import org.tfci.testing.Shared;
import org.tfci.transport.TfciSet;

class TddTfciTest {
    private static String word(int length, Edition edition, int tfci) {
        byte[] bits = new byte[length];
        TfciLayout.cyclic(length, length).map(TddTfci.code(length, edition).encode(tfci), bits, 0);
        return Samples.text(bits);
    }

    @ParameterizedTest
    @CsvSource({
        "4, 1, 1111",
        "6, 1, 111111",
        "8, 2, 01010101",
        "8, 1, 10101010",
        "12, 1, 101010101010",
        "12, 3, 111111111111",
        "16, 5, 1011010010110100",
        "24, 5, 010110100101101001011010"
    })
    void theWorkedExamplesHold(int length, int tfci, String expected) {
        assertThat(word(length, Edition.PUBLISHED, tfci)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "16, PUBLISHED, tdd/basis_16_5.csv", "16, DRAFT, fdd/basis_16_5_early.csv",
        "32, PUBLISHED, fdd/basis_32_10_published.csv", "32, DRAFT, fdd/basis_32_10_early.csv",
        "24, PUBLISHED, tdd/basis_24_5.csv", "24, DRAFT, tdd/basis_24_5.csv",
        "48, PUBLISHED, tdd/basis_48_10.csv", "48, DRAFT, tdd/basis_48_10.csv"
    })
    void everyWordIsTheSumOfItsColumnsInTheTable(int length, Edition edition, String table) {
        List<Shared.Row> rows = Shared.csv(table);
        int bits = rows.get(0).header().size() - 1;
        assertThat(TddTfci.code(length, edition).size()).isEqualTo(1 << bits);
        for (int value = 0; value < 1 << bits; value++) {
            int tfci = value;
            assertThat(word(length, edition, tfci))
                    .isEqualTo(rows.stream()
                            .map(row -> ""
                                    + IntStream.range(0, bits)
                                                    .map(n -> (tfci >> n & 1) * row.number("M" + n))
                                                    .sum()
                                            % 2)
                            .collect(joining()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 8, 12, 16, 24, 32, 48})
    void theWeightsAreDistributedAsInTheTable(int length) {
        Map<Integer, Integer> expected = new TreeMap<>();
        Shared.csv("tdd/weight_distributions.csv").stream()
                .filter(row -> row.number("n") == length)
                .forEach(row -> expected.put(row.number("weight"), row.number("count")));
        for (Edition edition : Edition.values()) {
            TfciCode code = TddTfci.code(length, edition);
            Map<Integer, Integer> weights = new TreeMap<>();
            IntStream.range(0, code.size())
                    .forEach(tfci -> weights.merge(Long.bitCount(code.encode(tfci)), 1, Integer::sum));
            assertThat(weights).isEqualTo(expected);
        }
    }

    @Test
    void theComplementOfA24BitWordIsNotTakenForIt() {
        TfciCode code = TddTfci.code(24, Edition.PUBLISHED);
        TfciDecoder decoder = code.newDecoder(TfciSet.first(32));
        for (int tfci = 0; tfci < 32; tfci++) {
            byte[] soft = new byte[24];
            for (int i = 0; i < soft.length; i++) {
                soft[i] = (byte) ((code.encode(tfci) >> i & 1) == 1 ? 9 : -9);
            }
            // The three words at distance 16 agree best with the complement, and differ only in a3 and a4.
            assertThat(decoder.decode(soft, 0, 0)).isEqualTo((tfci & 7) + (tfci < 8 ? 8 : 0));
        }
    }

    @Test
    void anotherLengthIsRefused() {
        assertThatThrownBy(() -> TddTfci.code(30, Edition.PUBLISHED)).hasMessageEndingWith("not 30");
    }
}
