package org.tfci.rrcbridge.session;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.tfci.config.Cctrch;
import org.tfci.config.Configuration;
import org.tfci.physical.Role;
import org.tfci.rrcbridge.broadcast.Cell;

/** What a session shows between two messages. All the changes that leave it as it is share one. */
record Snapshot(Configuration configuration, List<String> warnings, Map<String, Long> origins) {
    /** What a session shows before its first message. */
    static final Snapshot INITIAL = new Snapshot(
            Configuration.builder().unknown(Role.UPLINK).unknown(Role.DOWNLINK).build(), List.of(), Map.of());

    /** Returns the snapshot that follows this one. It has the same configuration, as an instance, if that is equal. */
    Snapshot next(Phone phone, Cell cell, OptionalLong cellOrigin) {
        Configuration.Builder builder = Configuration.builder();
        List<String> reasons = new ArrayList<>();
        phone.missedRequest().ifPresent(reasons::add);
        phone.connection().describe(builder, reasons);
        cell.describe(builder, reasons);
        Configuration built = builder.build();

        Map<String, Long> numbers = new LinkedHashMap<>();
        for (String part : parts(built)) {
            Long number = phone.connection().origins().get(part);
            if (number != null) {
                numbers.put(part, number);
            }
        }
        cellOrigin.ifPresent(number -> numbers.put("common", number));
        return new Snapshot(
                built.equals(configuration) ? configuration : built,
                ImmutableSet.copyOf(reasons).asList(),
                Collections.unmodifiableMap(numbers));
    }

    /** Names the parts of the connection that a configuration shows. */
    private static List<String> parts(Configuration configuration) {
        List<String> parts = new ArrayList<>(List.of("state", "compressedMode"));
        configuration.uplink().ifPresent(cctrch -> addParts(cctrch, parts));
        configuration.downlink().ifPresent(cctrch -> addParts(cctrch, parts));
        return parts;
    }

    private static void addParts(Cctrch cctrch, List<String> parts) {
        String prefix = cctrch.role() + ".";
        cctrch.physical().ifPresent(known -> parts.add(prefix + "physical"));
        cctrch.transport().channels().forEach(channel -> parts.add(prefix + channel));
        if (cctrch.transport().combinationsKnown()) {
            parts.add(prefix + "combinations");
            parts.add(prefix + "allowedTfcis");
        }
        cctrch.split().ifPresent(split -> {
            parts.add(prefix + "split");
            split.dsch().channels().forEach(channel -> parts.add(prefix + channel));
        });
    }
}
