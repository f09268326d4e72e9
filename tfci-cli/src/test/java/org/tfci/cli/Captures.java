package org.tfci.cli;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Writes captures byte by byte, and takes the plain ones apart. */
final class Captures {
    static final String EXAMPLE = "examples/voice-call.pcap";
    static final int RAW_IPV4 = 228;

    private Captures() {}

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    static byte[] gsmtap(int type, int subType, byte[] message) {
        return Bytes.concat(hex("0204%02x00 00000000 00000000 %02x000000".formatted(type, subType)), message);
    }

    static byte[] udp(int port, byte[] payload) {
        return Bytes.concat(hex("1279 %04x %04x 0000".formatted(port, 8 + payload.length)), payload);
    }

    static byte[] ipv4(int protocol, byte[] payload) {
        return Bytes.concat(
                hex("4500%04x 00004000 40%02x0000 7f000001 7f000001".formatted(20 + payload.length, protocol)),
                payload);
    }

    static byte[] ipv6(int nextHeader, byte[] payload) {
        return Bytes.concat(hex("60000000 %04x %02x 40".formatted(payload.length, nextHeader)), new byte[32], payload);
    }

    /** Returns a GSMTAP frame as a packet of raw IPv4. */
    static byte[] packet(byte[] gsmtap) {
        return ipv4(17, udp(4729, gsmtap));
    }

    /** Returns a little-endian file in microseconds, with a packet in each second. */
    static byte[] pcap(int linkType, List<byte[]> packets) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(pcapHeader(LITTLE_ENDIAN, 0xA1B2C3D4, linkType));
        for (int i = 0; i < packets.size(); i++) {
            file.writeBytes(pcapRecord(LITTLE_ENDIAN, i, 0, packets.get(i)));
        }
        return file.toByteArray();
    }

    static byte[] pcapHeader(ByteOrder order, int magic, int linkType) {
        return Bytes.concat(ints(order, magic), shorts(order, 2, 4), ints(order, 0, 0, 65535, linkType));
    }

    static byte[] pcapRecord(ByteOrder order, int seconds, int fraction, byte[] packet) {
        return Bytes.concat(ints(order, seconds, fraction, packet.length, packet.length), packet);
    }

    static byte[] block(ByteOrder order, int type, byte[]... parts) {
        byte[] body = padded(Bytes.concat(parts));
        return Bytes.concat(ints(order, type, body.length + 12), body, ints(order, body.length + 12));
    }

    static byte[] section(ByteOrder order) {
        return block(order, 0x0A0D0D0A, ints(order, 0x1A2B3C4D), shorts(order, 1, 0), ints(order, -1, -1));
    }

    static byte[] interfaceBlock(ByteOrder order, int linkType, byte[]... options) {
        return block(order, 1, shorts(order, linkType, 0), ints(order, 0), Bytes.concat(options));
    }

    static byte[] option(ByteOrder order, int code, byte[] value) {
        return Bytes.concat(shorts(order, code, value.length), padded(value));
    }

    static byte[] enhancedPacket(ByteOrder order, int source, long ticks, byte[] packet, byte[]... options) {
        byte[] fields = ints(order, source, (int) (ticks >>> 32), (int) ticks, packet.length, packet.length);
        return block(order, 6, fields, padded(packet), Bytes.concat(options));
    }

    static byte[] ints(ByteOrder order, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(order);
        Arrays.stream(values).forEach(bytes::putInt);
        return bytes.array();
    }

    static byte[] shorts(ByteOrder order, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(order);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the GSMTAP frames of a little-endian pcap file of Ethernet or raw IPv4. */
    static List<byte[]> frames(Path file) {
        ByteBuffer bytes = ByteBuffer.wrap(read(file)).order(LITTLE_ENDIAN);
        int headers = bytes.getInt(20) == 1 ? 42 : 28;
        List<byte[]> frames = new ArrayList<>();
        for (int at = 24; at < bytes.limit(); at += 16 + bytes.getInt(at + 8)) {
            frames.add(Arrays.copyOfRange(bytes.array(), at + 16 + headers, at + 16 + bytes.getInt(at + 8)));
        }
        return frames;
    }

    /** Returns the example's nine frames: connection (1-3), voice bearer (4, 5), its release (6, 7) and the end. */
    static List<byte[]> call() {
        return frames(Path.of(EXAMPLE));
    }

    static byte[] ofFrames(List<byte[]> frames) {
        return pcap(RAW_IPV4, frames.stream().map(Captures::packet).toList());
    }

    static byte[] tag(int tag, byte[] value) {
        return Bytes.concat(shorts(BIG_ENDIAN, tag, value.length), value);
    }

    private static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4);
    }
}
