package org.tfci.link;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.tfci.transport.Combination;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Tfi;
import org.tfci.transport.TransportChannel;
import org.tfci.transport.TransportFormat;

/** TFCI to TFIs and back in plain arrays, so that a frame needs no CTFC, which may not fit a {@code long}. */
final class FormatIndex {
    private static final int[] GAP = {};

    private final List<TransportChannel> channels;

    /** Each TFCI's TFIs, or {@link #GAP}. */
    private final int[][] rows;

    /** The TFCIs in the order of their rows; the lowest of equal rows comes first. */
    private final int[] sorted;

    FormatIndex(CombinationSet set) {
        channels = set.channels();
        rows = new int[set.tfcis().stream().max().orElseThrow() + 1][];
        Arrays.fill(rows, GAP);
        for (Combination combination : set.combinations()) {
            List<Tfi> tfis = set.tfis(combination.ctfc()).orElseThrow();
            rows[combination.tfci().value()] =
                    tfis.stream().mapToInt(Tfi::value).toArray();
        }
        sorted = set.tfcis().stream()
                .boxed()
                .sorted(Comparator.comparing(tfci -> rows[tfci], Arrays::compare))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int tfi(int tfci, int channel) {
        return rows[tfci][channel];
    }

    TransportFormat format(int tfci, int channel) {
        return channels.get(channel).formats().get(tfi(tfci, channel));
    }

    /** Finds the first row that is not below the TFIs, by bisection. */
    int tfci(int[] tfis, int offset) {
        Objects.checkFromIndexSize(offset, channels.size(), tfis.length);
        int low = 0;
        int high = sorted.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (compare(sorted[middle], tfis, offset) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return compare(sorted[low], tfis, offset) == 0 ? sorted[low] : Link.NO_COMBINATION;
    }

    private int compare(int tfci, int[] tfis, int offset) {
        return Arrays.compare(rows[tfci], 0, channels.size(), tfis, offset, offset + channels.size());
    }

    void checkTfci(int tfci) {
        checkArgument(tfci >= 0 && tfci < rows.length && rows[tfci] != GAP, "No combination has TFCI %s", tfci);
    }

    int checkChannel(int channel) {
        checkArgument(
                channel >= 0 && channel < channels.size(),
                "A channel is named by its place in the list, 0..%s, but was %s",
                channels.size() - 1,
                channel);
        return channel;
    }

    void checkTfi(int channel, int tfi) {
        TransportChannel named = channels.get(checkChannel(channel));
        checkArgument(tfi >= 0 && tfi < named.formats().size(), "%s has no TFI %s", named, tfi);
    }
}
