package org.tfci.document;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.OptionalInt;
import org.tfci.field.ConfigurationException;
import org.tfci.field.Fields;
import org.tfci.range.Ranges;
import org.tfci.transport.ChannelType;
import org.tfci.transport.Coding;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Ctfc;
import org.tfci.transport.GainFactors;
import org.tfci.transport.Tfci;
import org.tfci.transport.TfciSet;
import org.tfci.transport.Tfi;
import org.tfci.transport.TransportChannel;
import org.tfci.transport.TransportFormat;
import org.tfci.transport.Tti;

/** Reads the channels and combinations of one CCTrCH. */
final class TransportReader {
    private final CombinationSet.Builder set;
    private int entries;

    private TransportReader(CombinationSet.Builder set) {
        this.set = set;
    }

    /** Reads a set whose channels have {@code usualType} unless they say otherwise. */
    static CombinationSet read(Fields fields, ChannelType usualType) {
        boolean listed = !fields.isUnknown("channels");
        CombinationSet.Builder set = CombinationSet.builder(
                listed ? fields.objects("channels", channel -> channel(channel, usualType)) : List.of());
        fields.ifPresent("channelsComplete", fields::flag, set::channelsComplete);
        if (!listed) {
            set.channelsComplete(false);
        }
        if (fields.isUnknown("combinations")) {
            set.combinationsUnknown();
        } else {
            fields.objects("combinations", new TransportReader(set)::addCombination);
        }
        if (fields.has("allowedTfcis")) {
            List<Integer> allowed = fields.integers("allowedTfcis");
            allowed.forEach(tfci -> Ranges.between("allowedTfcis", tfci, 0, Tfci.COUNT - 1, "TS 25.212 4.3.3"));
            set.allowed(TfciSet.of(Ints.toArray(allowed)));
        }
        return set.build();
    }

    private static TransportChannel channel(Fields fields, ChannelType usualType) {
        fields.allowOnly("type", "id", "ttiMs", "dynamicTti", "coding", "crcBits", "rateMatchingAttribute", "formats");
        ChannelType type = fields.has("type") ? fields.choice("type", ChannelType.class) : usualType;
        TransportChannel.Builder channel = TransportChannel.builder(type, fields.integer("id"))
                .coding(fields.choice("coding", Coding.class))
                .crcBits(fields.integer("crcBits"))
                .rateMatchingAttribute(fields.integer("rateMatchingAttribute"));
        fields.ifPresent("dynamicTti", fields::flag, channel::dynamicTti);
        if (fields.has("ttiMs")) {
            channel.tti(Tti.ofMillis(fields.integer("ttiMs")));
        }
        fields.objects("formats", format -> channel.format(format(format)));
        return channel.build();
    }

    private static TransportFormat format(Fields fields) {
        fields.allowOnly("blocks", "blockBits", "rlcBits", "ttiMs");
        int blocks = fields.integer("blocks");
        TransportFormat format = fields.has("rlcBits")
                ? TransportFormat.ofRlcSize(blocks, fields.integer("rlcBits"))
                : TransportFormat.ofUnknownSize(blocks);
        if (fields.has("blockBits") || !(fields.has("rlcBits") || fields.isUnknown("blockBits"))) {
            format = TransportFormat.of(blocks, fields.integer("blockBits"));
        }
        return fields.has("ttiMs") ? format.withTti(Tti.ofMillis(fields.integer("ttiMs"))) : format;
    }

    private CombinationSet.Builder addCombination(Fields fields) {
        fields.allowOnly("tfci", "ctfc", "tfi", "gain");
        Tfci tfci = new Tfci(fields.has("tfci") || fields.isUnknown("tfci") ? fields.integer("tfci") : entries);
        entries++;
        return fields.has("gain")
                ? set.add(tfci, ctfc(fields), fields.object("gain", TransportReader::gain))
                : set.add(tfci, ctfc(fields));
    }

    private Ctfc ctfc(Fields fields) {
        if (!fields.has("tfi")) {
            if (!fields.has("ctfc")) {
                throw new ConfigurationException("", "a combination needs tfi or ctfc");
            }
            return new Ctfc(fields.bigInteger("ctfc"));
        }
        List<Tfi> tfis = Tfi.listOf(Ints.toArray(fields.integers("tfi")));
        Ctfc ctfc = set.ctfc(tfis);
        if (fields.has("ctfc") && !fields.bigInteger("ctfc").equals(ctfc.value())) {
            throw new ConfigurationException(
                    "ctfc", "tfi " + tfis + " is CTFC " + ctfc + " (TS 25.331 14.10), not " + fields.text("ctfc"));
        }
        return ctfc;
    }

    private static GainFactors gain(Fields fields) {
        fields.allowOnly("betaC", "betaD", "reference", "computedFrom");
        if (!fields.has("computedFrom")) {
            return new GainFactors.Signalled(
                    optional(fields, "betaC"), fields.integer("betaD"), optional(fields, "reference"));
        }
        if (fields.has("betaC") || fields.has("betaD") || fields.has("reference")) {
            throw new ConfigurationException("computedFrom", "cannot stand beside betaC, betaD or reference");
        }
        return new GainFactors.Computed(fields.integer("computedFrom"));
    }

    private static OptionalInt optional(Fields fields, String key) {
        return fields.has(key) ? OptionalInt.of(fields.integer(key)) : OptionalInt.empty();
    }
}
