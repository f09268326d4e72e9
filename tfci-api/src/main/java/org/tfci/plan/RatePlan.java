package org.tfci.plan;

import java.util.List;

/** The outcome of rate matching for every combination of a set, in one kind of frame (TS 25.212 4.2.7). Immutable. */
public final class RatePlan {
    private final List<FramePlan> frames;
    private final List<Shortfall> shortfalls;

    private RatePlan(List<FramePlan> frames, List<Shortfall> shortfalls) {
        this.frames = List.copyOf(frames);
        this.shortfalls = List.copyOf(shortfalls);
    }

    /** Returns a plan. Each combination is in one of the two lists, and each list is by ascending TFCI. */
    public static RatePlan of(List<FramePlan> frames, List<Shortfall> shortfalls) {
        return new RatePlan(frames, shortfalls);
    }

    /** Returns the combinations that can be carried, by ascending TFCI. */
    public List<FramePlan> frames() {
        return frames;
    }

    /** Returns those that cannot, by ascending TFCI. */
    public List<Shortfall> shortfalls() {
        return shortfalls;
    }
}
