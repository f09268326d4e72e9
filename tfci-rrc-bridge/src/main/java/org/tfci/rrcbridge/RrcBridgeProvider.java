package org.tfci.rrcbridge;

import org.tfci.rrc.RrcSession;
import org.tfci.rrcbridge.session.Session;
import org.tfci.spi.RrcProvider;

/** Decodes RRC messages from Release 99 to Release 15, and follows one phone in each session. */
public final class RrcBridgeProvider implements RrcProvider {
    /** Creates the provider. The grammar is loaded with the first message. */
    public RrcBridgeProvider() {}

    @Override
    public String name() {
        return "tfci-rrc-bridge";
    }

    @Override
    public RrcSession newSession() {
        return new Session();
    }
}
