package org.tfci.rrcbridge;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tfci.rrc.Change;
import org.tfci.rrc.RrcChannel;
import org.tfci.rrc.RrcSession;
import org.tfci.testing.Shared;

/** One RRC message, and the channel that carried it. */
@SuppressWarnings("ArrayRecordComponent") // Packets are never compared.
record Packet(RrcChannel channel, byte[] pdu) {
    private static final Map<Integer, RrcChannel> GSMTAP_SUBTYPES = Map.of(
            0,
            RrcChannel.DL_DCCH,
            1,
            RrcChannel.UL_DCCH,
            2,
            RrcChannel.DL_CCCH,
            3,
            RrcChannel.UL_CCCH,
            7,
            RrcChannel.BCCH_FACH,
            8,
            RrcChannel.BCCH_BCH,
            11,
            RrcChannel.HANDOVER,
            13,
            RrcChannel.BCCH_BCH,
            21,
            RrcChannel.SIB5,
            22,
            RrcChannel.SIB5BIS);

    /** Returns the folders of the shared cases, such as {@code real/whole-sib5}. */
    static List<String> cases() throws IOException {
        Path cases = Shared.path("rrc/cases");
        try (Stream<Path> files = Files.walk(cases)) {
            return files.filter(file -> file.endsWith("capture.pcap"))
                    .map(file -> cases.relativize(file.getParent()).toString())
                    .sorted()
                    .toList();
        }
    }

    /** Returns a case's RRC messages by packet number. The cases are little-endian pcap files of GSMTAP over IPv4. */
    static SortedMap<Integer, Packet> read(String name) throws IOException {
        return read(Shared.path("rrc/cases/" + name + "/capture.pcap"));
    }

    static SortedMap<Integer, Packet> read(Path capture) throws IOException {
        byte[] bytes = Files.readAllBytes(capture);
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int linkHeader = file.getInt(20) == 1 ? 14 : 0;
        SortedMap<Integer, Packet> packets = new TreeMap<>();
        for (int record = 24, number = 1; record + 16 <= bytes.length; number++) {
            int end = record + 16 + file.getInt(record + 8);
            int gsmtap = record + 16 + linkHeader + 28;
            if (end <= bytes.length
                    && bytes[gsmtap + 2] == 12
                    && GSMTAP_SUBTYPES.containsKey((int) bytes[gsmtap + 12])) {
                byte[] pdu = Arrays.copyOfRange(bytes, gsmtap + 4 * bytes[gsmtap + 1], end);
                packets.put(number, new Packet(GSMTAP_SUBTYPES.get((int) bytes[gsmtap + 12]), pdu));
            }
            record = end;
        }
        return packets;
    }

    Change applyTo(RrcSession session) {
        return session.apply(channel, pdu);
    }

    @Override
    public String toString() {
        return channel + " " + HexFormat.of().formatHex(pdu);
    }
}
