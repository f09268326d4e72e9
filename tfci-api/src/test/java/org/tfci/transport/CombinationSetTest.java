package org.tfci.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.testing.Samples.channel;
import static org.tfci.testing.Samples.dch;
import static org.tfci.testing.Samples.withFormats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CombinationSetTest {
    private static List<TransportChannel> channels(int... formats) {
        return IntStream.range(0, formats.length)
                .mapToObj(i -> withFormats(dch(i + 1), formats[i], 100))
                .toList();
    }

    @Test
    void eachTtiIsListedOnceAndThoseOfDynamicFormatsCount() {
        TransportChannel dynamic = TransportChannel.builder(ChannelType.DCH, 3)
                .dynamicTti(true)
                .coding(Coding.NONE)
                .crcBits(0)
                .rateMatchingAttribute(1)
                .format(TransportFormat.of(1, 8).withTti(Tti.MS_80))
                .format(TransportFormat.of(2, 8).withTti(Tti.MS_10))
                .build();

        assertThat(CombinationSet.builder(withFormats(dch(1), 2, 100), dynamic)
                        .build()
                        .ttis())
                .containsExactly(Tti.MS_10, Tti.MS_20, Tti.MS_80);
        assertThat(CombinationSet.builder().build().ttis()).isEmpty();
    }

    @Test
    void speechHasTheCtfcOfTheStandardsFormula() {
        CombinationSet set = CombinationSet.builder(channels(3, 2, 2, 2))
                .add(0, 0, 0, 0)
                .add(2, 1, 1, 0)
                .build();

        assertThat(set.ctfc(Tfi.listOf(2, 1, 1, 0))).isEqualTo(new Ctfc(11));
        assertThat(set.tfis(new Ctfc(23))).contains(Tfi.listOf(2, 1, 1, 1));
        assertThat(set.tfis(new Ctfc(24))).isEmpty();
        assertThat(set.combination(new Ctfc(11)).orElseThrow().tfci()).isEqualTo(new Tfci(1));
        assertThat(set.combination(new Tfci(1)).orElseThrow().ctfc()).isEqualTo(new Ctfc(11));
    }

    @Test
    void withChannel2ListedFirstCtfc1StillMeansFormat1OfChannel1() {
        CombinationSet set = CombinationSet.builder(withFormats(dch(2), 3, 100), withFormats(dch(1), 2, 244))
                .build();

        assertThat(set.tfis(new Ctfc(1))).contains(Tfi.listOf(0, 1));
        assertThat(set.ctfc(Tfi.listOf(1, 0))).isEqualTo(new Ctfc(2));
        assertThat(set.multiplexingOrder()).containsExactly(1, 0);
    }

    @Test
    void fachAndPchAreWeightedAsListedButMultiplexedByIdentity() {
        CombinationSet set = CombinationSet.builder(
                        withFormats(channel(ChannelType.PCH, 12), 2, 240),
                        withFormats(channel(ChannelType.FACH, 3), 3, 168))
                .build();

        assertThat(set.tfis(new Ctfc(1))).contains(Tfi.listOf(1, 0));
        assertThat(set.multiplexingOrder()).containsExactly(1, 0);
    }

    @Test
    void aCtfcMayPass64Bits() {
        int[] formats = new int[32];
        Arrays.fill(formats, 32);
        CombinationSet set = CombinationSet.builder(channels(formats)).build();
        List<Tfi> last = Collections.nCopies(32, new Tfi(31));
        Ctfc largest = new Ctfc(BigInteger.TWO.pow(160).subtract(BigInteger.ONE));

        assertThat(set.ctfc(last)).isEqualTo(largest);
        assertThat(set.tfis(largest)).contains(last);
        assertThat(set.tfis(new Ctfc(BigInteger.TWO.pow(66))).orElseThrow().get(13))
                .isEqualTo(new Tfi(2));
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void anyListingGivesTheCtfcOfHornersRuleByAscendingIdentity(int seed) {
        Random random = new Random(seed);
        int[] formats = random.ints(1 + random.nextInt(32), 1, 33).toArray();
        int[] tfis = Arrays.stream(formats).map(random::nextInt).toArray();
        BigInteger expected = BigInteger.ZERO;
        for (int i = formats.length - 1; i >= 0; i--) {
            expected = expected.multiply(BigInteger.valueOf(formats[i])).add(BigInteger.valueOf(tfis[i]));
        }
        List<TransportChannel> listed = new ArrayList<>(channels(formats));
        Collections.shuffle(listed, random);
        List<Tfi> asListed = listed.stream().map(c -> new Tfi(tfis[c.id() - 1])).toList();
        CombinationSet set = CombinationSet.builder(listed).build();

        assertThat(set.ctfc(asListed).value()).isEqualTo(expected);
        assertThat(set.tfis(new Ctfc(expected))).contains(asListed);
    }

    @Test
    void tfcisMayHaveGapsAndShareACtfc() {
        CombinationSet set = CombinationSet.builder(channels(4))
                .add(new Tfci(1023), new Ctfc(3))
                .add(new Tfci(7), new Ctfc(3))
                .add(new Tfci(2), new Ctfc(0))
                .build();

        assertThat(set.tfcis()).isEqualTo(TfciSet.of(2, 7, 1023)).isEqualTo(set.allowed());
        assertThat(set.combination(new Tfci(3))).isEmpty();
        assertThat(set.combination(new Ctfc(3)).orElseThrow().tfci()).isEqualTo(new Tfci(7));
    }

    @Test
    void incompleteChannelsGiveTfisOnlyIfEveryCtfcFits() {
        CombinationSet.Builder set =
                CombinationSet.builder(channels(2, 2)).channelsComplete(false).add(1, 1);

        assertThat(set.build().tfis(new Ctfc(3))).contains(Tfi.listOf(1, 1));
        assertThat(set.add(new Tfci(1), new Ctfc(4)).build().tfis(new Ctfc(3))).isEmpty();
    }

    @Test
    void aRefusedCombinationLeavesTheBuilderAsItWas() {
        CombinationSet.Builder set = CombinationSet.builder(channels(2, 3)).add(1, 2);
        CombinationSet before = set.build();

        assertThatThrownBy(() -> set.add(2, 0)).hasMessage("tfi: must be in 0..1 (the formats of DCH 1), but was 2");
        assertThatThrownBy(() -> set.add(1)).hasMessage("tfi: must have one entry for each channel, 2, but has 1");
        assertThatThrownBy(() -> set.add(new Tfci(0), new Ctfc(0))).hasMessage("tfci: TFCI 0 is given twice");
        assertThat(set.build())
                .isEqualTo(before)
                .hasSameHashCodeAs(before)
                .isNotEqualTo(set.add(0, 0).build());
    }

    @Test
    void channelsAreDistinctAndAtMost32() {
        TransportChannel one = channels(2).get(0);

        assertThatThrownBy(() -> CombinationSet.builder(one, one)).hasMessage("channels[1].id: DCH 1 is listed twice");
        assertThatThrownBy(() -> CombinationSet.builder(
                        channels(IntStream.range(0, 33).map(i -> 1).toArray())))
                .hasMessage("channels: must have 0 to 32 entries (TS 25.331 maxTrCH), but has 33");
    }

    @Test
    void eachIndicatorChecksItsRange() {
        assertThatThrownBy(() -> new Tfci(1024)).hasMessage("tfci: must be in 0..1023 (TS 25.212 4.3.3), but was 1024");
        assertThatThrownBy(() -> new Tfi(-1)).hasMessage("tfi: must be in 0..31 (TS 25.331 maxTF), but was -1");
        assertThatThrownBy(() -> new Ctfc(-1)).hasMessage("ctfc: must not be negative (TS 25.331 14.10), but was -1");
    }
}
