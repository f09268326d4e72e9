package org.tfci.physical;

import org.tfci.field.ConfigurationException;

/**
 * The idle slots of one compressed frame (TS 25.212 4.4). A transmission gap that spans two frames is one of these in
 * each. Immutable.
 *
 * @param firstSlot the first idle slot of this frame, 0 to 14
 * @param slots the number of idle slots, at most 7
 */
public record Gap(int firstSlot, int slots) {
    /** A normal frame. */
    public static final Gap NONE = new Gap(0, 0);

    private static final int FRAME_SLOTS = 15;
    private static final int MAX_IDLE = 7;

    /** Checks that the gap lies in the frame, and leaves it 8 slots. */
    public Gap {
        if (firstSlot < 0 || slots < 0 || slots > FRAME_SLOTS - firstSlot) {
            throw new ConfigurationException(
                    "", "a gap lies in slots 0 to 14, but this one has " + slots + " slots from slot " + firstSlot);
        }
        if (slots > MAX_IDLE) {
            throw new ConfigurationException(
                    "",
                    "a frame has at most 7 idle slots (TS 25.212 4.4.4), but this gap leaves " + slots + " from slot "
                            + firstSlot);
        }
    }

    /** Returns N<sub>tr</sub>, the number of slots that are sent. */
    public int sentSlots() {
        return FRAME_SLOTS - slots;
    }

    /** Returns whether a slot is idle. */
    public boolean contains(int slot) {
        return slot >= firstSlot && slot < firstSlot + slots;
    }
}
