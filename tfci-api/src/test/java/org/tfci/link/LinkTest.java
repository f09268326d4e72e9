package org.tfci.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.tfci.testing.Samples.dch;
import static org.tfci.testing.Samples.withFormats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tfci.code.TfciCode;
import org.tfci.code.TfciDecoder;
import org.tfci.config.Cctrch;
import org.tfci.field.ConfigurationException;
import org.tfci.physical.Role;
import org.tfci.plan.FramePlan;
import org.tfci.plan.Segment;
import org.tfci.spi.PhysicalLayer;
import org.tfci.testing.Samples;
import org.tfci.transport.ChannelType;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Ctfc;
import org.tfci.transport.GainFactors;
import org.tfci.transport.Tfci;
import org.tfci.transport.TfciSet;
import org.tfci.transport.TransportChannel;
import org.tfci.transport.TransportFormat;

class LinkTest {
    private final TransportChannel channel = withFormats(dch(5), 4, 100);

    private static Providers providers(PhysicalLayer layer) {
        return Providers.of(StandIns.mode("toy", layer), StandIns.rateMatching("rates"));
    }

    private static List<String> check(CombinationSet.Builder set) {
        return providers(StandIns.layer(2)).check(StandIns.cctrch(set.build())).stream()
                .map(problem -> (problem.isError() ? "" : "warning ") + problem)
                .toList();
    }

    private static PhysicalLayer withCode(PhysicalLayer layer, int size, TfciDecoder decoder) {
        TfciCode code = mock(TfciCode.class);
        when(code.length()).thenReturn(4);
        when(code.size()).thenReturn(size);
        when(code.encode(anyInt())).thenAnswer(call -> (long) call.<Integer>getArgument(0));
        when(code.newDecoder(any(), any())).thenReturn(decoder);
        when(layer.code()).thenReturn(Optional.of(code));
        return layer;
    }

