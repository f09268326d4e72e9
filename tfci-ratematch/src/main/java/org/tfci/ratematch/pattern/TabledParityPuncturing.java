package org.tfci.ratematch.pattern;

import java.util.BitSet;

/** Turbo puncturing through tables. */
final class TabledParityPuncturing extends ParityPuncturing {
    private final WordTable words;
    private final TripleTable triples;

    TabledParityPuncturing(int bits, Loop first, int firstOffset, Loop second, int secondOffset) {
        super(bits, first, firstOffset, second, secondOffset);
        BitSet drops = new BitSet(bits);
        Loops.eventSteps(first).forEach(triple -> drops.set(3 * triple + firstOffset));
        Loops.eventSteps(second).forEach(triple -> drops.set(3 * triple + secondOffset));
        words = WordTable.of(drops, bits, false);
        triples = new TripleTable(drops, bits, 3 - firstOffset - secondOffset);
    }

    @Override
    public void apply(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        check(bits, bitsAt, matched, matchedAt);
        words.puncture(bits, bitsAt, matched, matchedAt);
    }

    @Override
    public void undo(byte[] matched, int matchedAt, byte[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        words.unpuncture(matched, matchedAt, bits, bitsAt);
    }

    @Override
    public void undo(float[] matched, int matchedAt, float[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        triples.unpuncture(matched, matchedAt, bits, bitsAt);
    }
}
