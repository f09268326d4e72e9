package org.tfci.spi;

import java.util.List;
import org.tfci.plan.Capacity;
import org.tfci.plan.CodedSize;
import org.tfci.plan.RateMatchPattern;
import org.tfci.plan.RatePlan;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Tfi;
import org.tfci.transport.TransportChannel;

/**
 * Supplies sizes, the choice of N<sub>data</sub> and rate matching, for any mode (TS 25.212 4.2.7). Safe for
 * concurrent use, like every {@link Provider}.
 */
public interface RateMatchProvider extends Provider {
    /**
     * Plans every combination of a set that has no unknown part, and whose CTFCs all fit its channels. A combination
     * that cannot be carried is reported in the result, not thrown.
     */
    RatePlan plan(CombinationSet transport, Capacity capacity);

    /** Returns a format's sizes up to channel coding, for a channel that needs no more, such as a DSCH. */
    CodedSize codedSize(TransportChannel channel, Tfi tfi);

    /**
     * Returns a few short patterns that between them take each path of this provider's per-frame code that is slow or
     * allocates before the JIT has compiled it. A link's warm-up runs them.
     */
    default List<RateMatchPattern> warmUpPatterns() {
        return List.of();
    }
}
