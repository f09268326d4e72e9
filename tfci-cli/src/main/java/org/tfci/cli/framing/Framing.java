package org.tfci.cli.framing;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.tfci.cli.capture.Packet;

/** Takes a packet's layers off, from the link type down to UDP. Checksums are not checked: most writers leave them 0. */
public final class Framing {
    static final Content MALFORMED = new Content.Other("malformed headers");

    private static final Content CUT_SHORT = new Content.Other("cut short by the snapshot length");
    private static final Content FRAGMENT = new Content.Other("IP fragment");
    private static final int GSMTAP_PORT = 4729;
    private static final int UDP_HEADER = 8;

    private Framing() {}

    /** Returns the RRC message in a packet, or what it holds instead. */
    public static Content unwrap(Packet packet) {
        ByteBuffer bytes = packet.bytes();
        boolean whole = packet.whole();
        try {
            return switch (packet.linkType()) {
                case 0, 108 -> ip(after(bytes, 4), whole); // BSD loopback
                case 1 -> etherType(bytes.getChar(12), after(bytes, 14), whole);
                case 101, 228, 229 -> ip(bytes, whole);
                case 113 -> etherType(bytes.getChar(14), after(bytes, 16), whole); // Linux cooked
                case 252 -> whole ? ExportedPdu.unwrap(bytes) : CUT_SHORT;
                case 276 -> etherType(bytes.getChar(0), after(bytes, 20), whole); // Linux cooked, version 2
                default -> new Content.Other("link type " + packet.linkType());
            };
        } catch (IndexOutOfBoundsException e) {
            return whole ? MALFORMED : CUT_SHORT;
        }
    }

    /** Returns what follows a header, or throws {@link IndexOutOfBoundsException} like any read past the end. */
    static ByteBuffer after(ByteBuffer bytes, int header) {
        return bytes.slice(header, bytes.limit() - header);
    }

    static int unsigned(ByteBuffer bytes, int index) {
        return Byte.toUnsignedInt(bytes.get(index));
    }

    private static Content etherType(char outer, ByteBuffer bytes, boolean whole) {
        char type = outer;
        int tags = 0;
        for (; type == 0x8100 || type == 0x88A8 || type == 0x9100; tags += 4) { // VLAN
            type = bytes.getChar(tags + 2);
        }
        return type == 0x0800 || type == 0x86DD
                ? ip(after(bytes, tags), whole)
                : new Content.Other("EtherType 0x" + HexFormat.of().toHexDigits(type));
    }

    private static Content ip(ByteBuffer bytes, boolean whole) {
        return switch (unsigned(bytes, 0) >> 4) {
            case 4 -> ipv4(bytes, whole);
            case 6 -> ipv6(bytes, whole);
            default -> new Content.Other("not IP");
        };
    }

    private static Content ipv4(ByteBuffer bytes, boolean whole) {
        int header = 4 * (bytes.get(0) & 0xF);
        if (header < 20) {
            return MALFORMED;
        }
        boolean moreFragmentsOrOffset = (bytes.getChar(6) & 0x3FFF) != 0;
        return moreFragmentsOrOffset ? FRAGMENT : transport(unsigned(bytes, 9), after(bytes, header), whole);
    }

    private static Content ipv6(ByteBuffer bytes, boolean whole) {
        int next = unsigned(bytes, 6);
        int at = 40;
        while (true) {
            int length;
            switch (next) {
                case 0, 43, 60 -> length = 8 * (unsigned(bytes, at + 1) + 1); // hop-by-hop, routing, destination
                case 44 -> {
                    if ((bytes.getChar(at + 2) & 0xFFF9) != 0) {
                        return FRAGMENT;
                    }
                    length = 8;
                }
                default -> {
                    return transport(next, after(bytes, at), whole);
                }
            }
            next = unsigned(bytes, at);
            at += length;
        }
    }

    private static Content transport(int protocol, ByteBuffer bytes, boolean whole) {
        return switch (protocol) {
            case 17 -> udp(bytes, whole);
            case 1, 58 -> new Content.Other("ICMP");
            case 6 -> new Content.Other("TCP");
            case 132 -> new Content.Other("SCTP");
            default -> new Content.Other("IP protocol " + protocol);
        };
    }

    /** UDP's length drops Ethernet's padding. Where a writer left it 0 or too large, the record's own length counts. */
    private static Content udp(ByteBuffer bytes, boolean whole) {
        if (bytes.getChar(2) != GSMTAP_PORT) {
            return new Content.Other("UDP to a port other than " + GSMTAP_PORT);
        }
        int length = bytes.getChar(4);
        if (length >= UDP_HEADER && length <= bytes.limit()) {
            return Gsmtap.unwrap(bytes.slice(UDP_HEADER, length - UDP_HEADER));
        }
        return whole ? Gsmtap.unwrap(after(bytes, UDP_HEADER)) : CUT_SHORT;
    }
}
