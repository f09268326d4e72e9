package org.tfci.link;

import java.util.concurrent.atomic.AtomicLong;
import org.tfci.transport.Tti;

/** Counts frames on past the wrap of the connection frame number, for several threads that are nearly in step. */
final class FrameClock {
    private static final int CFNS = 256;
    private static final int MAX_LAG = 32;

    private final AtomicLong lead;

    /** Starts just before a frame, in the second round so that no frame's count is negative. */
    FrameClock(int cfn) {
        check(cfn);
        lead = new AtomicLong(CFNS + cfn - 1L);
    }

    static void check(int cfn) {
        Tti.MS_10.frameInTti(cfn);
    }

    /** Returns the first frame from {@code start} on that has this connection frame number. */
    static long firstFrom(long start, int cfn) {
        return start + Math.floorMod(cfn - start, CFNS);
    }

    /** Returns the furthest frame reached. */
    long lead() {
        return lead.get();
    }

    /** Returns whether a thread at this frame still keeps up. */
    boolean isRecent(long frame) {
        return frame >= lead() - MAX_LAG;
    }

    /** Returns the frame that a thread means by a connection frame number, and notes that it was reached. */
    long reach(int cfn) {
        check(cfn);
        long furthest = lead.get();
        long frame = firstFrom(furthest - MAX_LAG, cfn);
        while (frame > furthest && !lead.compareAndSet(furthest, frame)) {
            furthest = lead.get();
        }
        return frame;
    }
}
