package org.tfci.cli.change;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value that two configurations do not share.
 *
 * @param place such as {@code uplink.DCH 1.crcBits}
 * @param first its text in the first, or null if it has no such value
 * @param second likewise
 */
public record Difference(
        String place, @Nullable String first, @Nullable String second) {
    /** Returns the three for JSON. */
    public Map<String, ?> fields() {
        Map<String, @Nullable String> fields = new LinkedHashMap<>();
        fields.put("place", place);
        fields.put("first", first);
        fields.put("second", second);
        return fields;
    }

    /** Returns a line that starts with {@code +} for added, {@code -} for removed or {@code ~} for changed. */
    @Override
    public String toString() {
        if (first == null) {
            return "+ " + place + ": " + second;
        }
        return second == null ? "- " + place + ": " + first : "~ " + place + ": " + first + " -> " + second;
    }
}
