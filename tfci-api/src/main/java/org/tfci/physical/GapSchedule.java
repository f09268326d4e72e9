package org.tfci.physical;

/** Says which frames of a link are compressed (TS 25.215 6.1.1.2). Implementations are immutable. */
public interface GapSchedule {
    /**
     * Returns the shape of a frame: 0 if it is a normal one. Allocates nothing.
     *
     * @param frame the connection frame number, counted on past 255 instead of wrapping
     */
    int shape(long frame);
}
