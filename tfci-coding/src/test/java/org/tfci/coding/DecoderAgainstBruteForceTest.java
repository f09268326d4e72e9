package org.tfci.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Floats;
import com.google.common.primitives.Longs;
import com.google.common.primitives.SignedBytes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfci.code.TfciDecoder;
import org.tfci.code.TfciLayout;
import org.tfci.kernel.Kernel;
import org.tfci.testing.Shared;
import org.tfci.transport.TfciSet;

@ParameterizedClass
@EnumSource(Kernel.class)
class DecoderAgainstBruteForceTest {
    private static final int OFFSET = 3;

    private final Kernel kernel;

    DecoderAgainstBruteForceTest(Kernel kernel) {
        this.kernel = kernel;
    }

    @BeforeEach
    void needsTheKernel() {
        Shared.need(kernel.isAvailable(), "the " + kernel + " kernel is not available");
    }

    @ParameterizedTest(name = "seed {0}, {1} places")
    @CsvSource({"1, 30", "2, 32", "3, 120", "4, 30", "5, 120", "6, 127", "7, 128", "8, 256"})
    void theFddCodeInBothEditions(int seed, int places) {
        Random random = new Random(seed);
        long[] basis = seed % 2 == 0 ? Bases.draft() : Bases.published();
        for (TfciSet candidates : sets(random, 1024)) {
            compare(random, basis, TfciLayout.cyclic(32, places), candidates, 3000 / places);
        }
    }

    /** The short cut of a normal frame relies on the standard's masks, and on their being the highest bits. */
    @ParameterizedTest(name = "basis words {0} and {1} exchanged")
    @CsvSource({"5, 9", "5, 6", "6, 7", "0, 1"})
    void theFddCodeUnderOtherNumbers(int first, int second) {
        Random random = new Random(second);
        long[] basis = Bases.published().clone();
        Collections.swap(Longs.asList(basis), first, second);
        compare(random, basis, TfciLayout.cyclic(32, 30), TfciSet.first(1024), 200);
    }

    /** The sign last, and the masks in order: the values no longer rise with their mask. */
    @Test
    void theFddCodeWithItsSignLast() {
        long[] basis = Bases.published().clone();
        Longs.rotate(basis, -1, 5, 10);
        compare(new Random(9), basis, TfciLayout.cyclic(32, 30), TfciSet.first(1024), 400);
    }

    @ParameterizedTest
    @CsvSource({
        "tdd/basis_48_10.csv, 48",
        "tdd/basis_24_5.csv, 24",
        "tdd/basis_16_5.csv, 16",
        "fdd/basis_16_5_early.csv, 16"
    })
    void theOtherCodesOfTheStandards(String table, int length) {
        Random random = new Random(length);
        long[] basis = Bases.table(table);
        for (TfciSet candidates : sets(random, 1 << basis.length)) {
            compare(random, basis, TfciLayout.cyclic(length, length), candidates, 64);
            compare(random, basis, TfciLayout.cyclic(length, length * (2 + random.nextInt(13))), candidates, 16);
        }
    }

    /** Here a5 is a mask and a6 the sign, so 63 needs a mask that 69 does not. */
    @Test
    void aSetOfThe48BitCodeWhoseLastValueNeedsNoMask() {
        compare(new Random(70), Bases.table("tdd/basis_48_10.csv"), TfciLayout.cyclic(48, 48), TfciSet.first(70), 32);
    }

