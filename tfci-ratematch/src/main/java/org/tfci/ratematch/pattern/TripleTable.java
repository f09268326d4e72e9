package org.tfci.ratematch.pattern;

import java.util.BitSet;

/**
 * Undoes turbo puncturing on {@code float} values, a triple at a time.
 *
 * <p>Counted from a systematic bit, a triple can be punctured in four ways. Each way has its straight-line code, for
 * which the JIT checks only the two ends of a range, and the table says which comes next. A {@code switch} over more
 * ways at once is slower, for its indirect jump.
 */
final class TripleTable {
    private static final int STEP = 6;

    /** The drops before the first systematic bit, the first in the lowest bit, under a set bit that marks their end. */
    private final int head;

    /** The drops of two triples each, likewise. */
    private final byte[] steps;

    /** The drops after the last step, likewise. */
    private final int tail;

    TripleTable(BitSet drops, int bits, int systematicOffset) {
        head = dropsAt(drops, 0, systematicOffset);
        steps = new byte[(bits - systematicOffset) / STEP];
        int at = systematicOffset;
        for (int s = 0; s < steps.length; s++, at += STEP) {
            steps[s] = (byte) dropsAt(drops, at, STEP);
        }
        tail = dropsAt(drops, at, bits - at);
    }

    /** Returns the memory that a table takes. */
    static int bytes(int bits) {
        return 48 + bits / STEP;
    }

    private static int dropsAt(BitSet drops, int at, int places) {
        int found = 1 << places;
        for (int place = 0; place < places; place++) {
            found |= drops.get(at + place) ? 1 << place : 0;
        }
        return found;
    }

    void unpuncture(float[] in, int from, float[] out, int to) {
        int i = to;
        int j = from;
        for (int drops = head; drops != 1; drops >>= 1) {
            out[i++] = (drops & 1) == 0 ? in[j++] : 0;
        }
        for (int drops : steps) {
            j = triple(in, j, out, i, drops, 0b010, 0b100);
            j = triple(in, j, out, i + 3, drops, 0b010_000, 0b100_000);
            i += STEP;
        }
        for (int drops = tail; drops != 1; drops >>= 1) {
            out[i++] = (drops & 1) == 0 ? in[j++] : 0;
        }
    }

    /** Returns where the input goes on. */
    private static int triple(float[] in, int from, float[] out, int to, int drops, int second, int third) {
        int j = from;
        float a = in[j++];
        float b = (drops & second) == 0 ? in[j++] : 0;
        float c = (drops & third) == 0 ? in[j++] : 0;
        out[to] = a;
        out[to + 1] = b;
        out[to + 2] = c;
        return j;
    }
}
