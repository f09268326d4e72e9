package org.tfci.ratematch;

import java.util.ArrayList;
import java.util.List;
import org.tfci.link.Providers;
import org.tfci.physical.Positions;
import org.tfci.physical.PuncturingLimit;
import org.tfci.plan.Allocation;
import org.tfci.plan.Capacity;
import org.tfci.plan.RatePlan;
import org.tfci.spi.RateMatchProvider;
import org.tfci.transport.CombinationSet;

/** Capacities as FDD offers them, and the provider that plans on them. */
final class Plans {
    private static final RateMatchProvider PROVIDER = Providers.load().rateMatchProvider();

    private Plans() {}

    static RatePlan uplink(CombinationSet set, int minSf, int maxCodes, int limit) {
        List<Allocation> offers = new ArrayList<>();
        for (int sf = 256; sf >= minSf; sf /= 2) {
            offers.add(Allocation.of(38_400 / sf, sf, 1));
        }
        for (int codes = 2; minSf == 4 && codes <= maxCodes; codes++) {
            offers.add(Allocation.of(9_600 * codes, 4, codes));
        }
        return of(set, Capacity.fewestCodes(offers, new PuncturingLimit(limit)));
    }

    static RatePlan of(CombinationSet set, Capacity capacity) {
        return PROVIDER.plan(set, capacity);
    }

    static RatePlan downlink(CombinationSet set, int nData, Positions positions) {
        return of(set, Capacity.padded(Allocation.of(nData, 128, 1), positions));
    }
}
