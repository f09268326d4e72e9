package org.tfci.ratematch.frame;

import java.util.List;
import java.util.Optional;
import org.tfci.plan.Allocation;

/** A way to choose N<sub>data</sub> from a mode's offers. */
enum NDataRule {
    /** Do not puncture if one code will do; otherwise puncture to save codes, and no further. */
    FEWEST_CODES("TS 25.212 4.2.7.1.1") {
        @Override
        Allocation choose(List<Allocation> acceptable, long unpuncturedBits) {
            Optional<Allocation> unpunctured = acceptable.stream()
                    .filter(offer -> offer.nData() >= unpuncturedBits)
                    .findFirst();
            if (unpunctured.isPresent() && unpunctured.get().codes() == 1) {
                return unpunctured.get();
            }
            int chosen = 0;
            while (chosen + 1 < acceptable.size()
                    && acceptable.get(chosen + 1).codes()
                            <= acceptable.get(chosen).codes()) {
                chosen++;
            }
            return acceptable.get(chosen);
        }
    },

    /** Puncture as far as the limit allows, even where a larger offer would need no puncturing. */
    LEAST_FITTING("TS 25.222 4.2.7.1") {
        @Override
        Allocation choose(List<Allocation> acceptable, long unpuncturedBits) {
            return acceptable.get(0);
        }
    };

    private final String clause;

    NDataRule(String clause) {
        this.clause = clause;
    }

    String clause() {
        return clause;
    }

    /**
     * Returns the offer to use.
     *
     * @param acceptable the offers that keep to the puncturing limit, ascending; at least one
     * @param unpuncturedBits the least N<sub>data</sub> at which no channel is punctured
     */
    abstract Allocation choose(List<Allocation> acceptable, long unpuncturedBits);
}
