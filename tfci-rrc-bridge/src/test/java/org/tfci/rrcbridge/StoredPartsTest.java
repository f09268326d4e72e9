package org.tfci.rrcbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.tfci.rrcbridge.Sketches.ctfcs;
import static org.tfci.rrcbridge.Sketches.down;
import static org.tfci.rrcbridge.Sketches.reconfiguration;
import static org.tfci.rrcbridge.Sketches.setup;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tfci.physical.GapPattern;
import org.tfci.physical.TddPhysical;
import org.tfci.rrc.Change;
import org.tfci.transport.TfciSet;

/** What a later message keeps, replaces or ends of the parts that an earlier one set. */
class StoredPartsTest extends SessionFixture {
    private static final String DSCH =
            "dl-AddReconfTransChInfoList: {dsch: 3, sameAsULTrCH.ul-TransportChannelIdentity: 7}";
    private static final String SPLIT = "dl-DCH-TFCS.tfci-Range: {maxTFCIField2Value: 1, ctfc2bit: 1}";

    @Test
    void aDschKeepsADownlinkWithoutDchsOnlyWhileTheTfciIsSplit() {
        Change unsplit = apply(setup(), reconfiguration(DSCH + ", dl-DeletedTransChInfoList.dch: 7"));

        assertThat(unsplit.configuration().downlink()).isEmpty();
        assertThat(apply(reconfiguration(SPLIT)).configuration().downlink()).isPresent();
    }

    @Test
    void aSplitAloneLeavesTheOriginOfTheDchsCombinations() {
        assertThat(apply(setup(), reconfiguration(DSCH + ", " + SPLIT)).origins())
                .contains(
                        entry("downlink.split", 2L), entry("downlink.DSCH 3", 2L), entry("downlink.combinations", 1L));
    }

    @Test
    void theNumberOfDownlinkCodesIsAChangeOnlyIfItDiffers() {
        String codes = "dl-InformationPerRL-List.dl-ChannelisationCodeList: ";

        assertThat(apply(setup(), reconfiguration(codes + "[{}, {}]")).origins())
                .containsEntry("downlink.physical", 1L);
        assertThat(apply(reconfiguration(codes + "[{}]")).origins()).containsEntry("downlink.physical", 3L);
    }

    @Test
    void aStoredConfigurationKeepsTheOriginsOfTheStateAndThePhysicalChannels() {
        Change change = apply(setup(), down("radioBearerReconfiguration-r5.preconfiguration: {}"));

        assertThat(change.origins()).isEqualTo(Map.of("state", 1L, "uplink.physical", 1L, "downlink.physical", 1L));
        assertThat(change.notes())
                .containsExactly("a default or predefined configuration is in use, and its contents are not known");
    }

    @Test
    void aRadioLinkWithAnFdpchEndsTheDownlink() {
        apply(setup(), down("physicalChannelReconfiguration-r6.dl-FDPCH-InfoPerRL: {}"));

        assertThat(session.configuration().downlink()).isEmpty();
    }

    @Test
    void removingTheFirstTddCctrchEndsTheUplink() {
        assertThat(apply(setup(), reconfiguration("ul-CCTrCHListToRemove: [2]"))
                        .configuration()
                        .uplink())
                .isPresent();
        assertThat(apply(reconfiguration("ul-CCTrCHListToRemove: [2, 1]"))
                        .configuration()
                        .uplink())
                .isEmpty();
    }

    @Test
    void aTddCctrchBringsItsOwnSubset() {
        apply(
                setup(),
                reconfiguration("individualUL-CCTrCH-InfoList: {complete: %s, minimumAllowedTFC-Number: 2}"
                        .formatted(ctfcs(0, 1))));

        assertThat(uplink().transport().allowed()).isEqualTo(TfciSet.of(2));
    }

    @Test
    void anAssignedMidambleAt128CountsFromOne() {
        apply(
                setup(),
                reconfiguration(
                        "ul-CCTrCHList: {commonTimeslotInfo: {}, tdd128.firstIndividualTimeslotInfo.midambleShift: 1}"));

        assertThat(((TddPhysical) uplink().physical().orElseThrow())
                        .timeslots()
                        .get(0)
                        .midamble())
                .hasValue(2);
    }

    @Test
    void aGapPatternKeepsEveryParameterWhenItStopsAndStartsAgain() {
        apply(setup(), reconfiguration("""
                tgp-SequenceList: {tgpsi: 2, tgcfn: 5, tgprc: 9, tgsn: 4, tgl1: 7, tgl2: 3, tgd: 30, tgpl1: 8,
                  ul-and-dl: {ul: higherLayerScheduling, dl: sf-2}, dl-FrameType: dl-FrameTypeB}"""));

        Change stopped = apply(reconfiguration("tgp-SequenceList: {tgpsi: 2, tgps-Status: deactivate}"));
        Change started = apply(reconfiguration("tgp-SequenceList: {tgpsi: 2, tgcfn: 77}"));

        GapPattern.Builder pattern = GapPattern.builder(2)
                .repetitions(9)
                .startSlot(4)
                .gapSlots(List.of(7, 3))
                .gapDistanceSlots(30)
                .patternFrames(8)
                .uplinkMethod(GapPattern.Method.SCHEDULING)
                .downlinkMethod(GapPattern.Method.HALF_SPREADING_FACTOR)
                .frameType(GapPattern.FrameType.B);
        assertThat(stopped.configuration().gapPatterns()).containsExactly(pattern.build());
        assertThat(started.configuration().gapPatterns())
                .containsExactly(pattern.active(true).startCfn(77).build());
        assertThat(started.origins()).containsEntry("compressedMode", 4L);
    }

    @Test
    void aGapPatternCannotStartWithoutItsParameters() {
        Change change = apply(setup(), reconfiguration("tgp-SequenceList: {tgpsi: 3, tgcfn: 77}"));

        assertThat(change.configuration().gapPatterns()).isEmpty();
        assertThat(change.notes()).containsExactly("skipped gap pattern 3, whose parameters were not seen");
    }
}
