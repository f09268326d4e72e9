package com.example.stack;

import java.util.Arrays;
import org.tfci.link.Link;
import org.tfci.link.Receiver;
import org.tfci.plan.Segment;

/** The physical layer of one link's receiving end. It learns what a frame holds from the TFCI alone. */
final class Recipient {
    private final Link link;
    private final Ledger ledger;
    private final Receiver receiver;

    /** Each channel's TTI so far, as it leaves the first deinterleaver. */
    private final float[][] ttis;

    Recipient(Link link, Ledger ledger) {
        this.link = link;
        this.ledger = ledger;
        receiver = link.newReceiver();
        ttis = new float[link.channelCount()][0];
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
        int frames = segment.tti().frames();
        int frameInTti = segment.tti().frameInTti(cfn);
        float[] part = switch (segment.stage()) {
            case FRAME -> undoRateMatching(segment, frameInTti, data, segment.offset());
            case TTI -> Arrays.copyOfRange(data, segment.offset(), segment.offset() + segment.bitsPerFrame());
        };
        if (frameInTti == 0 || ttis[channel].length != frames * part.length) {
            ttis[channel] = new float[frames * part.length];
        }
        FirstInterleaver.write(part, segment.tti(), frameInTti, ttis[channel]);
        if (frameInTti == frames - 1) {
            endTti(segment, ttis[channel]);
        }
    }

    private void endTti(Segment segment, float[] tti) {
        float[] coded = switch (segment.stage()) {
            case FRAME -> Arrays.copyOf(tti, tti.length - segment.paddingBits());
            case TTI -> undoRateMatching(segment, 0, tti, 0);
        };
        int bits = segment.format().blocks() * segment.format().blockBits();
        ledger.received(segment.channel().id(), ChannelCode.decode(coded, bits));
    }

    private static float[] undoRateMatching(Segment segment, int frameInTti, float[] soft, int offset) {
        float[] restored = new float[segment.bitsIn()];
        segment.undoRateMatching(frameInTti, soft, offset, restored, 0);
        return restored;
    }
}
