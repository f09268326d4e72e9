package org.tfci.timeslot;

import org.tfci.range.Ranges;

/**
 * The frames of a multiframe in which a TDD CCTrCH exists: {@code length} in a row, every {@code period} (TS 25.331).
 * Immutable.
 *
 * @param period R: 1, 2, 4, ..., 64 frames
 * @param length L, below R; 1 if R is 1, which means every frame
 * @param offset the activation time modulo R
 */
public record Repetition(int period, int length, int offset) {
    /** No multiframe. */
    public static final Repetition EVERY_FRAME = new Repetition(1, 1, 0);

    /** Checks the ranges. */
    public Repetition {
        String source = "TS 25.331 RepetitionPeriodAndLength";
        Ranges.oneOf("period", period, source, 1, 2, 4, 8, 16, 32, 64);
        Ranges.between("length", length, 1, Math.max(1, period - 1), "below the period, " + source);
        Ranges.between("offset", offset, 0, period - 1, "below the period, " + source);
    }

    /** Returns whether the CCTrCH exists in the frame with this connection frame number. Allocates nothing. */
    public boolean includes(int cfn) {
        return Math.floorMod(cfn - offset, period) < length;
    }
}
