package com.example.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.tfci.rrc.RrcChannel;

/** An RRC message, and the frame in which both ends have it. */
record Message(int frame, RrcChannel channel, String hex) {
    /** Reads lines such as {@code 400 UL_DCCH ed5336899bc020}. The first sets the call up, and the last ends it. */
    static List<Message> readAll(Path file) throws IOException {
        List<Message> messages = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] words = line.strip().split("\\s+", -1);
                if (words.length != 3) {
                    throw new IOException(file + ": expected a frame, a channel and hex, but got: " + line);
                }
                messages.add(new Message(Integer.parseInt(words[0]), RrcChannel.valueOf(words[1]), words[2]));
            }
        }
        if (messages.size() < 2) {
            throw new IOException(file + ": a call needs at least a first and a last message");
        }
        return messages;
    }

    byte[] pdu() {
        return HexFormat.of().parseHex(hex);
    }
}
