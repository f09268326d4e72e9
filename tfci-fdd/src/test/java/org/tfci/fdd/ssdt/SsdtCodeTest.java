package org.tfci.fdd.ssdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.fdd.ssdt.SsdtCode.NO_DECISION;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.fdd.ssdt.SsdtCode.Length;
import org.tfci.physical.Gap;
import org.tfci.testing.Allocations;
import org.tfci.testing.Samples;
import org.tfci.testing.Shared;
import org.tfci.testing.Shared.Row;

class SsdtCodeTest {
    private static final SsdtCode SHORT = SsdtCode.of(Length.SHORT, 1, 1);

    private static List<Row> table() {
        List<Row> rows = Shared.csv("fdd/ssdt_id_codes.csv");
        assertThat(rows).hasSize(48);
        return rows;
    }

    private static SsdtCode code(Row row) {
        int bits = row.number("fbi_bits");
        return SsdtCode.of(Length.valueOf(row.text("length").toUpperCase(Locale.ROOT)), bits, bits);
    }

    /** Decodes both kinds of soft value, at an offset, and checks that they agree. */
    private static int decode(SsdtCode code, int word, Gap gap, int[] values) {
        byte[] bytes = new byte[3 + values.length];
        float[] floats = new float[3 + values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[3 + i] = (byte) values[i];
            floats[3 + i] = values[i] / 1024f;
        }
        int identity = code.decode(word, gap, bytes, 3);
        assertThat(code.decode(word, gap, floats, 3)).isEqualTo(identity);
        return identity;
    }

    private static int[] soft(String bits) {
        return bits.chars().map(bit -> bit == '0' ? 127 : -128).toArray();
    }

    @Test
    void encodesAndDecodesEveryRowOfTheTable() {
        for (Row row : table()) {
            SsdtCode code = code(row);
            int identity = row.text("label").charAt(0) - 'a';
            int words = row.number("ids_per_frame");
            byte[] frame = new byte[code.places()];
            code.encodeFrame(identity, Gap.NONE, frame, 0);

            assertThat(Samples.text(frame))
                    .as("%s", row)
                    .isEqualTo(row.text("frame_bits"))
                    .startsWith(row.text("code"));
            assertThat(code.wordsPerFrame()).as("%s", row).isEqualTo(words);
            assertThat(code.lastSlot(0) + 1).as("%s", row).isEqualTo(row.number("slots"));
            assertThat(code.bits(0) - code.bits(words - 1))
                    .as("%s", row)
                    .isEqualTo(row.number("leading_bits_dropped_in_last"));
            for (int word = 0; word < words; word++) {
                assertThat(decode(code, word, Gap.NONE, soft(row.text("frame_bits"))))
                        .as("%s", row)
                        .isEqualTo(identity);
            }
        }
    }

    @ParameterizedTest(name = "{0}, {1} bits")
    @CsvSource({
        "LONG, 1, 15",
        "LONG, 2, 8 7",
        "MEDIUM, 1, 8 7",
        "MEDIUM, 2, 4 4 4 3",
        "SHORT, 1, 5 5 5",
        "SHORT, 2, 3 3 3 3 3"
    })
    void wordsFillTheFrame(Length length, int bits, String slots) {
        SsdtCode code = SsdtCode.of(length, bits, 2);

        assertThat(String.join(
                        " ",
                        IntStream.range(0, code.wordsPerFrame())
                                .mapToObj(word -> "" + (code.lastSlot(word) - code.firstSlot(word) + 1))
                                .toList()))
                .isEqualTo(slots);
    }

    @Test
    void decidesLikeASearchOfTheTableOnNoiseInEveryGap() {
        List<Row> rows = table();
        Random random = new Random(214);
        for (int set = 0; set < rows.size(); set += SsdtCode.IDENTITIES) {
            List<Row> identities = rows.subList(set, set + SsdtCode.IDENTITIES);
            SsdtCode code = code(identities.get(0));
            for (int first = 0; first < 15; first++) {
                for (int idle = 0; idle <= Math.min(7, 15 - first); idle++) {
                    int[] values = random.ints(code.places(), -4, 5).toArray();
                    for (int word = 0; word < code.wordsPerFrame(); word++) {
                        assertThat(decode(code, word, new Gap(first, idle), values))
                                .as("seed 214, %s, word %s, %s idle from %s", identities.get(0), word, idle, first)
                                .isEqualTo(search(identities, word, first, idle, values));
                    }
                }
            }
        }
    }

