package com.example.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks that each channel delivers what was sent on it, bit for bit and in order. Empty TTIs do not count. */
final class Ledger {
    private final Map<Integer, List<String>> sent = new TreeMap<>();
    private final Map<Integer, List<String>> received = new HashMap<>();

    void sent(int channelId, byte[] bits) {
        enter(sent, channelId, bits);
    }

    void received(int channelId, byte[] bits) {
        enter(received, channelId, bits);
    }

    boolean balances() {
        return !sent.isEmpty() && sent.equals(received);
    }

    private static void enter(Map<Integer, List<String>> side, int channelId, byte[] bits) {
        if (bits.length > 0) {
            side.computeIfAbsent(channelId, id -> new ArrayList<>()).add(Arrays.toString(bits));
        }
    }

    @Override
    public String toString() {
        List<String> channels = new ArrayList<>();
        sent.forEach((id, ttis) -> {
            List<String> arrived = received.getOrDefault(id, List.of());
            channels.add("%d of %d on DCH %d"
                    .formatted(ttis.stream().filter(arrived::contains).count(), ttis.size(), id));
        });
        return "intact TTIs: " + String.join(", ", channels);
    }
}
