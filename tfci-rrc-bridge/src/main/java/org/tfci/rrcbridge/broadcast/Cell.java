package org.tfci.rrcbridge.broadcast;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfci.config.Configuration;
import org.tfci.physical.Role;
import org.tfci.rrc.RrcChannel;
import org.tfci.rrc.RrcException;
import org.tfci.rrcbridge.message.Messages;
import org.tfci.rrcbridge.message.Report;
import org.tfci.rrcbridge.per.BitString;
import org.tfci.rrcbridge.per.Value;

/** The newest whole SIB5 or SIB5bis, and the segments of the next. */
public final class Cell {
    private final Map<RrcChannel, Segments> underWay = new EnumMap<>(RrcChannel.class);
    private BitString block = BitString.EMPTY;
    private @Nullable CommonChannels channels;

    /** Why the last block was discarded. It matters only until there is a whole one. */
    private @Nullable String loss;

    /** Starts with nothing known. */
    public Cell() {}

    /** Makes a copy that changes on its own. */
    public Cell(Cell other) {
        underWay.putAll(other.underWay);
        block = other.block;
        channels = other.channels;
        loss = other.loss;
    }

    /** Returns the segments and whole blocks of SIB5 and SIB5bis in a {@code SystemInformation} message, in order. */
    public static List<Value> segmentsIn(Value message) {
        List<Value> segments = new ArrayList<>();
        collect(message.get("payload").chosen(), segments);
        return segments;
    }

    private static void collect(Value payload, List<Value> segments) {
        if (!payload.has("sib-Type")) {
            payload.parts().forEach(part -> collect(part, segments));
        } else if (kind(payload).isPresent()) {
            segments.add(payload);
        }
    }

    private static Optional<RrcChannel> kind(Value segment) {
        return switch (segment.get("sib-Type").label()) {
            case "systemInformationBlockType5" -> Optional.of(RrcChannel.SIB5);
            case "systemInformationBlockType5bis" -> Optional.of(RrcChannel.SIB5BIS);
            default -> Optional.empty();
        };
    }

    /**
     * Takes one result of {@link #segmentsIn}.
     *
     * @throws RrcException if it ends a block that does not decode. The bit offset is then within the block
     */
    public void addSegment(Value segment, Report report) {
        RrcChannel kind = kind(segment).orElseThrow();
        Segments earlier = underWay.getOrDefault(kind, Segments.NONE);
        underWay.remove(kind);
        boolean starts = !segment.has("segmentIndex");
        if (starts ? earlier.isUnderWay() : !earlier.expects(segment)) {
            // The rest of a block that is already lost says nothing new.
            if (earlier.isUnderWay() || loss == null) {
                loss = "its " + earlier.due() + " is missing";
                report.note("discarded a " + name(kind) + ": " + loss);
            }
            if (!starts) {
                return;
            }
        }
        Segments joined = starts ? Segments.start(segment) : earlier.with(segment);
        if (joined.isUnderWay()) {
            underWay.put(kind, joined);
        } else {
            addBlock(Value.decode(Messages.type(kind), joined.bits()), report);
        }
    }

    private static String name(RrcChannel kind) {
        return kind == RrcChannel.SIB5 ? "SIB5" : "SIB5bis";
    }

    /** Takes a whole block. A cell sends the same one again and again, and it is read only once. */
    public void addBlock(Value sib5, Report report) {
        BitString encoding = sib5.encoding();
        loss = null;
        if (!encoding.equals(block)) {
            channels = CommonChannels.read(sib5);
            block = encoding;
            channels.notes().forEach(report::note);
            report.signalled("common");
        }
    }

    /** Returns whether a whole block has come. Until then, every segment may change what there is to warn of. */
    public boolean isKnown() {
        return channels != null;
    }

    /** Adds the common channels to a configuration, or says why they are unknown. Before any segment, it adds nothing. */
    public void describe(Configuration.Builder configuration, List<String> warnings) {
        if (channels != null) {
            channels.cctrchs().forEach(configuration::add);
            channels.unknown().forEach(configuration::unknown);
        } else if (loss != null) {
            configuration.unknown(Role.PRACH).unknown(Role.SCCPCH);
            warnings.add("the common channels are unknown, because no whole SIB5 was seen: " + loss);
        } else if (!underWay.isEmpty()) {
            warnings.add(
                    "the common channels are unknown, because no whole SIB5 was seen: its last segment is still to come");
        }
    }
}
