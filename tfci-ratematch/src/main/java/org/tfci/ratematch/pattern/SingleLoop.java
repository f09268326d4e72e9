package org.tfci.ratematch.pattern;

import java.util.List;

/**
 * A pattern of one loop, seen as runs of untouched bits with an event between each two. Every run is copied at the
 * length of the longest, so that no branch depends on the pattern.
 */
abstract class SingleLoop extends BlockPattern {
    final int eIni;
    final int ePlus;
    final int eMinus;

    /** The ramp whose value at k is the input bit of event k. */
    final long firstEvent;

    final long eventSpacing;

    SingleLoop(Loop loop, int bitsPerEvent) {
        super(loop.bits(), loop.bits() + bitsPerEvent * Loops.events(loop));
        eIni = loop.eIni();
        ePlus = loop.ePlus();
        eMinus = loop.eMinus();
        firstEvent = Loops.firstEvent(loop);
        eventSpacing = Loops.eventSpacing(loop);
    }

    @Override
    public final List<Loop> loops() {
        return List.of(new Loop(bitsIn, eIni, ePlus, eMinus));
    }

    /** Returns the most bits that lie between two events, or between an event and either end. */
    final int longestRun() {
        return Ramp.whole(eventSpacing - 1);
    }

    /** Returns how many events end a run that starts at least this many bits before the end. */
    final int eventsWithRoom(Loop loop, int room) {
        return Math.min(bitsIn, bitsOut) < room ? 0 : Math.min(events(), Loops.events(loop, bitsIn - room) + 1);
    }

    /** Undoes what follows the first events, bit by bit. */
    final void undoRest(int done, float[] in, int from, float[] out, int to) {
        boolean repeats = bitsOut > bitsIn;
        long event = firstEvent + done * eventSpacing;
        int m = done == 0 ? 0 : Ramp.whole(event - eventSpacing) + 1;
        for (int j = from + m + (repeats ? done : -done); m < bitsIn; m++) {
            if (m != Ramp.whole(event)) {
                out[to + m] = in[j++];
            } else {
                out[to + m] = repeats ? in[j++] + in[j++] : 0;
                event += eventSpacing;
            }
        }
    }

    /** Undoes the pattern with a call of {@code arraycopy} for each run. */
    final void undoLongRuns(float[] in, int from, float[] out, int to) {
        boolean repeats = bitsOut > bitsIn;
        long event = firstEvent;
        int start = 0;
        int j = from;
        for (int m = Ramp.whole(event); m < bitsIn; event += eventSpacing, m = Ramp.whole(event)) {
            System.arraycopy(in, j, out, to + start, m - start);
            j += m - start;
            out[to + m] = repeats ? in[j++] + in[j++] : 0;
            start = m + 1;
        }
        System.arraycopy(in, j, out, to + start, bitsIn - start);
    }
}
