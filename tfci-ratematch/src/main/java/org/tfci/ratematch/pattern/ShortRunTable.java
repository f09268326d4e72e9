package org.tfci.ratematch.pattern;

import java.util.BitSet;

/** A repetition whose runs each fill most of a word. Copying a word for each run then beats shuffling. */
final class ShortRunTable extends TwoStageTable {
    private final long firstEvent;
    private final long eventSpacing;

    ShortRunTable(BitSet gaps, int bits, long firstEvent, long eventSpacing) {
        super(gaps, bits);
        this.firstEvent = firstEvent;
        this.eventSpacing = eventSpacing;
    }

    /** A run is copied with the repeated bits at both its ends, which so go out twice. */
    static boolean suits(int longestRun) {
        return longestRun >= 3 && longestRun + 2 <= WORD;
    }

    /** The runs that start in the last seven bits give fewer than sixteen, which the last two shuffles write. */
    @Override
    void repeat(byte[] in, int from, byte[] out, int to) {
        Words.set(out, to, Words.get(in, from));
        long event = firstEvent;
        long spacing = eventSpacing;
        int limit = from + shortBits - WORD;
        int shift = to - from;
        for (int i = from + Ramp.whole(event); i <= limit; event += spacing, i = from + Ramp.whole(event)) {
            shift++;
            Words.set(out, i + shift, Words.get(in, i));
        }
        Words.set(out, to + longBits - 2 * WORD, secondLast.spread2(secondLastBytes(in, from)));
        Words.set(out, to + longBits - WORD, last.spread2(ending(in, from, last.count)));
    }
}
