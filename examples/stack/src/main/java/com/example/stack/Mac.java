package com.example.stack;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.tfci.link.Candidates;
import org.tfci.link.Link;
import org.tfci.link.Selector;
import org.tfci.plan.Segment;
import org.tfci.transport.TransportChannel;

/** The sending MAC, with random traffic in place of RLC. Its queues outlive a reconfiguration. */
final class Mac {
    private static final int MOST_BLOCKS = 512;

    private final Random random = new Random(1);
    private final Ledger ledger;

    /** The number of blocks that wait, by channel identity. */
    private final Map<Integer, Integer> queues = new HashMap<>();

    Mac(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Returns the bits of the transport blocks with which a channel starts a TTI. */
    byte[] take(Segment segment) {
        int id = segment.channel().id();
        queues.put(id, Math.max(0, queues.getOrDefault(id, 0) - segment.format().blocks()));
        byte[] bits = new byte[segment.format().blockSetBits()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) random.nextInt(2);
        }
        ledger.sent(id, bits);
        return bits;
    }

    /** Now and then adds a burst of blocks to a queue. Returns how many wait. */
    private int poll(TransportChannel channel) {
        int burst = random.nextInt(20) == 0 ? 1 + random.nextInt(6) : 0;
        return queues.merge(channel.id(), burst, Integer::sum);
    }

    /** Chooses the combination of each frame of one link (TS 25.321 11.4). */
    final class Scheduler {
        private final Link link;
        private final Selector selector;
        private final Candidates candidates;
        private int tfci = Link.NO_COMBINATION;

        Scheduler(Link link) {
            this.link = link;
            selector = link.newSelector();
            candidates = link.newCandidates();
        }

        int select(int cfn) {
            candidates.reset().holdTtisInProgress(cfn, tfci);
            for (int channel = 0; channel < link.channelCount(); channel++) {
                selector.waiting(channel, poll(link.channel(channel)));
            }
            tfci = selector.select(candidates);
            if (tfci == Link.NO_COMBINATION) {
                // The TTIs in progress leave only combinations that need more blocks than wait, so RLC pads.
                for (int channel = 0; channel < link.channelCount(); channel++) {
                    selector.waiting(channel, MOST_BLOCKS);
                }
                tfci = selector.select(candidates);
            }
            return tfci;
        }
    }
}
