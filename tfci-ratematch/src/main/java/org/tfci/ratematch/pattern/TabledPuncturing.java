package org.tfci.ratematch.pattern;

import java.util.BitSet;

/** Puncturing whose bytes go through a table. */
final class TabledPuncturing extends Puncturing {
    private final WordTable table;

    TabledPuncturing(Loop loop) {
        super(loop);
        BitSet drops = new BitSet(bitsIn);
        Loops.eventSteps(loop).forEach(drops::set);
        table = WordTable.of(drops, bitsIn, false);
    }

    /** With more drops than one in two, visiting the bits that stay is faster. */
    static boolean suits(Loop loop) {
        return 2L * loop.eMinus() <= loop.ePlus() && WordTable.suits(loop.bits(), Loops.events(loop));
    }

    @Override
    public void apply(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        check(bits, bitsAt, matched, matchedAt);
        table.puncture(bits, bitsAt, matched, matchedAt);
    }

    @Override
    public void undo(byte[] matched, int matchedAt, byte[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        table.unpuncture(matched, matchedAt, bits, bitsAt);
    }
}
