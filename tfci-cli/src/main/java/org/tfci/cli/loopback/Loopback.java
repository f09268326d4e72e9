package org.tfci.cli.loopback;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tfci.burst.Modulator;
import org.tfci.link.Link;
import org.tfci.link.Receiver;
import org.tfci.link.Transmitter;
import org.tfci.physical.GapSchedule;
import org.tfci.plan.FramePlan;
import org.tfci.plan.Segment;

/**
 * One link, sending to itself. The combinations take turns, and each moves on through the frames of its TTIs and
 * of the gap patterns, missing those that cannot carry it. The DSCHs' combinations take turns beside them. Random
 * bits stand in for the host's channel coding; every bit on the air has the same energy. A TDD link's TFCI goes through
 * its bursts and constellation.
 */
public final class Loopback {
    /** More frames than any gap pattern has. */
    private static final int LONGEST_PAUSE = 1000;

    private final Link link;
    private final Transmitter transmitter;
    private final Receiver receiver;
    private final NoisyChannel air;
    private final @Nullable BurstChannel bursts;
    private final List<Tally> tallies;
    private final int[] dschTfcis;
    private final long firstFrame;
    private final GapSchedule gaps;
    private long compressedFrames;
    private long barredFrames;

    private final byte[] coded;
    private final byte[] sent;
    private final float[] received;
    private final float[] restored;

    /**
     * Sets up a link that has a TFCI.
     *
     * @param ebN0Db the energy per TFCI information bit; without it, a level at which no error is expected
     */
    public Loopback(Link link, @Nullable Double ebN0Db, long seed) {
        this.link = link;
        transmitter = link.newTransmitter();
        receiver = link.newReceiver();
        tallies = Tally.allOf(link);

        dschTfcis = link.cctrch()
                .split()
                .map(split -> split.dsch().tfcis().stream().toArray())
                .orElse(new int[0]);
        firstFrame = link.cctrch().firstGapCfn();
        gaps = link.gapSchedule(firstFrame);

        int candidates = link.tfcis().size() * Math.max(1, dschTfcis.length);
        int informationBits = Math.max(1, IntMath.log2(candidates, RoundingMode.CEILING));
        air = new NoisyChannel(ebN0Db, (double) link.layout().sentBits() / informationBits, seed);

        bursts = link.extension(Modulator.class)
                .map(modulator -> new BurstChannel(modulator, air, link.layout().places()))
                .orElse(null);
        int longest = Math.max(link.maxPlaces(), link.maxSize(Loopback::longestBlock));
        coded = new byte[longest];
        sent = new byte[longest];
        received = new float[longest];
        restored = new float[longest];
    }

    private static int longestBlock(FramePlan frame) {
        return frame.segments().stream()
                .mapToInt(s -> Math.max(s.bitsIn(), s.bitsOut()))
                .reduce(0, Math::max);
    }

    /** Returns how many of the frames sent were compressed. */
    public long compressedFrames() {
        return compressedFrames;
    }

    /** Returns how often a combination missed its turn, because a compressed frame could not carry it. */
    public long barredFrames() {
        return barredFrames;
    }

    /** Returns the number of the DSCHs' combinations; a frame counts as detected only if both its fields are. */
    public int dschCombinations() {
        return dschTfcis.length;
    }

    /** Returns the counts so far. */
    public Tallies tallies() {
        return new Tallies(tallies, air.ebN0Db());
    }

    /** Sends frames. It stops early only if the gap patterns leave no frame that carries anything. */
    public void run(int frames, LongConsumer progress) {
        long lastSent = firstFrame;
        int sentFrames = 0;
        for (long frame = firstFrame; sentFrames < frames && frame - lastSent <= LONGEST_PAUSE; frame++) {
            if (!link.exists((int) (frame % 256))) {
                continue;
            }
            int shape = gaps.shape(frame);
            for (int i = 0; i < tallies.size() && sentFrames < frames; i++) {
                if (link.carries(tallies.get(i).tfci(), shape)) {
                    sendFrame(tallies.get(i), (int) (frame % 256), shape, sentFrames++);
                    lastSent = frame;
                    progress.accept(1);
                } else {
                    barredFrames++;
                }
            }
        }
    }

    private void sendFrame(Tally tally, int cfn, int shape, int number) {
        int tfci = tally.tfci();
        int dschTfci = dschTfcis.length == 0 ? Receiver.NO_DECISION : dschTfcis[number % dschTfcis.length];
        int places = dschTfcis.length == 0
                ? transmitter.writeTfci(tfci, sent, 0, shape)
                : transmitter.writeSplitTfci(tfci, dschTfci, sent, 0, shape);
        if (bursts != null) {
            bursts.send(link.frame(tfci, shape).allocation().bursts(), sent, received, places);
        } else {
            air.send(sent, received, places);
        }
        int detected = receiver.detect(received, 0, shape);
        tally.countFrame(detected != Receiver.NO_DECISION, detected == tfci && receiver.dschTfci() == dschTfci);
        tally.addConfidence(receiver.confidence());
        compressedFrames += shape == 0 ? 0 : 1;
        if (detected != tfci) {
            return; // The receiver would cut the frame up wrongly, so all its data is lost.
        }
        for (int channel = 0; channel < link.channelCount(); channel++) {
            Segment segment = link.segment(detected, channel, shape);
            int frameInTti = segment.tti().frameInTti(cfn);
            if (segment.stage() == Segment.Stage.FRAME || frameInTti == 0) {
                sendData(segment, frameInTti, tally);
            }
        }
    }

    private void sendData(Segment segment, int frameInTti, Tally tally) {
        air.randomBits(coded, segment.bitsIn());
        segment.rateMatch(frameInTti, coded, 0, sent, 0);
        air.send(sent, received, segment.bitsOut());
        segment.undoRateMatching(frameInTti, received, 0, restored, 0);
        for (int i = 0; i < segment.bitsIn(); i++) {
            if (restored[i] != 0) {
                tally.countBit((restored[i] < 0) == (coded[i] == 1));
            }
        }
    }
}
