package org.tfci.ratematch.pattern;

import java.util.List;
import java.util.stream.IntStream;
import org.tfci.plan.RateMatchPattern.Loop;

/** Closed forms of the loop of TS 25.212 4.2.7.5. An <i>event</i> is one dropped bit, or one extra copy. */
final class Loops {
    private Loops() {}

    /** Returns the events of the whole loop. */
    static int events(Loop loop) {
        return events(loop, loop.bits());
    }

    /** Returns the loop that does what this one does from one step up to another. */
    static Loop slice(Loop loop, int from, int to) {
        long error = loop.eIni() - (long) from * loop.eMinus() + (long) events(loop, from) * loop.ePlus();
        return new Loop(to - from, (int) error, loop.ePlus(), loop.eMinus());
    }

    /** Leaves out a parity stream that stays whole. */
    static List<Loop> active(List<Loop> loops) {
        return loops.stream().filter(loop -> loop.eMinus() > 0).toList();
    }

    /** Returns the start of the ramp whose value at k is the step of event k: (k e_plus + e_ini - 1) div e_minus. */
    static long firstEvent(Loop loop) {
        return firstEvent(loop.bits(), loop.eIni(), loop.eMinus());
    }

    static long firstEvent(int bits, int eIni, int eMinus) {
        return eMinus == 0 ? Ramp.of(bits, 1) : Ramp.of(eIni - 1, eMinus);
    }

    /** Returns that ramp's slope. */
    static long eventSpacing(Loop loop) {
        return eventSpacing(loop.ePlus(), loop.eMinus());
    }

    static long eventSpacing(int ePlus, int eMinus) {
        return eMinus == 0 ? 0 : Ramp.of(ePlus, eMinus);
    }

    /** Returns the step of each event. */
    static IntStream eventSteps(Loop loop) {
        long first = firstEvent(loop);
        long spacing = eventSpacing(loop);
        return IntStream.range(0, events(loop)).map(k -> Ramp.whole(first + k * spacing));
    }

    /** Returns the events of its first steps. */
    static int events(Loop loop, int steps) {
        return (int) Math.floorDiv((long) steps * loop.eMinus() - loop.eIni(), (long) loop.ePlus()) + 1;
    }
}
