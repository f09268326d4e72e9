package org.tfci.cli.loopback;

import java.util.List;
import java.util.OptionalDouble;
import org.tfci.link.Link;
import org.tfci.plan.FramePlan;

/** What became of the frames of one combination. */
public final class Tally {
    private final FramePlan frame;
    private long sent;
    private long detected;
    private long undetected;
    private double confidenceSum;
    private long dataBits;
    private long dataBitErrors;

    private Tally(FramePlan frame) {
        this.frame = frame;
    }

    /** Returns an empty tally for each of a link's combinations, by ascending TFCI. */
    static List<Tally> allOf(Link link) {
        return link.cctrch().transport().tfcis().stream()
                .mapToObj(tfci -> new Tally(link.frame(tfci)))
                .toList();
    }

    void countFrame(boolean found, boolean correct) {
        sent++;
        detected += correct ? 1 : 0;
        undetected += found ? 0 : 1;
    }

    void addConfidence(double confidence) {
        confidenceSum += confidence;
    }

    void countBit(boolean correct) {
        dataBits++;
        dataBitErrors += correct ? 0 : 1;
    }

    int tfci() {
        return frame.combination().tfci().value();
    }

    /** Returns the combination's plan. */
    public FramePlan frame() {
        return frame;
    }

    /** Returns the frames sent. */
    public long sent() {
        return sent;
    }

    /** Returns the frames whose combination was detected correctly. */
    public long detected() {
        return detected;
    }

    /** Returns the frames for which no combination was found. */
    public long undetected() {
        return undetected;
    }

    /** Returns the frames that were taken for another combination. */
    public long wrong() {
        return sent - detected - undetected;
    }

    /** Returns the TFCI receiver's mean confidence, if any frame was sent. */
    public OptionalDouble confidence() {
        return sent == 0 ? OptionalDouble.empty() : OptionalDouble.of(confidenceSum / sent);
    }

    /** Returns the data bits that were compared, which are those of the detected frames. */
    public long dataBits() {
        return dataBits;
    }

    /** Returns those that came back wrong. */
    public long dataBitErrors() {
        return dataBitErrors;
    }
}
