package com.example.narrowband;

import java.util.Map;
import java.util.TreeMap;
import org.tfci.field.ConfigurationException;
import org.tfci.field.Fields;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.PuncturingLimit;
import org.tfci.physical.Role;

/**
 * The {@code physical} part of a configuration file.
 *
 * @param carriers the most that a frame may use
 * @param tfciCopies how often a frame sends the TFCI's code word
 */
record NarrowbandConfig(Role role, int carriers, int tfciCopies, PuncturingLimit limit) implements PhysicalConfig {
    static final Mode MODE = new Mode("narrowband");

    NarrowbandConfig {
        checkRange("carriers", carriers, 8);
        checkRange("tfciCopies", tfciCopies, 4);
    }

    static NarrowbandConfig read(Role role, Fields fields) {
        fields.allowOnly("carriers", "tfciCopies", "puncturingLimit");
        return new NarrowbandConfig(
                role,
                fields.integer("carriers"),
                fields.integer("tfciCopies"),
                PuncturingLimit.of(fields.number("puncturingLimit")));
    }

    @Override
    public Mode mode() {
        return MODE;
    }

    @Override
    public Map<String, ?> fields() {
        return new TreeMap<>(
                Map.of("carriers", carriers, "tfciCopies", tfciCopies, "puncturingLimit", limit.percent() / 100.0));
    }

    /** The tool heads its tables with this. */
    @Override
    public String toString() {
        return "narrowband on up to " + carriers + " carriers, puncturing limit " + limit;
    }

    /** The library adds the rest of the place, as in {@code uplink.physical.carriers}. */
    private static void checkRange(String key, int value, int most) {
        if (value < 1 || value > most) {
            throw new ConfigurationException(key, "must be in 1.." + most + ", but was " + value);
        }
    }
}