    @Test
    void formatsGiveTheLowestTfciThatHasThem() {
        CombinationSet set = CombinationSet.builder(channel, withFormats(dch(1), 2, 100))
                .add(new Tfci(9), new Ctfc(5))
                .add(new Tfci(4), new Ctfc(5))
                .add(new Tfci(6), new Ctfc(0))
                .add(new Tfci(1), new Ctfc(6))
                .build();
        Link link = providers(StandIns.layer(100)).open(StandIns.cctrch(set));

        assertThat(link.tfci(new int[] {7, 2, 1}, 1)).isEqualTo(4);
        assertThat(link.tfci(new int[] {0, 0}, 0)).isEqualTo(6);
        assertThat(link.tfci(new int[] {3, 0}, 0)).isEqualTo(1);
        assertThat(link.tfci(new int[] {3, 1}, 0)).isEqualTo(Link.NO_COMBINATION);
        assertThat(link.channelIndex(1)).isEqualTo(1);
        assertThat(link.channel(0)).isSameAs(channel);
        assertThatThrownBy(() -> link.channel(2)).hasMessageEndingWith("0..1, but was 2");
        assertThatThrownBy(() -> link.tfci(new int[] {0, 0}, 1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> link.frame(5)).hasMessage("No combination has TFCI 5");
        assertThatThrownBy(() -> link.frame(Receiver.NO_DECISION)).hasMessage("No combination has TFCI -1");
        assertThatThrownBy(() -> link.segment(4, 2))
                .hasMessage("A channel is named by its place in the list, 0..1, but was 2");
        assertThatThrownBy(link::newReceiver).hasMessage("This uplink has no TFCI to detect");
    }

    @Test
    void eachShapeHasItsOwnPlanAndLayoutAndBarsWhatItCannotCarry() {
        TfciDecoder decoder = mock(TfciDecoder.class);
        Link link = providers(withCode(StandIns.layer(100, 2), 4, decoder)).open(StandIns.cctrch(Samples.reference()));
        byte[] field = new byte[5];
        when(decoder.decode(field, 0, 1)).thenReturn(2);

        assertThat(link.frame(2, 1).nData()).isEqualTo(2);
        assertThat(link.newCandidates().fit(1)).hasToString("{0, 1, 2}");
        assertThatThrownBy(() -> link.newTransmitter().writeTfci(3, field, 0, 1))
                .hasMessage("A frame of shape 1 cannot carry TFCI 3");
        assertThat(field).containsOnly(0);
        assertThat(link.newTransmitter().writeTfci(1, field, 0, 1)).isEqualTo(5);
        assertThat(Samples.text(field)).isEqualTo("10001");
        assertThat(link.newReceiver().detect(field, 0, 1)).isEqualTo(2);
        assertThatThrownBy(() -> link.layout(2)).hasMessage("The shape must be in 0..1, but was 2");
    }

    @Test
    void theLargestSizesCoverEveryShapeAndSkipWhatOneCannotCarry() {
        Link link = providers(StandIns.layer(100, 200, 2)).open(StandIns.cctrch(Samples.reference()));

        assertThat(link.maxPlaces()).isEqualTo(6);
        assertThat(link.maxSize(FramePlan::nData)).isEqualTo(200);
        assertThatThrownBy(() -> link.maxSize(2, Segment::bitsIn)).hasMessageEndingWith("0..1, but was 2");
    }

    @Test
    void aTfciThatTheCodeCannotHoldIsRefused() {
        Providers providers = providers(withCode(StandIns.layer(100), 2, null));

        assertThatThrownBy(() -> providers.open(StandIns.cctrch(Samples.reference())))
                .hasMessage("combinations: a TFCI code of 4 bits holds 0..1, not 2");
    }

    @Test
    void openRefusesWhatPlanStillReports() {
        Providers providers = providers(StandIns.layer(1));
        Cctrch cctrch = StandIns.cctrch(Samples.reference());

        assertThatThrownBy(() -> providers.open(cctrch))
                .isInstanceOf(ConfigurationException.class)
                .hasMessage(
                        "combinations: TFCI 2 (CTFC 2) cannot be carried: it needs 2 bits a frame, but 1 are on offer");
        assertThat(providers.plan(cctrch).frames()).hasSize(2);
        assertThat(providers.check(cctrch)).hasSize(2);
    }

    @Test
    void checkListsEveryRuleAcrossFields() {
        assertThat(check(CombinationSet.builder(channel).add(0))).isEmpty();
        assertThat(check(CombinationSet.builder()))
                .containsExactly(
                        "channels: a CCTrCH needs at least one channel",
                        "combinations: a CCTrCH needs at least one combination");
        assertThat(check(CombinationSet.builder(channel)
                        .add(new Tfci(1), new Ctfc(4))
                        .allowed(TfciSet.of(0, 1))))
                .containsExactly(
                        "combinations: TFCI 1 (CTFC 4) does not fit the channels, whose CTFCs are 0..3 (TS 25.331 14.10)",
                        "allowedTfcis: no combination has TFCI 0");
        assertThat(check(CombinationSet.builder(channel).add(0).allowed(TfciSet.of())))
                .containsExactly("allowedTfcis: must allow at least one combination");
        assertThat(check(CombinationSet.builder(withFormats(Samples.channel(ChannelType.PCH, 1), 1, 8))
                        .add(new Tfci(0), new Ctfc(0), new GainFactors.Computed(2))))
                .containsExactly(
                        "warning channels[0].type: should be dch here (TS 25.212 4.2.14), but is pch",
                        "warning combinations: TFCI 0 (CTFC 0) computes its gain from reference 2, which no"
                                + " combination gives (TS 25.331 10.3.5.8)");
    }

    @Test
    void oneFaultHidesNoOther() {
        assertThat(check(CombinationSet.builder(channel)
                        .add(new Tfci(0), new Ctfc(9))
                        .add(new Tfci(3), new Ctfc(1))
                        .allowed(TfciSet.of(7))))
                .hasSize(3)
                .anyMatch(problem -> problem.contains("TFCI 3 (CTFC 1) cannot be carried"));
    }

    @Test
    void aCandidateThatTheModeAddsIsASpecialBurstAndSurvivesNarrowing() {
        TfciDecoder decoder = mock(TfciDecoder.class);
        PhysicalLayer layer = withCode(StandIns.layer(100), 4, decoder);
        when(layer.candidates(any())).thenReturn(TfciSet.of(0, 1, 2));
        CombinationSet set = CombinationSet.builder(channel)
                .add(new Tfci(1), new Ctfc(1))
                .add(new Tfci(2), new Ctfc(2))
                .build();
        Link link = providers(layer).open(StandIns.cctrch(set));
        List<Integer> kept = new ArrayList<>();
        doAnswer(call -> kept.addAll(IntStream.range(0, 3)
                        .filter(call.getArgument(0))
                        .boxed()
                        .toList()))
                .when(decoder)
                .narrow(any());

        link.newReceiver().narrow(tfci -> tfci == 2);

        assertThat(kept).containsExactly(0, 2);
        assertThat(List.of(0, 1, 3)).map(link::isSpecialBurst).containsExactly(true, false, false);
    }

    @Test
    void anUnknownBlockSizeStopsALinkButNotAReceiver() {
        TransportChannel unsized =
                dch(1).format(0, 8).format(TransportFormat.ofRlcSize(1, 144)).build();
        Cctrch cctrch = StandIns.cctrch(CombinationSet.builder(unsized).add(1).build());
        Providers providers = providers(withCode(StandIns.layer(100), 4, mock(TfciDecoder.class)));

        assertThatThrownBy(() -> providers.open(cctrch)).hasMessage("channels[0].formats[1].blockBits: is unknown");
        assertThat(providers.openReceiver(cctrch).places()).isEqualTo(4);
        assertThatThrownBy(() -> providers.openReceiver(Cctrch.withoutPhysical(Role.UPLINK, cctrch.transport())))
                .hasMessage("physical: is unknown");
    }
}
