package com.example.stack;

import org.tfci.config.Cctrch;
import org.tfci.config.Configuration;
import org.tfci.link.Link;
import org.tfci.link.LinkSchedule;
import org.tfci.link.Providers;
import org.tfci.physical.Role;
import org.tfci.rrc.Change;

/** The uplink or the downlink: a sending end, the air, and a receiving end, across reconfigurations. */
final class Direction {
    private final Role role;
    private final Providers providers;
    private final Ledger ledger = new Ledger();
    private final Mac mac = new Mac(ledger);
    private final NoisyChannel air = new NoisyChannel();

    // In a real stack, each end has a schedule of its own, and each follower belongs to a frame thread.
    private final LinkSchedule schedule;
    private final LinkSchedule.Follower<Sender> senders;
    private final LinkSchedule.Follower<Recipient> recipients;

    private Cctrch signalled;
    private int frames;
    private int wrongTfcis;

    Direction(Role role, Providers providers, Configuration first, int frame) {
        this.role = role;
        this.providers = providers;
        signalled = first.cctrchs(role).get(0);
        schedule = new LinkSchedule(providers.open(signalled), cfn(frame));
        senders = schedule.follow(link -> new Sender(link, mac));
        recipients = schedule.follow(link -> new Recipient(link, ledger));
    }

    /** Plans a changed link at once. The schedule holds it back until its activation time. */
    void reconfigure(Change change) {
        for (Cctrch next : change.configuration().cctrchs(role)) {
            if (!next.equals(signalled)) {
                schedule.switchTo(providers.open(next), change.activationTime());
                signalled = next;
            }
        }
    }

    /** Runs one frame of 10 ms. */
    void tick(int frame) {
        int cfn = cfn(frame);
        Link before = senders.link();
        Sender sender = senders.at(cfn);
        Link link = senders.link();
        if (link != before) {
            System.out.printf(
                    "frame %4d  the %s switches to %s%n",
                    frame, role, link.cctrch().transport().channels());
        }
        if (link.exists(cfn)) {
            Sender.Frame sent = sender.send(cfn);
            int detected = recipients.at(cfn).receive(cfn, air.carry(sent.tfciField), air.carry(sent.data));
            frames++;
            if (detected != sent.tfci) {
                wrongTfcis++;
            }
        }
    }

    boolean lostNothing() {
        return wrongTfcis == 0 && ledger.balances();
    }

    String summary() {
        return "%s: %d frames, %d wrong TFCIs; %s".formatted(role, frames, wrongTfcis, ledger);
    }

    /** Returns a frame's connection frame number. */
    private static int cfn(int frame) {
        return frame % 256;
    }
}
