package org.tfci.rrcbridge.transport;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tfci.physical.Role;
import org.tfci.rrcbridge.per.Value;

/** The radio bearers, and the transport channels that their logical channels may use (TS 25.331 10.3.4.21). */
final class Bearers {
    private final Map<Integer, Mapping> mappings;

    Bearers() {
        mappings = new HashMap<>();
    }

    Bearers(Bearers other) {
        mappings = new HashMap<>(other.mappings);
    }

    /** Applies the bearer lists among a message's elements. */
    void apply(Value elements) {
        for (Value released : elements.items("rb-InformationReleaseList")) {
            mappings.remove(released.integer());
        }
        elements.items("srb-InformationSetupList").forEach(this::map);
        elements.items("rab-InformationSetupList").forEach(this::setUp);
        elements.find("rab-InformationSetup").ifPresent(this::setUp);
        elements.items("rb-InformationReconfigList").forEach(this::map);
        elements.items("rb-InformationAffectedList").forEach(this::map);
    }

    /** Applies a {@code RAB-InformationSetup}. */
    void setUp(Value accessBearer) {
        accessBearer.get("rb-InformationSetupList").items().forEach(this::map);
    }

    private void map(Value bearer) {
        int id = bearer.optionalInteger("rb-Identity").orElseGet(this::smallestUnusedIdentity);
        bearer.find("rb-MappingInfo").ifPresent(options -> mappings.put(id, mapping(options.items())));
    }

    private int smallestUnusedIdentity() {
        int id = 1;
        while (mappings.containsKey(id)) {
            id++;
        }
        return id;
    }

    /** Returns how many logical channels share a transport channel, taking each bearer's option with the most. */
    int logicalChannels(Role direction, ChannelId channel) {
        int count = 0;
        for (Mapping mapping : mappings.values()) {
            for (ChannelId used : direction == Role.UPLINK ? mapping.uplink() : mapping.downlink()) {
                count += used.equals(channel) ? 1 : 0;
            }
        }
        return count;
    }

    private static Mapping mapping(List<Value> options) {
        return new Mapping(most(options, Bearers::uplinkChannels), most(options, Bearers::downlinkChannels));
    }

    /** Lists each transport channel as often as any one option does. */
    private static List<ChannelId> most(List<Value> options, Function<Value, List<ChannelId>> reader) {
        List<ChannelId> most = new ArrayList<>();
        for (Value option : options) {
            List<ChannelId> channels = reader.apply(option);
            channels.forEach(most::remove);
            most.addAll(channels);
        }
        return most;
    }

    private static List<ChannelId> uplinkChannels(Value option) {
        List<Value> logicalChannels = option.find("ul-LogicalChannelMappings", "oneLogicalChannel")
                .map(List::of)
                .orElseGet(() ->
                        option.items("ul-LogicalChannelMappings", "twoLogicalChannels", "ul-LogicalChannelMapping"));
        List<ChannelId> channels = new ArrayList<>();
        for (Value logical : logicalChannels) {
            logical.find("ul-TrCH-Type", "dch-rach-usch")
                    .orElse(logical)
                    .find("ul-TransportChannelType", "dch")
                    .ifPresent(id -> channels.add(ChannelId.dch(id)));
        }
        return channels;
    }

    private static List<ChannelId> downlinkChannels(Value option) {
        List<ChannelId> channels = new ArrayList<>();
        for (Value logical : option.items("dl-LogicalChannelMappingList")) {
            Value type = logical.get("dl-TransportChannelType").chosen();
            switch (type.name()) {
                case "dch" -> channels.add(ChannelId.dch(type));
                case "dsch" -> channels.add(ChannelId.dsch(type));
                default -> {
                    type.search("dch-transport-ch-id").ifPresent(id -> channels.add(ChannelId.dch(id)));
                    type.find("dsch-transport-ch-id").ifPresent(id -> channels.add(ChannelId.dsch(id)));
                }
            }
        }
        return channels;
    }

    private record Mapping(List<ChannelId> uplink, List<ChannelId> downlink) {}
}
