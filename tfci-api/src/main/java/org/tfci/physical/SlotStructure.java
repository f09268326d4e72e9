package org.tfci.physical;

import java.util.List;

/**
 * Where the fields lie in each slot of an FDD link (TS 25.211). A host gets this from {@code
 * link.extension(SlotStructure.class)}, at set-up. In the uplink it describes the control part, because the data has
 * codes of its own. Implementations are immutable, and throw {@link IllegalArgumentException} for a shape that the
 * link lacks.
 */
public interface SlotStructure {
    /** Returns the name of the slot format in a frame of this shape, such as {@code 11} or {@code 11B}. */
    String slotFormat(int shape);

    /** Returns the fields of each slot that such a frame sends, in the order sent. None is empty. */
    List<SlotField> fields(int shape);
}
