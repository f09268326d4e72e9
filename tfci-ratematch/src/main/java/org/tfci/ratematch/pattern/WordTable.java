package org.tfci.ratematch.pattern;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A pattern as one {@link Shuffle} for every eight places of its <i>long</i> side: the input when puncturing, and the
 * output when repeating. A <i>gap</i> is a place that the short side lacks: a dropped bit, or a copy that another
 * follows.
 *
 * <p>The words are counted from the end, and the first overlaps the second, so that no byte is left over. A squeezed
 * word is stored whole, and the next overwrites its rubbish. The last eight bytes of the short side are put together,
 * or taken apart, in a register, so nothing outside the block is touched.
 *
 * <p>Each number of stages has a class of its own. Were the loops chosen by a test, the JIT would compile them as one
 * method, and run out of registers.
 */
abstract class WordTable {
    static final int WORD = Long.BYTES;

    final int longBits;
    final int shortBits;
    final Shuffle first;

    /** Where the second word starts on the long side. */
    final int longStart;

    /** The same on the short side. */
    final int shortStart;

    /** The words after the first, but for the last one or two, which have no eight bytes of the short side ahead. */
    final Shuffle[] body;

    final Shuffle thirdLast;
    final Shuffle secondLast;
    final Shuffle last;

    WordTable(BitSet gaps, int bits, int wordsAfterBody) {
        longBits = bits;
        shortBits = bits - gaps.cardinality();
        longStart = secondWord(bits);
        shortStart = longStart - gaps.get(0, longStart).cardinality();
        first = Shuffle.of(gaps, 0);
        body = new Shuffle[(bits - longStart) / WORD - wordsAfterBody];
        Arrays.setAll(body, w -> Shuffle.of(gaps, longStart + WORD * w));
        thirdLast = Shuffle.of(gaps, bits - 3 * WORD);
        secondLast = Shuffle.of(gaps, bits - 2 * WORD);
        last = Shuffle.of(gaps, bits - WORD);
    }

    /** Returns the table of a pattern that it {@link #suits}, and that keeps a place in every three. */
    static WordTable of(BitSet gaps, int longBits, boolean repeats) {
        int stages = Shuffle.of(gaps, 0).stages();
        for (int at = secondWord(longBits); at < longBits; at += WORD) {
            stages = Math.max(stages, Shuffle.of(gaps, at).stages());
        }
        if (stages == 3 || gaps.get(longBits - 2 * WORD, longBits).cardinality() > WORD) {
            return new ThreeStageTable(gaps, longBits, repeats ? 1 : 2);
        }
        return stages == 2 ? new TwoStageTable(gaps, longBits) : new OneStageTable(gaps, longBits);
    }

    /** Returns whether there are words enough for a table, and gaps enough for it to beat copying the runs. */
    static boolean suits(int longBits, int gaps) {
        return longBits > 3 * WORD && longBits < 40L * gaps + 128;
    }

    /** Returns the memory that a table takes, with references of four bytes. */
    static int bytes(int longBits) {
        return 72 + longBits / 2;
    }

    private static int secondWord(int longBits) {
        return (longBits - 1) % WORD + 1;
    }

    /** Leaves out the gaps. */
    abstract void puncture(byte[] in, int from, byte[] out, int to);

    /** Puts zeros in the gaps. */
    abstract void unpuncture(byte[] in, int from, byte[] out, int to);

    /** Fills each gap with a copy of the next bit. */
    abstract void repeat(byte[] in, int from, byte[] out, int to);

    /** Adds each gap to the byte after it, which may be in the next word, and leaves it out. No two gaps are neighbours. */
    final void addCopies(byte[] in, int from, byte[] out, int to) {
        long bytes = Words.get(in, from);
        long gaps = bytes & ~first.kept;
        Words.set(out, to, first.squeeze3(Words.addClamped(bytes, gaps << 8)));
        long carried = (gaps >>> (Byte.SIZE * (longStart - 1))) & 0xFF;
        int i = from + longStart;
        int j = to + shortStart;
        long sums = 0;
        for (int w = 0; w < body.length; w++) {
            Shuffle word = body[w];
            bytes = Words.get(in, i + WORD * w);
            gaps = bytes & ~word.kept;
            sums = word.squeeze3(Words.addClamped(bytes, (gaps << 8) | carried));
            carried = gaps >>> 56;
            Words.set(out, j, sums);
            j += word.count;
        }
        bytes = Words.get(in, i + WORD * body.length);
        finish(out, j, sums, last.squeeze3(Words.addClamped(bytes, ((bytes & ~last.kept) << 8) | carried)));
    }

    /** Writes the last eight bytes, given the last two words squeezed, and where the last one starts. */
    final void finish(byte[] out, int lastAt, long secondLastWord, long lastWord) {
        long end = Words.append(Words.append(0, secondLastWord, secondLast.count), lastWord, last.count);
        Words.set(out, lastAt + last.count - WORD, end);
    }

    /** Returns a word that starts with the short side's last 1 to 8 bytes. */
    final long ending(byte[] in, int from, int bytes) {
        return Words.get(in, from + shortBits - WORD) >>> (Byte.SIZE * (WORD - bytes));
    }

    final long secondLastBytes(byte[] in, int from) {
        int bytes = secondLast.count + last.count;
        return bytes < WORD ? ending(in, from, bytes) : Words.get(in, from + shortBits - bytes);
    }
}
