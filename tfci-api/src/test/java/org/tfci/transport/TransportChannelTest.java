package org.tfci.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.testing.Samples.dch;
import static org.tfci.testing.Samples.withFormats;
import static org.tfci.testing.Values.assertEachPartCounts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.testing.Samples;

class TransportChannelTest {
    private static TransportChannel.Builder speech() {
        return dch(7).crcBits(12).rateMatchingAttribute(200).format(0, 81).format(1, 39);
    }

    @Test
    void aChannelKeepsItsSemiStaticPartAndItsFormats() {
        TransportChannel channel = speech().build();

        assertThat(channel).hasToString("DCH 7");
        assertThat(channel.type()).isEqualTo(ChannelType.DCH);
        assertThat(channel.coding()).isEqualTo(Coding.CONVOLUTIONAL_THIRD);
        assertThat(channel.crcBits()).isEqualTo(12);
        assertThat(channel.rateMatchingAttribute()).isEqualTo(200);
        assertThat(channel.hasDynamicTti()).isFalse();
        assertThat(channel.tti(new Tfi(1))).isEqualTo(Tti.MS_20);
        assertThat(channel.format(new Tfi(1))).isEqualTo(TransportFormat.of(1, 39));
        assertThatThrownBy(() -> channel.format(new Tfi(2)))
                .hasMessage("tfi: must be in 0..1 (the formats of DCH 7), but was 2");
    }

    @Test
    void everyPartTellsChannelsApart() {
        assertEachPartCounts(
                () -> dch(1).format(1, 8).build(),
                Samples.channel(ChannelType.DSCH, 1).format(1, 8).build(),
                dch(2).format(1, 8).build(),
                dch(1).format(1, 8).tti(Tti.MS_40).build(),
                dch(1).format(1, 8).coding(Coding.TURBO).build(),
                dch(1).format(1, 8).crcBits(8).build(),
                dch(1).format(1, 8).rateMatchingAttribute(1).build(),
                dch(1).format(2, 8).build());
    }

    @Test
    void aChannelHas1To32Formats() {
        assertThat(withFormats(dch(1), 32, 8).formats()).hasSize(32);
        assertThatThrownBy(() -> withFormats(dch(1), 33, 8))
                .hasMessage("formats: must have 1 to 32 entries (TS 25.331 maxTF), but has 33");
        assertThatThrownBy(() -> dch(1).build()).hasMessageEndingWith("but has 0");
    }

    @Test
    void aDynamicTtiIsOnEveryFormatAndNotOnTheChannel() {
        TransportFormat slow = TransportFormat.of(1, 8).withTti(Tti.MS_80);
        TransportChannel.Builder dynamic = TransportChannel.builder(ChannelType.DCH, 1)
                .dynamicTti(true)
                .coding(Coding.NONE)
                .crcBits(0)
                .rateMatchingAttribute(1)
                .format(slow);

        assertThat(dynamic.build().hasDynamicTti()).isTrue();
        assertThat(dynamic.build().tti(new Tfi(0))).isEqualTo(Tti.MS_80);
        assertThatThrownBy(() -> dynamic.format(2, 8).build())
                .hasMessage("formats[1].ttiMs: must be given when dynamicTti is true, and only then");
        assertThatThrownBy(() -> dch(1).format(slow).build()).hasMessageStartingWith("formats[0].ttiMs: must be");
        assertThatThrownBy(() -> dch(1).dynamicTti(true).format(slow).build())
                .hasMessage("ttiMs: belongs on each format when dynamicTti is true");
    }

    @Test
    void aFormatKnowsItsBlockSizeOrItsRlcSizeOrNeither() {
        assertThat(TransportFormat.of(2, 148)).hasToString("2x148");
        assertThat(TransportFormat.of(2, 148).rlcBits()).isEmpty();
        assertThat(TransportFormat.ofRlcSize(2, 144)).hasToString("2x?");
        assertThat(TransportFormat.ofRlcSize(2, 144).rlcBits()).hasValue(144);
        assertThat(TransportFormat.ofUnknownSize(2).rlcBits()).isEmpty();
        assertThatThrownBy(TransportFormat.ofRlcSize(2, 144)::blockBits)
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("The block size of this format is unknown");
    }

    @Test
    void everyPartTellsFormatsApart() {
        assertEachPartCounts(
                () -> TransportFormat.of(1, 8),
                TransportFormat.of(2, 8),
                TransportFormat.of(1, 9),
                TransportFormat.ofRlcSize(1, 8),
                TransportFormat.of(1, 8).withTti(Tti.MS_10));
    }

    @ParameterizedTest
    @CsvSource({"10, 1, 0", "20, 2, 1", "40, 4, 3", "80, 8, 7"})
    void aTtiStartsAtAMultipleOfItsFrames(int millis, int frames, int placeOfCfn255) {
        Tti tti = Tti.ofMillis(millis);

        assertThat(tti).hasToString(millis + " ms");
        assertThat(tti.frames()).isEqualTo(frames);
        assertThat(tti.frameInTti(0)).isZero();
        assertThat(tti.frameInTti(255)).isEqualTo(placeOfCfn255);
        assertThatThrownBy(() -> tti.frameInTti(256)).hasMessageEndingWith("must be in 0..255, but was 256");
        assertThatThrownBy(() -> tti.frameInTti(-1)).hasMessageEndingWith("must be in 0..255, but was -1");
    }

    @Test
    void aBlockSetHasTheBitsOfAllItsBlocks() {
        assertThat(TransportFormat.of(4, 336).blockSetBits()).isEqualTo(1344);
        assertThat(TransportFormat.of(0, 336).blockSetBits()).isZero();
        assertThatThrownBy(TransportFormat.ofRlcSize(4, 320)::blockSetBits).hasMessageEndingWith("is unknown");
    }
}
