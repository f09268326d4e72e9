package org.tfci.ratematch.pattern;

import java.util.BitSet;

/** Repetition whose bytes go through a table. */
final class TabledRepetition extends Repetition {
    private final WordTable table;

    TabledRepetition(Loop loop) {
        super(loop);
        BitSet firstCopies = new BitSet(bitsOut);
        int[] repeated = Loops.eventSteps(loop).toArray();
        for (int k = 0; k < repeated.length; k++) {
            firstCopies.set(repeated[k] + k);
        }
        table = ShortRunTable.suits(longestRun())
                ? new ShortRunTable(firstCopies, bitsOut, firstEvent, eventSpacing)
                : WordTable.of(firstCopies, bitsOut, true);
    }

    /** A table holds two copies of a bit at most. */
    static boolean suits(Loop loop) {
        int repeats = Loops.events(loop);
        return loop.eMinus() <= loop.ePlus() && WordTable.suits(loop.bits() + repeats, repeats);
    }

    @Override
    public void apply(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        check(bits, bitsAt, matched, matchedAt);
        table.repeat(bits, bitsAt, matched, matchedAt);
    }

    @Override
    public void undo(byte[] matched, int matchedAt, byte[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        table.addCopies(matched, matchedAt, bits, bitsAt);
    }
}
