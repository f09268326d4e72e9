package org.tfci.document;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tfci.transport.Combination;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.GainFactors;
import org.tfci.transport.Tfi;
import org.tfci.transport.TransportChannel;
import org.tfci.transport.TransportFormat;

/** Writes what {@link TransportReader} reads. */
public final class TransportWriter {
    private TransportWriter() {}

    /** Writes a set. A subset that allows everything is spelt out only with {@code fullSubset}. */
    static Map<String, ?> write(CombinationSet set, boolean fullSubset) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put(
                "channels",
                set.channels().stream().map(TransportWriter::channel).toList());
        if (!set.channelsComplete()) {
            fields.put("channelsComplete", false);
        }
        fields.put(
                "combinations",
                set.combinationsKnown()
                        ? set.combinations().stream()
                                .map(combination -> combination(set, combination))
                                .toList()
                        : null);
        if ((fullSubset && set.combinationsKnown()) || !set.allowed().equals(set.tfcis())) {
            fields.put("allowedTfcis", set.allowed().stream().boxed().toList());
        }
        return fields;
    }

    private static Map<String, ?> channel(TransportChannel channel) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("type", channel.type().toString());
        fields.put("id", channel.id());
        if (channel.hasDynamicTti()) {
            fields.put("dynamicTti", true);
        } else {
            fields.put("ttiMs", channel.tti(new Tfi(0)).millis());
        }
        fields.put("coding", channel.coding().toString());
        fields.put("crcBits", channel.crcBits());
        fields.put("rateMatchingAttribute", channel.rateMatchingAttribute());
        fields.put(
                "formats",
                channel.formats().stream().map(TransportWriter::format).toList());
        return fields;
    }

    private static Map<String, ?> format(TransportFormat format) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("blocks", format.blocks());
        fields.put("blockBits", format.hasBlockBits() ? format.blockBits() : null);
        format.rlcBits().ifPresent(bits -> fields.put("rlcBits", bits));
        format.tti().ifPresent(tti -> fields.put("ttiMs", tti.millis()));
        return fields;
    }

    private static Map<String, ?> combination(CombinationSet set, Combination combination) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("tfci", combination.tfci().value());
        fields.put("ctfc", combination.ctfc().value());
        fields.put(
                "tfi",
                set.tfis(combination.ctfc())
                        .map(tfis -> tfis.stream().map(Tfi::value).toList())
                        .orElse(null));
        combination.gain().ifPresent(gain -> fields.put("gain", gain(gain)));
        return fields;
    }

    /** Writes the {@code gain} of a combination. */
    public static Map<String, ?> gain(GainFactors gain) {
        if (!(gain instanceof GainFactors.Signalled signalled)) {
            return Map.of("computedFrom", ((GainFactors.Computed) gain).reference());
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        signalled.betaC().ifPresent(factor -> fields.put("betaC", factor));
        fields.put("betaD", signalled.betaD());
        signalled.reference().ifPresent(reference -> fields.put("reference", reference));
        return fields;
    }
}
