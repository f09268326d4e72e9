package org.tfci.timeslot;

import org.tfci.range.Ranges;

/**
 * A node of the code tree (TS 25.223 6.2), written Q/k. Immutable.
 *
 * @param spreadingFactor Q: 1, 2, 4, 8 or 16
 * @param code k, from 1 to Q
 */
public record ChannelisationCode(int spreadingFactor, int code) {
    /** The largest spreading factor of TDD. */
    public static final int MAX_SPREADING_FACTOR = 16;

    /** Checks the ranges. */
    public ChannelisationCode {
        Ranges.oneOf("spreadingFactor", spreadingFactor, "TS 25.223 6.2", 1, 2, 4, 8, MAX_SPREADING_FACTOR);
        Ranges.between("code", code, 1, spreadingFactor, "the codes of SF " + spreadingFactor + ", TS 25.223 6.2");
    }

    @Override
    public String toString() {
        return spreadingFactor + "/" + code;
    }
}
