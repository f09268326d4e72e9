package com.example.stack;

import java.util.Arrays;
import org.tfci.code.Bits;
import org.tfci.link.Link;
import org.tfci.link.Transmitter;
import org.tfci.plan.FramePlan;
import org.tfci.plan.Segment;

/** The physical layer of one link's sending end (TS 25.212 4.2). The library gives the size at every step. */
final class Sender {
    private final Link link;
    private final Mac mac;
    private final Mac.Scheduler scheduler;
    private final Transmitter transmitter;

    /** Each channel's TTI in progress, as it enters the first interleaver. */
    private final byte[][] ttis;

    Sender(Link link, Mac mac) {
        this.link = link;
        this.mac = mac;
        scheduler = mac.new Scheduler(link);
        transmitter = link.newTransmitter();
        ttis = new byte[link.channelCount()][];
    }

    Frame send(int cfn) {
        int tfci = scheduler.select(cfn);
        FramePlan plan = link.frame(tfci);
        Frame frame = new Frame(tfci, link.layout().places(), plan.nData());
        transmitter.writeTfci(tfci, frame.tfciField, 0);

        for (int channel = 0; channel < link.channelCount(); channel++) {
            Segment segment = plan.segments().get(channel);
            int frameInTti = segment.tti().frameInTti(cfn);
            if (frameInTti == 0) {
                ttis[channel] = startTti(segment);
            }
            byte[] part = FirstInterleaver.read(ttis[channel], segment.tti(), frameInTti);
            switch (segment.stage()) {
                case FRAME -> segment.rateMatch(frameInTti, part, 0, frame.data, segment.offset());
                case TTI -> System.arraycopy(part, 0, frame.data, segment.offset(), segment.bitsPerFrame());
            }
        }
        return frame;
    }

    private byte[] startTti(Segment segment) {
        byte[] coded = ChannelCode.encode(mac.take(segment), segment.codedSize().codedBits());
        return switch (segment.stage()) {
            case FRAME -> Arrays.copyOf(coded, coded.length + segment.paddingBits());
            case TTI -> {
                byte[] matched = dtx(segment.bitsOut() + segment.dtxBits());
                segment.rateMatch(0, coded, 0, matched, 0);
                yield matched;
            }
        };
    }

    private static byte[] dtx(int places) {
        byte[] bits = new byte[places];
        Arrays.fill(bits, Bits.DTX);
        return bits;
    }

    /** The hard bits of one radio frame. A real stack goes on to the second interleaver, slots and spreading. */
    static final class Frame {
        final int tfci;
        final byte[] tfciField;
        final byte[] data;

        private Frame(int tfci, int tfciPlaces, int nData) {
            this.tfci = tfci;
            tfciField = dtx(tfciPlaces);
            data = dtx(nData);
        }
    }
}
