package org.tfci.fdd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.code.TfciCode;
import org.tfci.code.TfciLayout;
import org.tfci.physical.Edition;
import org.tfci.testing.Samples;
import org.tfci.testing.Shared;

class FddTfciTest {
    private static String send(Edition edition, int tfci, TfciLayout layout) {
        byte[] bits = new byte[layout.places()];
        layout.map(FddTfci.code(edition).encode(tfci), bits, 0);
        return Samples.text(bits);
    }

    private static String word(Edition edition, int tfci) {
        return send(edition, tfci, TfciLayout.cyclic(32, 32));
    }

    @ParameterizedTest
    @CsvSource({
        "PUBLISHED, 1, 10101010101010110101010101010100",
        "PUBLISHED, 677, 01110000101111111001110011001111",
        "DRAFT, 1, 11111111111111111111111111111111",
        "DRAFT, 677, 10100010011011011100011010010110"
    })
    void encodesTheWorkedExamples(Edition edition, int tfci, String expected) {
        assertThat(word(edition, tfci)).isEqualTo(expected);
    }

    @Test
    void encodesAll256WordsLikeOpenBtsUmts() {
        assertThat(Shared.csv("peers/openbts_tfci_codewords.csv"))
                .hasSize(256)
                .allSatisfy(row ->
                        assertThat(word(Edition.PUBLISHED, row.number("tfci"))).isEqualTo(row.text("codeword")));
    }

    @ParameterizedTest
    @CsvSource({"PUBLISHED, published", "DRAFT, early"})
    void theBasisIsTheStandardsTable(Edition edition, String table) {
        List<Shared.Row> rows = Shared.csv("fdd/basis_32_10_" + table + ".csv");
        for (int n = 0; n < 10; n++) {
            String column = "M" + n;
            assertThat(word(edition, 1 << n))
                    .isEqualTo(rows.stream().map(row -> row.text(column)).collect(joining()));
        }
    }

    @ParameterizedTest(name = "{0} combinations over {1} bits")
    @CsvSource({"1024, 32, 12", "1024, 30, 10", "64, 30, 14", "32, 30, 15", "16, 30, 16"})
    void hasTheKnownMinimumDistances(int combinations, int bits, int distance) {
        TfciCode code = FddTfci.code(Edition.PUBLISHED);

        assertThat(IntStream.range(1, combinations)
                        .map(tfci -> Long.bitCount(code.encode(tfci) << (64 - bits)))
                        .min())
                .hasValue(distance);
    }

    @Test
    void aNormalFrameCutsTheWordTo30BitsOrRepeatsItTo120() {
        String word = word(Edition.PUBLISHED, 677);

        assertThat(send(Edition.PUBLISHED, 677, FddTfci.layout(FddSlotFormatTable.UPLINK_DPCCH.format(0))))
                .isEqualTo(word.substring(0, 30));
        assertThat(send(Edition.PUBLISHED, 677, FddTfci.layout(FddSlotFormatTable.DOWNLINK_DPCH.format(13))))
                .isEqualTo(word.repeat(3) + word.substring(0, 24));
        assertThat(FddTfci.layout(FddSlotFormatTable.UPLINK_DPCCH.format(1)).places())
                .isZero();
        assertThatThrownBy(() -> FddTfci.layout(FddSlotFormatTable.DOWNLINK_DPCH.format("11b")))
                .hasMessage("slot format 11B is for compressed frames only");
    }

    @Test
    void theInverseCountsFourCopiesOfTheFirst24BitsAndThreeOfTheRest() {
        byte[] soft = new byte[120];
        Arrays.fill(soft, (byte) 100);
        double[] sums = new double[32];
        FddTfci.layout(FddSlotFormatTable.SCCPCH.format(8)).unmap(soft, 0, sums);

        assertThat(Arrays.copyOf(sums, 24)).containsOnly(400);
        assertThat(Arrays.copyOfRange(sums, 24, 32)).containsOnly(300);
    }
}
