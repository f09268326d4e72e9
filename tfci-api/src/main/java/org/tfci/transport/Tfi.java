package org.tfci.transport;

import java.util.Arrays;
import java.util.List;
import org.tfci.range.Ranges;

/** A transport format indicator: the place of a format in its channel's list, from 0 (TS 25.302 7.1). Immutable. */
public record Tfi(int value) {
    /** The most formats that a channel can have (TS 25.331 {@code maxTF}). */
    public static final int COUNT = 32;

    /** Checks the range. */
    public Tfi {
        Ranges.between("tfi", value, 0, COUNT - 1, "TS 25.331 maxTF");
    }

    /** Returns the values as a list of TFIs. */
    public static List<Tfi> listOf(int... values) {
        return Arrays.stream(values).mapToObj(Tfi::new).toList();
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
