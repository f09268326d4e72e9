package org.tfci.physical;

import com.google.common.base.Ascii;
import java.util.regex.Pattern;
import org.tfci.field.ConfigurationException;

/**
 * A radio mode. This is an open value: a third party's provider may bring a mode of its own. Immutable.
 *
 * @param name the value of {@code mode} in a configuration file, in lower case
 */
public record Mode(String name) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9._-]{0,39}");

    /** Frequency division duplex. */
    public static final Mode FDD = new Mode("fdd");
    /** Time division duplex at 3.84 Mcps. */
    public static final Mode TDD_384 = new Mode("tdd384");
    /** Time division duplex at 1.28 Mcps. */
    public static final Mode TDD_128 = new Mode("tdd128");

    /** Checks the name, and turns it to lower case. */
    public Mode {
        name = Ascii.toLowerCase(name);
        if (!NAME.matcher(name).matches()) {
            throw new ConfigurationException(
                    "mode", "must be a name such as fdd, but was '" + Ascii.truncate(name, 40, "...") + "'");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
