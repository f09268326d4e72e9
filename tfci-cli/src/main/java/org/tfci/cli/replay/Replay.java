package org.tfci.cli.replay;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfci.cli.capture.CaptureReader;
import org.tfci.cli.capture.Packet;
import org.tfci.cli.console.BadInputException;
import org.tfci.cli.console.Console;
import org.tfci.cli.framing.Content;
import org.tfci.cli.framing.Framing;
import org.tfci.config.Cctrch;
import org.tfci.config.Configuration;
import org.tfci.physical.Role;
import org.tfci.rrc.Change;
import org.tfci.rrc.RrcException;
import org.tfci.rrc.RrcSession;

/** One pass of a capture through a session, in constant memory. */
public final class Replay {
    private static final String UNIT = "packet";
    private static final int MAX_NAMED = 10;

    private final String name;
    private final Console console;
    private final CaptureReader reader;
    private final RrcSession session;
    private final Configuration initial;
    private final Skipped skipped = new Skipped();
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Long> remarks = new LinkedHashMap<>();
    private long undecodable;
    private long messages;
    private Optional<Instant> start = Optional.empty();

    /** Reads the capture's header. The caller closes the stream. */
    public Replay(String name, InputStream capture, RrcSession session, Console console) throws IOException {
        this.name = name;
        this.console = console;
        this.session = session;
        initial = session.configuration();
        reader = CaptureReader.open(capture);
    }

    /** Returns why a session ignored a message, if it did. */
    static Optional<String> whyIgnored(Change change) {
        return Optional.ofNullable(
                switch (change.outcome()) {
                    case REPEAT -> "repeat of an unanswered message";
                    case OTHER_PHONE -> "message for another phone";
                    case UNKNOWN_RELEASE -> "message of an unknown release";
                    case UNRELATED -> "message with no bearing on transport formats";
                    default -> null;
                });
    }

    /** Returns the next message that decodes, up to a packet's number. Other packets are only counted. */
    public Optional<Step> next(long lastPacket) throws IOException {
        while (reader.packets() < lastPacket) {
            Packet packet = reader.next().orElse(null);
            if (packet == null) {
                break;
            }
            start = start.or(packet::time);
            Content content = Framing.unwrap(packet);
            if (content instanceof Content.Other other) {
                skipped.add(other.description());
            } else if (content instanceof Content.Message message) {
                Change change = apply(message, packet.number());
                if (change != null) {
                    Optional<String> ignored = whyIgnored(change);
                    ignored.ifPresent(skipped::add);
                    return Optional.of(new Step(packet.number(), packet.time(), change, ignored.isPresent()));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the state after a packet, or after the last. */
    public Snapshot stateAfter(@Nullable Long packet) throws IOException {
        long limit = packet == null ? Long.MAX_VALUE : packet;
        Step last = null;
        for (Optional<Step> step = next(limit); step.isPresent(); step = next(limit)) {
            last = step.get();
        }
        if (packet != null && packets() < packet && !reader.isCutOff()) {
            throw new BadInputException(name + ": --at " + packet + " is past its last packet, " + packets());
        }
        return snapshot(last, packets(), packets() < limit);
    }

    /** Returns the last state that has the most dedicated channels. */
    public Snapshot busiestState() throws IOException {
        Step best = null;
        int most = 0;
        for (Optional<Step> step = next(Long.MAX_VALUE); step.isPresent(); step = next(Long.MAX_VALUE)) {
            int channels = dedicatedChannels(step.get().change().configuration());
            if (channels >= most) {
                most = channels;
                best = step.get();
            }
        }
        return snapshot(best, best == null ? packets() : best.packet(), true);
    }

    /** Returns the configuration before any message. */
    public Configuration initial() {
        return initial;
    }

    /** Returns the time of the first packet that has one. */
    public Optional<Instant> start() {
        return start;
    }

    /** Returns the number of packets read. */
    public long packets() {
        return reader.packets();
    }

    /** Returns the packets that were skipped so far. */
    public Skipped skipped() {
        return skipped;
    }

    /** Tells the user what was wrong with the capture, once all of it has been read. */
    public void noteFaults() {
        noteFaults(true);
    }

    /** Tells the user what the messages had that no configuration shows, each thing at its first packet. */
    public void noteRemarks() {
        remarks.entrySet().stream()
                .limit(MAX_NAMED)
                .forEach(remark -> note("packet " + remark.getValue() + ": " + remark.getKey()));
        if (remarks.size() > MAX_NAMED) {
            note("'tfci rrc timeline' has further such notes");
        }
    }

    private void noteFaults(boolean wholeFile) {
        if (messages == 0) {
            note((wholeFile ? "holds no UMTS RRC" : "holds no UMTS RRC up to packet " + packets())
                    + (packets() == 0 ? ", nor any other packet" : ", only " + skipped));
        }
        if (reader.isCutOff()) {
            note("warning: cut off in the middle of packet " + (packets() + 1));
        }
        faults.forEach(this::note);
        if (undecodable > faults.size()) {
            note("warning: " + (undecodable - faults.size()) + " more messages do not decode");
        }
    }

    private @Nullable Change apply(Content.Message message, long number) {
        messages++;
        try {
            Change change = session.apply(message.channel(), message.pdu(), number);
            for (String remark : change.notes()) {
                if (remarks.size() <= MAX_NAMED) {
                    remarks.putIfAbsent(remark, number);
                }
            }
            return change;
        } catch (RrcException e) {
            skipped.add("message that does not decode");
            if (++undecodable <= MAX_NAMED) {
                faults.add("warning: packet " + number + " does not decode as " + message.channel() + ": "
                        + e.getMessage());
            }
            return null;
        }
    }

    private Snapshot snapshot(@Nullable Step step, long packet, boolean wholeFile) {
        Snapshot snapshot = step == null
                ? new Snapshot(UNIT, packet, initial, Map.of(), List.of())
                : Snapshot.after(UNIT, packet, step.change());
        noteFaults(wholeFile);
        snapshot.warnings().forEach(warning -> note("warning: " + warning));
        if (messages > 0 && skipped.total() > 0) {
            note("skipped " + skipped.total() + " of " + packets() + " packets: " + skipped);
        }
        return snapshot;
    }

    private void note(String text) {
        console.note(name + ": " + text);
    }

    private static int dedicatedChannels(Configuration configuration) {
        int channels = 0;
        for (Role role : List.of(Role.UPLINK, Role.DOWNLINK)) {
            for (Cctrch cctrch : configuration.cctrchs(role)) {
                channels += cctrch.transport().channels().size();
            }
        }
        return channels;
    }

    /**
     * One message, and what it did.
     *
     * @param ignored whether it counts as skipped
     */
    public record Step(long packet, Optional<Instant> time, Change change, boolean ignored) {}
}
