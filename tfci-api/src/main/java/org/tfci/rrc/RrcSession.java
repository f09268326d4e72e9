package org.tfci.rrc;

import org.tfci.config.Configuration;

/** The configuration of one phone, as its messages build it up (TS 25.331). A session belongs to one thread. */
public interface RrcSession {
    /**
     * Applies a whole message, or nothing of it. Its number in {@link Change#origins()} is one more than the last
     * message's, from 1.
     *
     * @param pdu the message in unaligned PER, at most 64 KiB
     * @throws RrcException if it does not decode; the session is then unchanged
     */
    Change apply(RrcChannel channel, byte[] pdu);

    /** Does what {@link #apply(RrcChannel, byte[])} does, with the host's own number, such as that of a packet. */
    Change apply(RrcChannel channel, byte[] pdu, long number);

    /** Returns the configuration after the last message. It is the same instance for as long as nothing changes it. */
    Configuration configuration();
}
