package org.tfci.cli.frame;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tfci.config.Cctrch;
import org.tfci.plan.Shortfall;
import org.tfci.transport.ChannelType;
import org.tfci.transport.Coding;
import org.tfci.transport.Combination;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Ctfc;
import org.tfci.transport.Tfci;
import org.tfci.transport.TransportChannel;
import org.tfci.transport.Tti;

/** Narrows a CCTrCH to what one frame needs, so that a fault elsewhere in it does not keep that frame from being shown. */
public final class Sendable {
    private Sendable() {}

    /** Returns the CCTrCH without the combinations that cannot be carried, but for the one that is to be sent. */
    public static Cctrch without(List<Shortfall> shortfalls, int tfci, Cctrch cctrch) {
        CombinationSet set = cctrch.transport();
        Set<Combination> barred = new HashSet<>(Lists.transform(shortfalls, Shortfall::combination));

        CombinationSet.Builder rest = CombinationSet.builder(set.channels());
        set.combinations().stream()
                .filter(combination -> combination.tfci().value() == tfci || !barred.contains(combination))
                .forEach(combination -> rest.add(combination.tfci(), combination.ctfc()));
        CombinationSet kept = rest.build();
        return barred.isEmpty() || kept.combinations().isEmpty() ? cctrch : cctrch.withTransport(kept);
    }

    /** Returns the CCTrCH with its TFCIs, and with no data behind any of them. */
    public static Cctrch withoutData(Cctrch cctrch) {
        CombinationSet.Builder set = CombinationSet.builder(TransportChannel.builder(ChannelType.DCH, 0)
                .tti(Tti.MS_10)
                .coding(Coding.NONE)
                .crcBits(0)
                .rateMatchingAttribute(1)
                .format(0, 0)
                .build());
        cctrch.transport().tfcis().stream().forEach(tfci -> set.add(new Tfci(tfci), new Ctfc(0)));
        return cctrch.withTransport(set.build());
    }
}
