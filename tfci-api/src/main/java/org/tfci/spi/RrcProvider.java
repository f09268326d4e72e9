package org.tfci.spi;

import org.tfci.rrc.RrcSession;

/** Supplies the decoding of RRC messages (TS 25.331). Safe for concurrent use, like every {@link Provider}. */
public interface RrcProvider extends Provider {
    /** Returns a session that knows nothing yet. */
    RrcSession newSession();
}
