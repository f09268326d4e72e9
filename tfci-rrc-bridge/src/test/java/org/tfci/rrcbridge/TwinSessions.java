package org.tfci.rrcbridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.tfci.config.Configuration;
import org.tfci.rrc.Change;
import org.tfci.rrc.RrcException;
import org.tfci.rrc.RrcSession;

/** A session, and a twin that gets only the messages it accepts. Any trace of a refused one shows as a difference. */
final class TwinSessions {
    private final RrcSession session = new RrcBridgeProvider().newSession();
    private final RrcSession twin = new RrcBridgeProvider().newSession();

    /** Applies a message, and returns the refusal if there is one. Any other exception is a fault. */
    Optional<RrcException> offer(Packet packet) {
        Configuration before = session.configuration();
        Change change;
        try {
            change = packet.applyTo(session);
        } catch (RrcException refusal) {
            assertThat(session.configuration()).isSameAs(before);
            return Optional.of(refusal);
        }
        assertThat(change).isEqualTo(packet.applyTo(twin));
        if (change.configuration().equals(before)) {
            assertThat(change.configuration()).isSameAs(before);
        }
        return Optional.empty();
    }

    Configuration configuration() {
        return session.configuration();
    }
}
