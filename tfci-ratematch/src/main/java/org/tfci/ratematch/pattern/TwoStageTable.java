package org.tfci.ratematch.pattern;

import java.util.BitSet;

/** A table in which no byte moves more than three places. */
class TwoStageTable extends WordTable {
    TwoStageTable(BitSet gaps, int bits) {
        super(gaps, bits, 1);
    }

    @Override
    void puncture(byte[] in, int from, byte[] out, int to) {
        Words.set(out, to, first.squeeze2(Words.get(in, from)));
        int i = from + longStart;
        int j = to + shortStart;
        for (int w = 0; w < body.length; w++) {
            Shuffle word = body[w];
            Words.set(out, j, word.squeeze2(Words.get(in, i + WORD * w)));
            j += word.count;
        }
        i += WORD * body.length;
        long end = secondLast.squeeze2(Words.get(in, i - WORD));
        finish(out, j, end, last.squeeze2(Words.get(in, i)));
    }

    @Override
    void unpuncture(byte[] in, int from, byte[] out, int to) {
        Words.set(out, to, first.spread2(Words.get(in, from)) & first.kept);
        Words.set(out, to + longBits - WORD, last.spread2(ending(in, from, last.count)) & last.kept);
        int j = from + shortStart;
        int i = to + longStart;
        for (int w = 0; w < body.length; w++) {
            long bytes = Words.get(in, j);
            Shuffle word = body[w];
            j += word.count;
            Words.set(out, i + WORD * w, word.spread2(bytes) & word.kept);
        }
    }

    @Override
    void repeat(byte[] in, int from, byte[] out, int to) {
        Words.set(out, to, first.spread2(Words.get(in, from)));
        Words.set(out, to + longBits - WORD, last.spread2(ending(in, from, last.count)));
        int j = from + shortStart;
        int i = to + longStart;
        for (int w = 0; w < body.length; w++) {
            long bytes = Words.get(in, j);
            Shuffle word = body[w];
            j += word.count;
            Words.set(out, i + WORD * w, word.spread2(bytes));
        }
    }
}
