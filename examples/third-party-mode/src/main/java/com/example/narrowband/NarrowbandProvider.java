package com.example.narrowband;

import java.util.Set;
import org.tfci.config.Cctrch;
import org.tfci.field.ConfigurationException;
import org.tfci.field.Fields;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.Role;
import org.tfci.spi.ModeProvider;
import org.tfci.spi.PhysicalLayer;

/** Serves {@code mode: narrowband}. */
public final class NarrowbandProvider implements ModeProvider {
    /** Creates the provider; the service loader calls this. */
    public NarrowbandProvider() {}

    @Override
    public String name() {
        return "example-narrowband";
    }

    @Override
    public Set<Mode> modes() {
        return Set.of(NarrowbandConfig.MODE);
    }

    @Override
    public PhysicalConfig configure(Mode mode, Role role, Fields fields) {
        return NarrowbandConfig.read(role, fields);
    }

    @Override
    public PhysicalLayer open(Cctrch cctrch) {
        int highest = cctrch.transport().tfcis().stream().max().orElse(0);
        if (highest >= NarrowbandLayer.CODE.size()) {
            throw new ConfigurationException("combinations", "a narrowband TFCI must be in 0..31, but was " + highest);
        }
        return new NarrowbandLayer((NarrowbandConfig) cctrch.physical().orElseThrow());
    }
}
