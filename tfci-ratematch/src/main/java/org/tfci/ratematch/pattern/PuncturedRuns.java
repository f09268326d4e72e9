package org.tfci.ratematch.pattern;

import org.jspecify.annotations.Nullable;

/**
 * Undoes puncturing on {@code float} values drop by drop, if no more than one bit in three is dropped.
 *
 * <p>Every run is copied at one fixed length, by {@link Floats}. A shorter run is overshot, and the next drop and its
 * run overwrite what is too much. Each length has a loop of its own, since choosing it inside the loop loses all that
 * was gained.
 */
enum PuncturedRuns {
    THREE(3) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift - events; shift > end; shift--, event += spacing) {
                Floats.copyThree(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i++] = 0;
            }
        }
    },
    FOUR(4) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift - events; shift > end; shift--, event += spacing) {
                Floats.copyFour(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i++] = 0;
            }
        }
    },
    FIVE(5) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift - events; shift > end; shift--, event += spacing) {
                Floats.copyFive(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i++] = 0;
            }
        }
    },
    SIX(6) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift - events; shift > end; shift--, event += spacing) {
                Floats.copySix(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i++] = 0;
            }
        }
    },
    EIGHT(8) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift - events; shift > end; shift--, event += spacing) {
                Floats.copyEight(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i++] = 0;
            }
        }
    },
    TEN(10) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift - events; shift > end; shift--, event += spacing) {
                Floats.copyTen(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i++] = 0;
            }
        }
    },
    TWELVE(12) {
        @Override
        void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to) {
            long event = pattern.firstEvent;
            long spacing = pattern.eventSpacing;
            int i = to;
            for (int shift = from - to, end = shift - events; shift > end; shift--, event += spacing) {
                Floats.copyTwelve(in, i + shift, out, i);
                i = to + Ramp.whole(event);
                out[i++] = 0;
            }
        }
    };

    final int length;

    PuncturedRuns(int length) {
        this.length = length;
    }

    /**
     * Returns the first loop whose length covers every run, or null if runs are so long that {@code arraycopy} pays.
     */
    static @Nullable PuncturedRuns covering(int longestRun) {
        for (PuncturedRuns runs : values()) {
            if (longestRun <= runs.length) {
                return runs;
            }
        }
        return null;
    }

    /** Deals with the first events, and the run before each. */
    abstract void undo(SingleLoop pattern, int events, float[] in, int from, float[] out, int to);
}
