package org.tfci.link;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfci.transport.TransportFormat;

/**
 * Chooses the combination to send from the blocks that wait on each channel (TS 25.321 11.4). The choice carries the
 * most bits of the first channel in the order of priority, among those the most of the second, and so on. A tie goes to
 * the combination whose empty blocks, which carry only a CRC, are closest to those waiting, and then to the lowest TFCI.
 *
 * <p>No padding block is ever asked for: a format is open to a channel only if enough blocks of its size wait, or if it
 * has no bits. A {@linkplain Candidates#hold held} channel needs none, since its blocks were taken when its TTI began.
 *
 * <p>What is set stays until it is set again; {@link #select} takes no blocks away. A selector belongs to one thread,
 * and allocates, locks and logs nothing. A call that throws leaves it as it was.
 */
public final class Selector {
    private static final int ANY_SIZE = -1;

    private final Link link;
    private final FormatIndex formats;
    private final int[] priority;
    private final int[] blocks;
    private final int[] blockBits;

    Selector(Link link, FormatIndex formats) {
        this.link = link;
        this.formats = formats;
        priority = IntStream.range(0, link.channelCount()).toArray();
        blocks = new int[link.channelCount()];
        blockBits = new int[link.channelCount()];
    }

    /** Sets the order of priority, highest first, naming each channel once. The default is the order of their list. */
    public Selector priority(int... channels) {
        int seen = 0;
        for (int channel : channels) {
            seen |= 1 << formats.checkChannel(channel);
        }
        if (channels.length != priority.length || Integer.bitCount(seen) != priority.length) {
            throw new IllegalArgumentException("The order of priority must name each of the " + priority.length
                    + " channels once, but was " + Arrays.toString(channels));
        }
        System.arraycopy(channels, 0, priority, 0, priority.length);
        return this;
    }

    /** Says how many blocks wait on a channel whose higher layer can make blocks of any of its sizes. */
    public Selector waiting(int channel, int blocks) {
        return set(channel, blocks, ANY_SIZE);
    }

    /** Says how many blocks of one size wait on a channel. */
    public Selector waiting(int channel, int blocks, int blockBits) {
        checkArgument(blockBits >= 0, "A block cannot have %s bits", blockBits);
        return set(channel, blocks, blockBits);
    }

    /**
     * Returns the best of the candidates, or {@link Link#NO_COMBINATION} if there is none, or if each needs blocks
     * that do not wait. A MAC that can pad then says that more blocks wait, and selects again.
     *
     * @throws IllegalArgumentException if the candidates are another link's
     */
    public int select(Candidates candidates) {
        checkArgument(candidates.link() == link, "These candidates belong to another link");
        int best = Link.NO_COMBINATION;
        for (int tfci = candidates.next(0); tfci >= 0; tfci = candidates.next(tfci + 1)) {
            if (canFill(tfci, candidates) && (best == Link.NO_COMBINATION || carriesMore(tfci, best))) {
                best = tfci;
            }
        }
        return best;
    }

    private Selector set(int channel, int count, int size) {
        formats.checkChannel(channel);
        checkArgument(count >= 0, "The number of waiting blocks cannot be %s", count);
        blocks[channel] = count;
        blockBits[channel] = size;
        return this;
    }

    private boolean canFill(int tfci, Candidates candidates) {
        for (int channel = 0; channel < blocks.length; channel++) {
            TransportFormat format = formats.format(tfci, channel);
            boolean waits = format.blocks() <= blocks[channel]
                    && (blockBits[channel] == ANY_SIZE || blockBits[channel] == format.blockBits());
            if (!waits && bits(tfci, channel) > 0 && !candidates.isHeld(channel)) {
                return false;
            }
        }
        return true;
    }

    private boolean carriesMore(int tfci, int rival) {
        for (int channel : priority) {
            if (bits(tfci, channel) != bits(rival, channel)) {
                return bits(tfci, channel) > bits(rival, channel);
            }
        }
        return emptyBlockFit(tfci) > emptyBlockFit(rival);
    }

    /** Counts the blocks of 0 bits that were offered as such, less those that were not. */
    private int emptyBlockFit(int tfci) {
        int fit = 0;
        for (int channel = 0; channel < blocks.length; channel++) {
            int sent = bits(tfci, channel) == 0 ? formats.format(tfci, channel).blocks() : 0;
            int offered = blockBits[channel] == 0 ? blocks[channel] : 0;
            fit += sent <= offered ? sent : offered - sent;
        }
        return fit;
    }

    private int bits(int tfci, int channel) {
        return formats.format(tfci, channel).blockSetBits();
    }
}
