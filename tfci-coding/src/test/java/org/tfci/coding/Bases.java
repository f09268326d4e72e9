package org.tfci.coding;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tfci.code.TfciLayout;
import org.tfci.testing.Shared;
import org.tfci.transport.TfciSet;

/** The bases of codes that the tests decode. */
public final class Bases {
    private Bases() {}

    public static long[] published() {
        return new long[] {
            0x2AAAD555L, 0x33336666L, 0x3C3C7878L, 0x3FC07F80L, 0xBFFF8000L,
            0xFFFFFFFFL, 0xBB83E30AL, 0x38EDD9C0L, 0x35364FA8L, 0x22BD761CL
        };
    }

    static long[] draft() {
        long[] basis = published();
        Longs.rotate(basis, 1, 0, 6);
        return basis;
    }

    /** Returns independent random words, one of them all ones if {@code allOnes} is a place in the basis. */
    static long[] random(Random random, int length, int words, int allOnes) {
        while (true) {
            long[] basis = IntStream.range(0, words)
                    .mapToLong(n -> (n == allOnes ? -1 : random.nextLong()) >>> (64 - length))
                    .toArray();
            long[] all = BruteForce.of(basis, TfciLayout.cyclic(length, length), TfciSet.of())
                    .words();
            if (Arrays.stream(all).distinct().count() == all.length) {
                return basis;
            }
        }
    }

    /** Reads a table of M(i,n), one row for each code bit. */
    public static long[] table(String name) {
        List<Shared.Row> rows = Shared.csv(name);
        long[] basis = new long[rows.get(0).header().size() - 1];
        for (Shared.Row row : rows) {
            for (int n = 0; n < basis.length; n++) {
                basis[n] |= (long) row.number("M" + n) << row.number("i");
            }
        }
        return basis;
    }
}
