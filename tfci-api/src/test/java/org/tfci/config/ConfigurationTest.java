package org.tfci.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.testing.Samples.dch;
import static org.tfci.testing.Samples.withFormats;
import static org.tfci.testing.Values.assertEachPartCounts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.physical.FddDownlink;
import org.tfci.physical.FddUplink;
import org.tfci.physical.GapPattern;
import org.tfci.physical.Role;
import org.tfci.testing.Samples;
import org.tfci.transport.CombinationSet;

class ConfigurationTest {
    private static final CombinationSet SET = Samples.reference();
    private static final CombinationSet OTHER_SET =
            CombinationSet.builder(withFormats(dch(9), 1, 8)).add(0).build();
    private static final Cctrch UPLINK = Cctrch.of(FddUplink.dpch(64).build(), SET);
    private static final Cctrch DOWNLINK = Cctrch.of(FddDownlink.dpch(11).build(), SET);
    private static final Cctrch SCCPCH = Cctrch.of(FddDownlink.sccpch(4).build(), SET);
    private static final Split SPLIT = Split.of(Split.Type.HARD, 5, OTHER_SET);

    private static GapPattern.Builder pattern(int id, int startCfn) {
        return GapPattern.builder(id)
                .active(true)
                .startCfn(startCfn)
                .startSlot(4)
                .gapSlots(List.of(7))
                .patternFrames(8)
                .uplinkMethod(GapPattern.Method.SCHEDULING);
    }

    @Test
    void gapPatternsReachTheDedicatedChannelsAlone() {
        GapPattern pattern = pattern(1, 0).build();
        Configuration configuration = Configuration.builder()
                .add(UPLINK)
                .add(DOWNLINK)
                .add(SCCPCH)
                .add(pattern)
                .build();

        assertThat(configuration.uplink().orElseThrow().gapPatterns()).containsExactly(pattern);
        assertThat(configuration.downlink().orElseThrow().gapPatterns()).containsExactly(pattern);
        assertThat(configuration.cctrchs(Role.SCCPCH)).containsExactly(SCCPCH);
        assertThatThrownBy(() -> SCCPCH.withGapPatterns(List.of(pattern)))
                .hasMessage("compressedMode: a common channel is never compressed (TS 25.212 4.4)");
    }

    @Test
    void onlyCommonChannelsMayShareARole() {
        Configuration.Builder builder =
                Configuration.builder().add(UPLINK).add(SCCPCH).add(SCCPCH);

        assertThatThrownBy(() -> builder.add(UPLINK))
                .hasMessage("uplink: a second CCTrCH in one direction is not supported");
        assertThat(builder.build().cctrchs(Role.SCCPCH)).hasSize(2);
    }

    @Test
    void eachGapPatternHasItsOwnIdentity() {
        Configuration.Builder builder = Configuration.builder()
                .add(pattern(1, 0).build())
                .add(pattern(2, 0).build());

        assertThatThrownBy(() -> builder.add(pattern(2, 9).build())).hasMessage("id: gap pattern 2 is listed twice");
    }

    @Test
    void aRoleIsUnknownOnlyWhileItHasNoChannel() {
        Configuration configuration = Configuration.builder()
                .unknown(Role.UPLINK)
                .unknown(Role.DOWNLINK)
                .add(UPLINK)
                .build();

        assertThat(List.of(Role.UPLINK, Role.DOWNLINK, Role.PRACH))
                .map(configuration::isUnknown)
                .containsExactly(false, true, false);
        assertThat(configuration).hasToString("[uplink with 4 combinations of [DCH 1, DCH 2]]");
    }

    @ParameterizedTest
    @CsvSource({"10, 20, 10", "20, 10, 10", "3, 250, 250"})
    void theFirstGapIsTheEarlierStartAcrossTheWrapOfTheCfn(int one, int other, int first) {
        Cctrch cctrch = UPLINK.withGapPatterns(
                List.of(pattern(1, one).build(), pattern(2, other).build()));

        assertThat(cctrch.firstGapCfn()).isEqualTo(first);
    }

    @Test
    void aPatternThatIsOffOrOfTheOtherDirectionIsNotTheFirstGap() {
        List<GapPattern> patterns =
                List.of(pattern(1, 5).active(false).build(), pattern(2, 9).build());

        assertThat(UPLINK.withGapPatterns(patterns).firstGapCfn()).isEqualTo(9);
        assertThat(DOWNLINK.withGapPatterns(patterns).firstGapCfn()).isZero();
    }

    @Test
    void onlyADownlinkSplitsItsTfci() {
        assertThat(DOWNLINK.withSplit(SPLIT).split().orElseThrow())
                .hasToString("hard split with 5 bits for 1 combinations of [DCH 9]");
        assertThatThrownBy(() -> UPLINK.withSplit(SPLIT))
                .hasMessage("split: only a downlink can split its TFCI (TS 25.212 4.3.4)");
    }

    @Test
    void everyPartTellsConfigurationsApart() {
        assertEachPartCounts(
                () -> Configuration.builder().build(),
                Configuration.builder().state(RrcState.CELL_DCH).build(),
                Configuration.builder().add(UPLINK).build(),
                Configuration.builder().unknown(Role.UPLINK).build(),
                Configuration.builder().add(pattern(1, 0).build()).build());
    }

    @Test
    void everyPartTellsCctrchsAndSplitsApart() {
        assertEachPartCounts(
                () -> DOWNLINK.withTransport(SET),
                Cctrch.withoutPhysical(Role.DOWNLINK, SET),
                DOWNLINK.withTransport(OTHER_SET),
                DOWNLINK.withSplit(SPLIT),
                DOWNLINK.withGapPatterns(List.of(pattern(1, 0).build())));
        assertThat(Cctrch.withoutPhysical(Role.DOWNLINK, SET)).isNotEqualTo(Cctrch.withoutPhysical(Role.UPLINK, SET));
        assertEachPartCounts(
                () -> Split.of(Split.Type.HARD, 5, SET),
                Split.of(Split.Type.LOGICAL, 5, SET),
                Split.of(Split.Type.HARD, 4, SET),
                SPLIT);
    }
}
