package org.tfci.cli.framing;

import java.nio.ByteBuffer;
import org.tfci.rrc.RrcChannel;

/** What a packet holds. */
public sealed interface Content {
    /** An RRC message, whose bytes are those that remain in a view of the packet. */
    record Message(RrcChannel channel, ByteBuffer bytes) implements Content {
        /** Returns a copy of the bytes. */
        public byte[] pdu() {
            byte[] pdu = new byte[bytes.remaining()];
            bytes.get(bytes.position(), pdu);
            return pdu;
        }
    }

    /** Something else, in a few words that suit a count of such packets. */
    record Other(String description) implements Content {}
}
