package org.tfci.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.tfci.link.Link;
import org.tfci.link.Receiver;
import org.tfci.physical.Edition;
import org.tfci.physical.FddDownlink;
import org.tfci.physical.FddUplink;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.Role;
import org.tfci.physical.TddPhysical;
import org.tfci.timeslot.Modulation;
import org.tfci.timeslot.Timeslot;
import org.tfci.transport.Tfci;
import org.tfci.transport.TfciSet;

/**
 * Detection of one frame with its confidence. The JVM has first run FDD and TDD links of other codes, layouts and set
 * sizes, so the JIT sees at each call site what it would in a busy host.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls setUp.
public class Detection extends Timed {
    private static final int OTHER_FRAMES = 10_000;

    /** The kernel. */
    @Param({"vector", "plain"})
    public String kernel;

    /**
     * The number of candidates in an FDD frame of 30 values, or {@code holes} for two thirds of the 1,024. {@code tdd32}
     * and {@code tdd48} have all 1,024 in one word of TDD's (32,10) and (48,10) codes.
     */
    @Param({"1024", "holes", "64", "16", "6", "tdd32", "tdd48"})
    public String candidates;

    /** The last result, kept so that the JIT must compute it. */
    public int tfci;

    private Receiver receiver;
    private NoisyFrames frames;

    /** Opens the link, after giving the JIT's profiles the others to see. */
    @Setup
    public void setUp() {
        System.setProperty("org.tfci.kernel", kernel);
        runInTurn(List.of(
                Links.open(FddDownlink.dpch(14).edition(Edition.DRAFT).build(), TfciSet.first(100)),
                open("40"),
                open("12"),
                Links.open(tdd(16), TfciSet.first(20)),
                Links.open(tdd(48), TfciSet.first(500))));
        Link link = open(candidates);
        receiver = link.newReceiver();
        link.warmUp();
        frames = new NoisyFrames(link);
    }

    /** Opens the link that a value of {@link #candidates} names. */
    static Link open(String candidates) {
        PhysicalConfig fdd = FddUplink.dpch(4).build();
        return switch (candidates) {
            case "tdd32" -> Links.open(tdd(32), TfciSet.first(Tfci.COUNT));
            case "tdd48" -> Links.open(tdd(48), TfciSet.first(Tfci.COUNT));
            case "holes" ->
                Links.open(
                        fdd,
                        TfciSet.of(IntStream.range(0, Tfci.COUNT)
                                .filter(value -> value % 3 != 1)
                                .toArray()));
            default -> Links.open(fdd, TfciSet.first(Integer.parseInt(candidates)));
        };
    }

    /** Returns a downlink of five whole timeslots, of which the first carries the TFCI. */
    static PhysicalConfig tdd(int codeLength) {
        TddPhysical.Builder physical = TddPhysical.builder(Mode.TDD_128, Role.DOWNLINK, codeLength)
                .modulation(codeLength % 3 == 0 ? Modulation.PSK8 : Modulation.QPSK);
        for (int number = 2; number <= 6; number++) {
            physical.add(Timeslot.builder(number).tfci(number == 2).code(1, 1).build());
        }
        return physical.build();
    }

    private static void runInTurn(List<Link> links) {
        List<Receiver> receivers = links.stream().map(Link::newReceiver).toList();
        List<NoisyFrames> inputs = links.stream().map(NoisyFrames::new).toList();
        for (int i = 0; i < OTHER_FRAMES * links.size(); i++) {
            Receiver other = receivers.get(i % links.size());
            NoisyFrames input = inputs.get(i % links.size());
            other.detect(input.bytes, input.next());
            other.confidence();
            other.detect(input.floats, input.next());
            other.confidence();
        }
    }

    /** Detects from 8-bit values. */
    @Benchmark
    public double bytes() {
        tfci = receiver.detect(frames.bytes, frames.next());
        return receiver.confidence();
    }

    /** Detects from {@code float} values. */
    @Benchmark
    public double floats() {
        tfci = receiver.detect(frames.floats, frames.next());
        return receiver.confidence();
    }
}
