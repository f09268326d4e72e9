package org.tfci.link;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.tfci.physical.GapSchedule;
import org.tfci.plan.Segment;
import org.tfci.transport.Tfci;
import org.tfci.transport.Tti;

/**
 * The combinations that are possible in one frame (TS 25.321 11.4). {@link #reset} starts from the signalled subset,
 * and each other call takes some away. Hand the result to {@link Selector#select} or {@link Receiver#narrow}.
 *
 * <pre>{@code
 * candidates.reset().holdTtisInProgress(cfn, lastTfci);
 * }</pre>
 *
 * <p>It belongs to one thread, and allocates, locks and logs nothing. A call that throws leaves it as it was.
 */
public final class Candidates implements IntPredicate {
    private final Link link;
    private final FormatIndex formats;

    private final BitSet all = new BitSet();
    private final BitSet subset = new BitSet();
    private final BitSet members = new BitSet(Tfci.COUNT);
    private final BitSet passed = new BitSet(Tfci.COUNT);

    /** Bit i is set if channel i cannot change its format in this frame. */
    private int held;

    Candidates(Link link, FormatIndex formats) {
        link.cctrch().transport().tfcis().stream().forEach(all::set);
        this.link = link;
        this.formats = formats;
        link.cctrch().transport().allowed().stream().forEach(subset::set);
        reset();
    }

    /** Starts again from the signalled subset, with no channel held. */
    public Candidates reset() {
        return restart(subset);
    }

    /**
     * Starts again from the whole set. A sender needs this to finish a TTI that began before the subset changed, and a
     * receiver for as long as it cannot be sure that the sender keeps to the subset.
     */
    public Candidates resetToAll() {
        return restart(all);
    }

    private Candidates restart(BitSet start) {
        members.clear();
        members.or(start);
        held = 0;
        return this;
    }

    /**
     * Keeps the combinations that agree with the last frame's on every channel whose TTI goes on in this frame, and that
     * start no TTI in its middle, as one could after a special burst or with a dynamic TTI. If the last frame has no known
     * combination, every one stays.
     *
     * @param cfn this frame's connection frame number, 0 to 255
     * @param lastTfci the TFCI of the frame before, or {@link Link#NO_COMBINATION}, or {@link Receiver#NO_DECISION}
     */
    public Candidates holdTtisInProgress(int cfn, int lastTfci) {
        int frame = Tti.MS_80.frameInTti(cfn); // Every TTI divides the longest.
        if (lastTfci != Link.NO_COMBINATION) {
            for (int channel = 0; channel < link.channelCount(); channel++) {
                Segment last = link.segment(lastTfci, channel);
                if (last.tti().frameInTti(frame) > 0 && all.get(lastTfci)) {
                    hold(channel, last.tfi().value());
                } else if (last.channel().hasDynamicTti() || !all.get(lastTfci)) {
                    startOnBoundary(channel, frame);
                }
            }
        }
        return this;
    }

    private void startOnBoundary(int channel, int frame) {
        for (int tfci = next(0); tfci >= 0; tfci = next(tfci + 1)) {
            Segment segment = link.segment(tfci, channel);
            members.set(tfci, segment.format().blocks() == 0 || segment.tti().frameInTti(frame) == 0);
        }
    }

    /** Keeps the combinations in which a channel has the given format, because that channel's TTI is in progress. */
    public Candidates hold(int channel, int tfi) {
        formats.checkTfi(channel, tfi);
        for (int tfci = next(0); tfci >= 0; tfci = next(tfci + 1)) {
            members.set(tfci, formats.tfi(tfci, channel) == tfi);
        }
        held |= 1 << channel;
        return this;
    }

    /** Keeps the combinations that a frame of this shape can carry. */
    public Candidates fit(int shape) {
        for (int tfci = next(0); tfci >= 0; tfci = next(tfci + 1)) {
            members.set(tfci, link.carries(tfci, shape));
        }
        return this;
    }

    /**
     * Keeps the combinations that this frame can carry, and whose TTIs can be finished: each compressed frame that such
     * a TTI reaches must carry some allowed combination with the same formats in it.
     *
     * @param frame counted as the schedule counts
     */
    public Candidates fit(GapSchedule schedule, long frame) {
        int longest = Tti.MS_80.frames();
        int now = (int) (frame & (longest - 1));
        fit(schedule.shape(frame));
        for (int later = now + 1; later < longest; later++) {
            int shape = schedule.shape(frame + later - now);
            for (int tfci = next(0); shape != 0 && tfci >= 0; tfci = next(tfci + 1)) {
                members.set(tfci, link.carries(tfci, shape) || canGoOn(tfci, now, later, shape));
            }
        }
        return this;
    }

    /** The two frames are places in the longest TTI. */
    private boolean canGoOn(int tfci, int now, int later, int shape) {
        for (int other = subset.nextSetBit(0); other >= 0; other = subset.nextSetBit(other + 1)) {
            boolean agrees = link.carries(other, shape);
            for (int channel = 0; agrees && channel < link.channelCount(); channel++) {
                int frames = link.segment(tfci, channel).tti().frames();
                agrees = now / frames != later / frames || formats.tfi(other, channel) == formats.tfi(tfci, channel);
            }
            if (agrees) {
                return true;
            }
        }
        return false;
    }

    /** Keeps the combinations that pass the host's own test, such as one of the power that is left. */
    public Candidates retain(IntPredicate test) {
        passed.clear();
        for (int tfci = next(0); tfci >= 0; tfci = next(tfci + 1)) {
            passed.set(tfci, test.test(tfci));
        }
        members.and(passed);
        return this;
    }

    /** Returns whether a TFCI is still possible. */
    @Override
    public boolean test(int tfci) {
        return tfci >= 0 && members.get(tfci);
    }

    /** Returns the number of combinations that are still possible. */
    public int size() {
        return members.cardinality();
    }

    /** Returns the lowest member that is at least {@code from}, or -1. */
    int next(int from) {
        return members.nextSetBit(from);
    }

    boolean isHeld(int channel) {
        return (held >>> channel & 1) != 0;
    }

    Link link() {
        return link;
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