    @ParameterizedTest(name = "{0} bits, {1} times")
    @CsvSource({"1, 4", "1, 6", "1, 84", "2, 4", "2, 6", "2, 56"})
    void theRepetitionCodes(int bits, int copies) {
        Random random = new Random(copies);
        int length = bits * Math.min(copies, 4);
        long all = (1L << length) - 1;
        long[] basis = bits == 1 ? new long[] {all} : new long[] {all & 0x55, all & 0xAA};
        for (TfciSet candidates : sets(random, 1 << bits)) {
            compare(random, basis, TfciLayout.cyclic(length, bits * copies), candidates, 32);
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void anyCodeInAnyLayout(int seed) {
        Random random = new Random(seed * 7919L);
        int words = 1 + seed % 10;
        int length = Math.max(2, words) + random.nextInt(55);
        long[] basis = Bases.random(random, length, words, random.nextInt(words + 1));
        int[] codeBits =
                random.ints(2 + random.nextInt(100), TfciLayout.UNUSED, length).toArray();
        codeBits[0] = 0;
        codeBits[1] = 1;
        TfciLayout layout =
                random.nextBoolean() ? TfciLayout.of(length, codeBits) : TfciLayout.cyclic(length, codeBits.length);
        for (TfciSet candidates : sets(random, 1 << words)) {
            compare(random, basis, layout, candidates, 16);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** Returns the whole code, two starts of it, a set with holes, one among the first 64, a sparse one, and a single word. */
    private static List<TfciSet> sets(Random random, int size) {
        return List.of(
                TfciSet.first(size),
                TfciSet.first(1 + random.nextInt(Math.min(size, 70))),
                TfciSet.first(1 + random.nextInt(Math.min(size, 16))),
                TfciSet.of(random.ints(20, 0, Math.min(size, 64)).toArray()),
                TfciSet.of(random.ints(size, 0, size).toArray()),
                TfciSet.of(random.ints(6, 0, size).toArray()),
                TfciSet.of(random.nextInt(size)));
    }

    private void compare(Random random, long[] basis, TfciLayout layout, TfciSet candidates, int words) {
        BruteForce reference = BruteForce.of(basis, layout, candidates);
        TfciDecoder decoder =
                BlockCode.of(layout.codeLength(), basis).withKernel(kernel).newDecoder(candidates, List.of(layout));
        for (int word = 0; word < words; word++) {
            byte[] bytes = bytes(random, reference, word % 8);
            float[] same = floats(bytes, 1);
            expect(reference, same, decoder, decoder.decode(Bytes.concat(new byte[OFFSET], bytes), OFFSET, 0));

            byte[] more = bytes(random, reference, word % 8);
            float[] both = Floats.concat(same, floats(more, 1));
            expect(
                    reference,
                    both,
                    decoder,
                    word % 2 == 0 ? decoder.combine(more, 0, 0) : decoder.combine(floats(more, 1), 0, 0));

            // Multiples of 0.7f tie where float sums would round, and a little noise turns ties into close calls.
            float[] floats = floats(bytes, word % 3 == 0 ? 0.7f : 1);
            for (int i = 0; i < floats.length && word % 3 == 1; i++) {
                floats[i] += Math.scalb((float) (random.nextInt(64) - 32), -16);
            }
            expect(reference, floats, decoder, decoder.decode(Floats.concat(new float[OFFSET], floats), OFFSET, 0));
        }
    }

    private static void expect(BruteForce reference, float[] soft, TfciDecoder decoder, int decided) {
        Supplier<String> input = () -> Arrays.toString(soft);
        assertThat(decided).as(input).isEqualTo(reference.decode(soft));
        if (decided != TfciDecoder.NO_DECISION) {
            double best = reference.score(decided, soft);
            int runnerUp = reference.best(soft, decided);
            assertThat(decoder.confidence()).as(input).isCloseTo(best, within(1e-12));
            assertThat(decoder.lead())
                    .as(input)
                    .isCloseTo(
                            runnerUp < 0 ? Double.POSITIVE_INFINITY : best - reference.score(runnerUp, soft),
                            within(1e-12));
            assertThat(decoder.score(1)).as(input).isCloseTo(reference.score(1, soft), within(1e-12));
        }
    }

    private static byte[] bytes(Random random, BruteForce code, int kind) {
        int sent = code.candidates()[random.nextInt(code.candidates().length)];
        int other = random.nextInt(code.words().length);
        byte[] soft = new byte[code.layout().places()];
        for (int i = 0; i < soft.length; i++) {
            int level = code.level(sent, i);
            soft[i] = SignedBytes.saturatedCast(
                    switch (kind) {
                        case 0 -> Math.round(40 * level + 20 * random.nextGaussian());
                        case 1 -> Math.round(15 * level + 40 * random.nextGaussian());
                        case 2 -> random.nextInt(256) - 128;
                        case 3 -> random.nextBoolean() ? 127 : -128; // Full scale, at random.
                        case 4 -> 1000L * code.level(other, i); // Full scale, and perhaps no candidate.
                        case 5 -> 32L * (level + code.level(other, i)); // Halfway between two words.
                        case 6 -> random.nextInt(3) - 1; // So coarse that many words tie.
                        default -> random.nextInt(12) == 0 ? level : 0; // Mostly erased.
                    });
        }
        return soft;
    }

    private static float[] floats(byte[] bytes, float scale) {
        float[] floats = new float[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            floats[i] = bytes[i] * scale;
        }
        return floats;
    }
}
