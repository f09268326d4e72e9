package org.tfci.link;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.tfci.config.Split;
import org.tfci.transport.Tti;

/** One change of a {@link LinkSchedule}: the frame at which it starts, and whether it does, are the same for all threads. */
final class Activation {
    private static final long NOT_YET = Long.MAX_VALUE;
    private static final long UNFIXED = -1;

    private final Link link;
    private final FrameClock clock;
    private final AtomicLong start = new AtomicLong(NOT_YET);
    private final AtomicReference<Fate> fate = new AtomicReference<>(Fate.PENDING);

    /** Frames from one common TTI boundary to the next. It is written before {@link #start}, and read after it. */
    private int period = 1;

    /** The frame that was asked for, published in the same way. */
    private long earliest;

    Activation(Link link, FrameClock clock) {
        this.link = requireNonNull(link);
        this.clock = clock;
    }

    Link link() {
        return link;
    }

    /** Starts at the first common TTI boundary from a frame on that no thread has reached. */
    void start(long frame, Link before) {
        period = longestTti(before, link);
        earliest = frame;
        start.set(UNFIXED);
        fixStart();
    }

    /** Returns whether a frame uses this link. Once one does, the change cannot be withdrawn. */
    boolean take(long frame) {
        return frame >= fixStart() && (fate.compareAndSet(Fate.PENDING, Fate.TAKEN) || fate.get() == Fate.TAKEN);
    }

    boolean withdraw() {
        return fate.compareAndSet(Fate.PENDING, Fate.WITHDRAWN);
    }

    /**
     * Whoever sees {@link #UNFIXED} first turns it into a frame. A thread moves the clock before it looks here, so every
     * frame that went out on the old link lies before that one.
     *
     * @return the frame, or {@link #NOT_YET}. Reading {@link #start} again instead could find it newly {@link #UNFIXED}
     */
    private long fixStart() {
        long seen = start.get();
        if (seen != UNFIXED) {
            return seen;
        }
        start.compareAndSet(UNFIXED, boundaryFrom(Math.max(earliest, clock.lead() + 1)));
        return start.get();
    }

    private long boundaryFrom(long frame) {
        return frame + Math.floorMod(-frame, period);
    }

    private static int longestTti(Link before, Link after) {
        return Stream.of(before.cctrch(), after.cctrch())
                .flatMap(c -> Stream.concat(Stream.of(c.transport()), c.split().map(Split::dsch).stream()))
                .flatMap(set -> set.ttis().stream())
                .mapToInt(Tti::frames)
                .max()
                .orElse(1);
    }

    private enum Fate {
        PENDING,
        TAKEN,
        WITHDRAWN
    }
}
