package com.example.stack;

import org.tfci.link.Link;
import org.tfci.link.Receiver;
import org.tfci.plan.Segment;
import org.tfci.transport.Tti;

/** The physical layer of one link's receiving end. It learns what a frame holds from the TFCI alone. */
final class Recipient {
    private final Link link;
    private final Ledger ledger;
    private final Receiver receiver;

    /** Each channel's TTI so far, as it leaves the first deinterleaver. */
    private final float[][] ttis;

    /** Each channel's last frame or TTI, with rate matching undone. */
    private final float[][] restored;

    Recipient(Link link, Ledger ledger) {
        this.link = link;
        this.ledger = ledger;
        receiver = link.newReceiver();
        ttis = new float[link.channelCount()][];
        restored = new float[link.channelCount()][];
        for (int channel = 0; channel < link.channelCount(); channel++) {
            ttis[channel] = new float[link.maxSize(channel, s -> s.tti().frames() * interleavedBits(s))];
            restored[channel] = new float[link.maxSize(channel, Segment::bitsIn)];
        }
    }

    /** Returns the values that one frame brings to the first deinterleaver. */
    private static int interleavedBits(Segment segment) {
        return switch (segment.stage()) {
            case FRAME -> segment.bitsIn();
            case TTI -> segment.bitsPerFrame();
        };
    }

    /** Takes a frame's soft values, delivers the TTIs that end in it, and returns its TFCI. */
    int receive(int cfn, float[] tfciField, float[] data) {
        int tfci = receiver.combine(cfn, tfciField, 0);
        // A real receiver despreads as the TFCI says. Here a wrong one may show as a wrong size.
        if (tfci != Receiver.NO_DECISION && link.frame(tfci).nData() == data.length) {
            for (int channel = 0; channel < link.channelCount(); channel++) {
                collect(channel, link.segment(tfci, channel), cfn, data);
            }
        }
        return tfci;
    }

    private void collect(int channel, Segment segment, int cfn, float[] data) {
        Tti tti = segment.tti();
        int frameInTti = tti.frameInTti(cfn);
        int count = interleavedBits(segment);
        switch (segment.stage()) {
            case FRAME -> {
                segment.undoRateMatching(frameInTti, data, segment.offset(), restored[channel], 0);
                FirstInterleaver.write(restored[channel], 0, count, tti, frameInTti, ttis[channel]);
            }
            case TTI -> FirstInterleaver.write(data, segment.offset(), count, tti, frameInTti, ttis[channel]);
        }
        if (frameInTti == tti.frames() - 1) {
            endTti(channel, segment);
        }
    }

    private void endTti(int channel, Segment segment) {
        float[] coded = switch (segment.stage()) {
            case FRAME -> ttis[channel]; // Its padding lies past the coded bits.
            case TTI -> {
                segment.undoRateMatching(0, ttis[channel], 0, restored[channel], 0);
                yield restored[channel];
            }
        };
        byte[] blocks = ChannelCode.decode(
                coded, segment.codedSize().codedBits(), segment.format().blockSetBits());
        ledger.received(segment.channel().id(), blocks);
    }
}
