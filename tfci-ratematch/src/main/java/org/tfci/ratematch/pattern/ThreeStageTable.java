package org.tfci.ratematch.pattern;

import java.util.BitSet;

/** A table for any pattern that keeps one place in three. When puncturing, its last eight bytes may come from three words. */
final class ThreeStageTable extends WordTable {
    ThreeStageTable(BitSet gaps, int bits, int wordsAfterBody) {
        super(gaps, bits, wordsAfterBody);
    }

    @Override
    void puncture(byte[] in, int from, byte[] out, int to) {
        Words.set(out, to, first.squeeze3(Words.get(in, from)));
        int i = from + longStart;
        int j = to + shortStart;
        for (int w = 0; w < body.length; w++) {
            Shuffle word = body[w];
            Words.set(out, j, word.squeeze3(Words.get(in, i + WORD * w)));
            j += word.count;
        }
        i += WORD * body.length;
        long end = Words.append(0, thirdLast.squeeze3(Words.get(in, i - WORD)), thirdLast.count);
        long next = secondLast.squeeze3(Words.get(in, i));
        if (secondLast.count + last.count > WORD) {
            Words.set(out, j, next);
        }
        end = Words.append(end, next, secondLast.count);
        end = Words.append(end, last.squeeze3(Words.get(in, i + WORD)), last.count);
        Words.set(out, j + secondLast.count + last.count - WORD, end);
    }

    @Override
    void unpuncture(byte[] in, int from, byte[] out, int to) {
        Words.set(out, to, first.spread3(Words.get(in, from)) & first.kept);
        Words.set(out, to + longBits - 2 * WORD, secondLast.spread3(secondLastBytes(in, from)) & secondLast.kept);
        Words.set(out, to + longBits - WORD, last.spread3(ending(in, from, last.count)) & last.kept);
        int j = from + shortStart;
        int i = to + longStart;
        for (int w = 0; w < body.length; w++) {
            long bytes = Words.get(in, j);
            Shuffle word = body[w];
            j += word.count;
            Words.set(out, i + WORD * w, word.spread3(bytes) & word.kept);
        }
    }

    @Override
    void repeat(byte[] in, int from, byte[] out, int to) {
        Words.set(out, to, first.spread3(Words.get(in, from)));
        Words.set(out, to + longBits - 2 * WORD, secondLast.spread3(secondLastBytes(in, from)));
        Words.set(out, to + longBits - WORD, last.spread3(ending(in, from, last.count)));
        int j = from + shortStart;
        int i = to + longStart;
        for (int w = 0; w < body.length; w++) {
            long bytes = Words.get(in, j);
            Shuffle word = body[w];
            j += word.count;
            Words.set(out, i + WORD * w, word.spread3(bytes));
        }
    }
}
