package org.tfci.link;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tfci.code.TfciLayout;
import org.tfci.config.Cctrch;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.PuncturingLimit;
import org.tfci.physical.Role;
import org.tfci.plan.Allocation;
import org.tfci.plan.Capacity;
import org.tfci.plan.FramePlan;
import org.tfci.plan.RatePlan;
import org.tfci.plan.Shortfall;
import org.tfci.spi.ModeProvider;
import org.tfci.spi.PhysicalLayer;
import org.tfci.spi.RateMatchProvider;
import org.tfci.transport.Combination;
import org.tfci.transport.CombinationSet;

/** Mockito providers of a mode called {@code toy}, and of rate matching. */
final class StandIns {
    static final Mode TOY = new Mode("toy");

    private StandIns() {}

    static Cctrch cctrch(CombinationSet set) {
        PhysicalConfig physical = mock(PhysicalConfig.class);
        when(physical.mode()).thenReturn(TOY);
        when(physical.role()).thenReturn(Role.UPLINK);
        return Cctrch.of(physical, set);
    }

    static Capacity capacity(int nData) {
        return Capacity.fewestCodes(List.of(Allocation.of(nData, 16, 1)), PuncturingLimit.NONE);
    }

    /** Returns a physical layer without a TFCI that has one shape for each N_data. */
    static PhysicalLayer layer(int... nData) {
        PhysicalLayer layer = mock(PhysicalLayer.class);
        when(layer.candidates(any())).thenAnswer(call -> call.getArgument(0));
        when(layer.shapeCount()).thenReturn(nData.length);
        when(layer.capacity(anyInt())).thenAnswer(call -> capacity(nData[call.<Integer>getArgument(0)]));
        when(layer.layout(anyInt())).thenAnswer(call -> TfciLayout.cyclic(4, 4 + call.<Integer>getArgument(0)));
        return layer;
    }

    static ModeProvider mode(String name, PhysicalLayer layer) {
        ModeProvider provider = mock(ModeProvider.class);
        when(provider.name()).thenReturn(name);
        when(provider.modes()).thenReturn(Set.of(TOY));
        when(provider.open(any())).thenReturn(layer);
        return provider;
    }

    /** Returns rate matching under which a combination needs as many bits as its TFCI. */
    static RateMatchProvider rateMatching(String name) {
        RateMatchProvider provider = mock(RateMatchProvider.class);
        when(provider.name()).thenReturn(name);
        when(provider.plan(any(), any())).thenAnswer(call -> plan(call.getArgument(0), call.getArgument(1)));
        return provider;
    }

    private static RatePlan plan(CombinationSet set, Capacity capacity) {
        Allocation offer = capacity.offers().get(0);
        List<FramePlan> frames = new ArrayList<>();
        List<Shortfall> shortfalls = new ArrayList<>();
        for (Combination combination : set.combinations()) {
            if (combination.tfci().value() <= offer.nData()) {
                frames.add(FramePlan.of(combination, offer, List.of()));
            } else {
                shortfalls.add(Shortfall.of(combination, combination.tfci().value(), offer.nData(), "a frame"));
            }
        }
        return RatePlan.of(frames, shortfalls);
    }
}