    private static int search(List<Row> identities, int word, int firstIdle, int idle, int[] values) {
        int bits = identities.get(0).number("fbi_bits");
        int slots = identities.get(0).number("slots");
        int[] places = IntStream.range(0, values.length)
                .filter(k -> k / bits / slots == word && (k / bits < firstIdle || k / bits >= firstIdle + idle))
                .filter(k -> values[k] != 0)
                .toArray();
        List<Integer> sums = identities.stream()
                .map(row -> row.text("frame_bits"))
                .map(frame -> Arrays.stream(places)
                        .map(k -> frame.charAt(k) == '0' ? values[k] : -values[k])
                        .sum())
                .toList();
        return places.length == 0
                ? NO_DECISION
                : sums.indexOf(sums.stream().max(Integer::compare).orElseThrow());
    }

    @Test
    void aGapErasesSlotsAndShiftsNothing() {
        byte[] frame = new byte[15];
        SHORT.encodeFrame(1, new Gap(4, 3), frame, 0);

        assertThat(Samples.text(frame)).isEqualTo("0100xxx00101001");
    }

    @Test
    void theChoiceMayChangeWithinAFrameAndTheDFieldIsLeftAlone() {
        SsdtCode code = SsdtCode.of(Length.SHORT, 1, 2);
        byte[] frame = new byte[1 + code.places()];
        Arrays.fill(frame, (byte) 7);
        code.encode(1, 0, Gap.NONE, frame, 1);
        code.encode(6, 2, Gap.NONE, frame, 1);

        assertThat(Samples.text(frame)).isEqualTo("7" + "0717070717" + "7777777777" + "1717170707");
        assertThat(decode(code, 0, Gap.NONE, soft(Samples.text(frame).substring(1))))
                .isEqualTo(1);
        assertThat(decode(code, 2, Gap.NONE, soft(Samples.text(frame).substring(1))))
                .isEqualTo(6);
    }

    @Test
    void silenceIsNoDecision() {
        float[] unknown = new float[15];
        Arrays.fill(unknown, Float.NaN);

        assertThat(decode(SHORT, 0, Gap.NONE, new int[15])).isEqualTo(NO_DECISION);
        assertThat(decode(SHORT, 1, new Gap(5, 5), soft("010010100101001"))).isEqualTo(NO_DECISION);
        assertThat(SHORT.decode(0, Gap.NONE, unknown, 0)).isEqualTo(NO_DECISION);
    }

    @Test
    void extremeValuesKeepTheirSign() {
        for (float size : new float[] {Float.MIN_VALUE, Float.MAX_VALUE, Float.POSITIVE_INFINITY}) {
            float[] soft = Arrays.copyOf(new float[] {-size, size, -size, Float.NaN, -size}, 15);

            assertThat(SHORT.decode(0, Gap.NONE, soft, 0)).isEqualTo(7);
        }
    }

    @Test
    void refusesBadInputAndWritesNothing() {
        byte[] frame = new byte[15];

        assertThatThrownBy(() -> SsdtCode.of(Length.LONG, 3, 3)).hasMessageStartingWith("The S field has 1 or 2 bits");
        assertThatThrownBy(() -> SsdtCode.of(Length.LONG, 2, 1)).hasMessageStartingWith("The FBI field must hold");
        assertThatThrownBy(() -> SHORT.encodeFrame(8, Gap.NONE, frame, 0)).hasMessageStartingWith("An SSDT identity");
        assertThatThrownBy(() -> SHORT.encodeFrame(NO_DECISION, Gap.NONE, frame, 0))
                .hasMessageEndingWith("was -1");
        assertThatThrownBy(() -> SHORT.encodeFrame(2, Gap.NONE, frame, 1))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> SHORT.encode(2, 3, Gap.NONE, frame, 0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("The word must be in 0..2, but was 3");
        assertThatThrownBy(() -> SHORT.decode(-1, Gap.NONE, frame, 0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> SHORT.decode(0, Gap.NONE, new float[14], 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(frame).containsOnly(0);
    }

    @Test
    void allocatesNothing() {
        byte[] bytes = new byte[15];
        float[] floats = new float[15];

        List<Gap> gaps =
                IntStream.range(0, 12).mapToObj(first -> new Gap(first, 3)).toList();
        assertThat(Allocations.afterLinking(i -> {
                    Gap gap = gaps.get(i % 12);
                    SHORT.encodeFrame(i % 8, gap, bytes, 0);
                    floats[i % 15] = SHORT.decode(i % 3, gap, bytes, 0) + SHORT.decode(i % 3, gap, floats, 0);
                }))
                .isZero();
    }
}
