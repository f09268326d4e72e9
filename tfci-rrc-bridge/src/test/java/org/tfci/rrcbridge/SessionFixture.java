package org.tfci.rrcbridge;

import com.google.common.collect.Iterables;
import java.util.stream.Stream;
import org.tfci.config.Cctrch;
import org.tfci.rrc.Change;
import org.tfci.rrc.RrcSession;

/** A session, and short ways to feed it and look at it. */
abstract class SessionFixture {
    final RrcSession session = new RrcBridgeProvider().newSession();

    /** Applies the messages, and returns what the last did. */
    Change apply(Packet... packets) {
        return Iterables.getLast(
                Stream.of(packets).map(packet -> packet.applyTo(session)).toList());
    }

    Cctrch uplink() {
        return session.configuration().uplink().orElseThrow();
    }

    Cctrch downlink() {
        return session.configuration().downlink().orElseThrow();
    }
}
