package org.tfci.link;

import com.google.common.collect.Iterables;
import java.util.List;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Ctfc;
import org.tfci.transport.Tfci;
import org.tfci.transport.TfciSet;
import org.tfci.transport.Tfi;
import org.tfci.transport.TransportChannel;

/** The frames of TFCIs that a mode adds to the set, and that mean "no data": TDD's special burst (TS 25.224). */
final class SpecialBursts {
    private SpecialBursts() {}

    /** Returns a set in which each of the added TFCIs has no blocks on any channel, so that rate matching can plan it. */
    static CombinationSet of(CombinationSet set, TfciSet detectable) {
        List<TransportChannel> channels = set.channels().stream()
                .map(channel -> emptyFormat(channel) >= 0 ? channel : silenced(channel))
                .toList();
        CombinationSet.Builder special = CombinationSet.builder(channels);
        Ctfc empty = special.ctfc(
                channels.stream().map(channel -> new Tfi(emptyFormat(channel))).toList());
        detectable.stream()
                .filter(tfci -> !set.tfcis().contains(tfci))
                .forEach(tfci -> special.add(new Tfci(tfci), empty));
        return special.build();
    }

    private static int emptyFormat(TransportChannel channel) {
        return Iterables.indexOf(channel.formats(), format -> format.blocks() == 0);
    }

    private static TransportChannel silenced(TransportChannel channel) {
        return TransportChannel.builder(channel.type(), channel.id())
                .tti(channel.tti(new Tfi(0)))
                .coding(channel.coding())
                .crcBits(channel.crcBits())
                .rateMatchingAttribute(channel.rateMatchingAttribute())
                .format(0, 0)
                .build();
    }
}
