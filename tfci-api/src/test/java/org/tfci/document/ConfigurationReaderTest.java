package org.tfci.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.config.Cctrch;
import org.tfci.config.Configuration;
import org.tfci.config.RrcState;
import org.tfci.field.ConfigurationException;
import org.tfci.link.Providers;
import org.tfci.physical.FddUplink;
import org.tfci.physical.GapPattern;
import org.tfci.physical.Mode;
import org.tfci.physical.Role;
import org.tfci.spi.ModeProvider;
import org.tfci.testing.Samples;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.GainFactors;
import org.tfci.transport.Tfci;
import org.tfci.transport.TfciSet;

class ConfigurationReaderTest {
    private static final FddUplink PHYSICAL = FddUplink.dpch(64).build();

    private final Map<String, Object> format = map("blocks", 1, "blockBits", 244);
    private final Map<String, Object> channel = map(
            "id",
            1,
            "ttiMs",
            20,
            "coding",
            "conv-1/3",
            "crcBits",
            16,
            "rateMatchingAttribute",
            256,
            "formats",
            List.of(map("blocks", 0, "blockBits", 244), format));
    private final Map<String, Object> combination = map("tfi", List.of(1));
    private final Map<String, Object> uplink = map(
            "physical",
            map("mode", "FDD"),
            "channels",
            List.of(channel),
            "combinations",
            List.of(map("ctfc", 0), combination));
    private final Map<String, Object> file = map("uplink", uplink);

    private static Map<String, Object> map(Object... entries) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            map.put((String) entries[i], entries[i + 1]);
        }
        return map;
    }

    private Configuration read() {
        ModeProvider fdd = mock(ModeProvider.class);
        when(fdd.modes()).thenReturn(Set.of(Mode.FDD));
        when(fdd.configure(any(), any(), any())).thenReturn(PHYSICAL);
        return Providers.of(fdd).read(file);
    }

    @Test
    void mapsAndListsGiveWhatTheBuildersGive() {
        CombinationSet set = CombinationSet.builder(Samples.withFormats(Samples.dch(1), 2, 244))
                .add(0)
                .add(1)
                .build();
        Configuration built =
                Configuration.builder().add(Cctrch.of(PHYSICAL, set)).build();

        assertThat(read()).isEqualTo(built).hasSameHashCodeAs(built);
        channel.putAll(map("ttiMs", "20", "crcBits", 16.0, "coding", "CONV-1/3", "type", "Dch"));
        assertThat(read()).isEqualTo(built);
    }

    @Test
    void nullMeansUnknownAndAbsenceMeansUnused() {
        format.putAll(map("blockBits", null, "rlcBits", 144));
        uplink.putAll(map("physical", null, "combinations", null));

        assertThat(read().uplink().orElseThrow().unknownParts())
                .containsExactly("physical", "channels[0].formats[1].blockBits", "combinations");
        assertThat(read().isUnknown(Role.DOWNLINK)).isFalse();
        file.put("downlink", null);
        assertThat(read().isUnknown(Role.DOWNLINK)).isTrue();
    }

    @Test
    void keepsTheFieldsThatRrcAdds() {
        combination.putAll(map("tfci", 7, "gain", map("betaC", 9, "betaD", 15)));
        uplink.put("allowedTfcis", List.of(7));
        file.putAll(map(
                "state",
                "cell-dch",
                "compressedMode",
                List.of(map(
                        "id",
                        2,
                        "active",
                        true,
                        "startCfn",
                        244,
                        "startSlot",
                        4,
                        "gapSlots",
                        List.of(7, 4),
                        "gapDistanceSlots",
                        30,
                        "patternFrames",
                        5,
                        "repetitions",
                        1,
                        "uplinkMethod",
                        "sf/2",
                        "frameType",
                        "B"))));
        CombinationSet set = read().uplink().orElseThrow().transport();

        assertThat(read().state()).contains(RrcState.CELL_DCH);
        assertThat(set.allowed()).isEqualTo(TfciSet.of(7));
        assertThat(set.combination(new Tfci(7)).orElseThrow().gain())
                .contains(new GainFactors.Signalled(OptionalInt.of(9), 15, OptionalInt.empty()));
        assertThat(read().gapPatterns())
                .containsExactly(GapPattern.builder(2)
                        .active(true)
                        .startCfn(244)
                        .startSlot(4)
                        .gapSlots(List.of(7, 4))
                        .gapDistanceSlots(30)
                        .patternFrames(5)
                        .repetitions(1)
                        .uplinkMethod(GapPattern.Method.HALF_SPREADING_FACTOR)
                        .frameType(GapPattern.FrameType.B)
                        .build());
    }

    @ParameterizedTest(name = "{1}: {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        file        | version   | 2     | version: this release reads version 1, but the file has 2
        file        | uplnk     | 1     | uplnk: unknown key; did you mean 'uplink'?
        uplink      | channels  | 3     | uplink.channels: must be a list, but was '3'
        uplink      | physical  | fdd   | uplink.physical: must be a map of keys and values, but was 'fdd'
        channel     | tti       | 20    | uplink.channels[0].tti: unknown key; did you mean 'ttiMs'?
        channel     | crcBits   | 13    | uplink.channels[0].crcBits: must be one of 0, 8, 12, 16, 24 (TS 25.212 4.2.1), but was 13
        channel     | ttiMs     | 30    | uplink.channels[0].ttiMs: must be one of 10, 20, 40, 80 (TS 25.212 4.2), but was 30
        channel     | id        | 256   | uplink.channels[0].id: must be in 0..255 (TS 25.433 DCH ID), but was 256
        channel     | id        |       | uplink.channels[0].id: must have a value, but was null (unknown)
        channel     | coding    | ldpc  | uplink.channels[0].coding: must be one of conv-1/2, conv-1/3, turbo, none, but was 'ldpc'
        channel     | dynamicTti | true | uplink.channels[0].ttiMs: belongs on each format when dynamicTti is true
        format      | blocks    | 1.5   | uplink.channels[0].formats[1].blocks: must be a whole number, but was '1.5'
        channel     | id        | 4294967297 | uplink.channels[0].id: must be a whole number of at most 32 bits, but was '4294967297'
        format      | blockBits | 8193  | uplink.channels[0].formats[1].blockBits: 8193 is more than the limit of 8192 bits in a block
        format      | size      | 1     | uplink.channels[0].formats[1].size: unknown key; expected one of blocks, blockBits, rlcBits, ttiMs
        combination | ctfc      | 0     | uplink.combinations[1].ctfc: tfi [1] is CTFC 1 (TS 25.331 14.10), not 0
        combination | ctfc      | 1e999999999 | uplink.combinations[1].ctfc: must be a whole number of at most 100 digits, but was '1e999999999'
        combination | tfci      | 0     | uplink.combinations[1].tfci: TFCI 0 is given twice
        combination | tfi       |       | uplink.combinations[1]: a combination needs tfi or ctfc
        """)
    void anErrorNamesThePlaceTheRuleAndTheValue(String where, String key, String value, String message) {
        Map.of("file", file, "uplink", uplink, "channel", channel, "format", format, "combination", combination)
                .get(where)
                .put(key, value);

        assertThatThrownBy(this::read)
                .isInstanceOf(ConfigurationException.class)
                .hasMessage(message);
    }

    @Test
    void aSetPastTheLimitIsRefusedByName() {
        uplink.put("combinations", Collections.nCopies(1025, map("ctfc", 0)));

        assertThatThrownBy(this::read)
                .hasMessage(
                        "uplink.combinations: has more than the limit of 1024 combinations in a set (TS 25.331 maxTFC)");
    }
}
