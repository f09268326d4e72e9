package org.tfci.ratematch.pattern;

import org.jspecify.annotations.Nullable;

/** Undoes a repetition on {@code float} values repeat by repeat, in the manner of {@link PuncturedRuns}. */
enum RepeatedRuns {
    TWO(2) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift + events; shift < end; shift++, event += spacing) {
                Floats.copyTwo(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i] = in[i + shift] + in[i + shift + 1];
                i++;
            }
        }
    },
    THREE(3) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift + events; shift < end; shift++, event += spacing) {
                Floats.copyThree(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i] = in[i + shift] + in[i + shift + 1];
                i++;
            }
        }
    },
    FOUR(4) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift + events; shift < end; shift++, event += spacing) {
                Floats.copyFour(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i] = in[i + shift] + in[i + shift + 1];
                i++;
            }
        }
    },
    SIX(6) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift + events; shift < end; shift++, event += spacing) {
                Floats.copySix(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i] = in[i + shift] + in[i + shift + 1];
                i++;
            }
        }
    },
    EIGHT(8) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift + events; shift < end; shift++, event += spacing) {
                Floats.copyEight(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i] = in[i + shift] + in[i + shift + 1];
                i++;
            }
        }
    };

    final int length;

    RepeatedRuns(int length) {
        this.length = length;
    }

    /**
     * Returns the first loop whose length covers every run, or null if runs are so long that {@code arraycopy} pays.
     */
    static @Nullable RepeatedRuns covering(int longestRun) {
        for (RepeatedRuns runs : values()) {
            if (longestRun <= runs.length) {
                return runs;
            }
        }
        return null;
    }

    /** Deals with the first events, and the run before each. */
    abstract void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to);
}
