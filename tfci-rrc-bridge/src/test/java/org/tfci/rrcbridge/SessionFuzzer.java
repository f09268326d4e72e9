package org.tfci.rrcbridge;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import org.tfci.rrc.RrcChannel;
import org.tfci.testing.Corpus;

/**
 * Fuzzes the PER decoder and the session. An input is a run of messages, each a byte for its channel, two for its
 * length, and its content.
 */
public final class SessionFuzzer {
    private static final List<RrcChannel> CHANNELS = List.of(RrcChannel.values());
    private static final int HEADER_BYTES = 3;

    private SessionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        TwinSessions sessions = new TwinSessions();
        for (ByteBuffer rest = ByteBuffer.wrap(input); rest.remaining() >= HEADER_BYTES; ) {
            RrcChannel channel = CHANNELS.get(Byte.toUnsignedInt(rest.get()) % CHANNELS.size());
            int length = rest.getChar();
            byte[] pdu = new byte[Math.min(length, rest.remaining())];
            rest.get(pdu);
            sessions.offer(new Packet(channel, pdu));
        }
    }

    /** Writes the constructed cases, and a random message of each release branch and each channel, to a folder. */
    public static void main(String[] folder) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (Path capture : Corpus.constructedCaptures()) {
            seeds.add(input(Packet.read(capture).values()));
        }
        RandomMessages messages = new RandomMessages(new Random(1));
        Packet setup = Sketches.setup();
        for (Release release : Release.all()) {
            seeds.add(input(List.of(setup, messages.next(release.channel(), release.path()))));
        }
        for (int i = 0; i < 10 * CHANNELS.size(); i++) {
            seeds.add(input(List.of(setup, messages.next(CHANNELS.get(i % CHANNELS.size()), List.of()))));
        }
        Corpus.write(seeds, folder[0]);
    }

    private static byte[] input(Collection<Packet> packets) {
        ByteArrayDataOutput input = ByteStreams.newDataOutput();
        for (Packet packet : packets) {
            input.writeByte(CHANNELS.indexOf(packet.channel()));
            input.writeShort(packet.pdu().length);
            input.write(packet.pdu());
        }
        return input.toByteArray();
    }
}
