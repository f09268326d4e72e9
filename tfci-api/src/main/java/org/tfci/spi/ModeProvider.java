package org.tfci.spi;

import java.util.Set;
import org.tfci.config.Cctrch;
import org.tfci.field.ConfigurationException;
import org.tfci.field.Fields;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.Role;

/** Supplies the physical layer of one or more radio modes. Safe for concurrent use, like every {@link Provider}. */
public interface ModeProvider extends Provider {
    /** Returns the modes that this provider serves. */
    Set<Mode> modes();

    /**
     * Reads the {@code physical} part of a configuration file, less its {@code mode} key.
     *
     * @throws ConfigurationException if a field is unknown, missing or out of range; the place is relative to the part
     */
    PhysicalConfig configure(Mode mode, Role role, Fields fields);

    /**
     * Returns the physical layer of a CCTrCH whose physical channels and combinations are known. Its transport channels
     * and block sizes are known too, unless the host wants only a receiver.
     *
     * @throws ConfigurationException if it breaks a rule of the mode; the place is relative to the CCTrCH
     */
    PhysicalLayer open(Cctrch cctrch);
}
