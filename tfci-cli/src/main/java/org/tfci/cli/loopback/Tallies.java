package org.tfci.cli.loopback;

import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The counts of one link's frames.
 *
 * @param all one for each combination, by ascending TFCI
 * @param ebN0Db the level in use
 */
public record Tallies(List<Tally> all, double ebN0Db) {
    /** Returns a count over all combinations. */
    public long total(ToLongFunction<Tally> count) {
        return all.stream().mapToLong(count).sum();
    }

    /** Returns the frames whose combination was not detected correctly. */
    public long tfciErrors() {
        return total(Tally::sent) - total(Tally::detected);
    }
}
