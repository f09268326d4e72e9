package org.tfci.rrcbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfci.rrcbridge.Sketches.ctfcs;
import static org.tfci.rrcbridge.Sketches.down;
import static org.tfci.rrcbridge.Sketches.reconfiguration;
import static org.tfci.rrcbridge.Sketches.setup;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfci.config.Configuration;
import org.tfci.config.Split;
import org.tfci.rrc.Change;
import org.tfci.transport.TfciSet;

class TransportTest extends SessionFixture {
    @Test
    void aBlockHasAMacHeaderOnlyWhileLogicalChannelsShareIt() {
        String twoOptions = "rb-MappingInfo: [{oneLogicalChannel.dch: 7}, {oneLogicalChannel.dch: 7}]";
        apply(setup(), reconfiguration("rb-InformationAffectedList: {rb-Identity: 2, " + twoOptions + "}"));
        assertThat(uplink().transport().channels().get(0).formats()).hasToString("[0x144, 1x144]");
        assertThat(downlink().transport().channels().get(0).formats().get(1).rlcBits())
                .hasValue(144);

        apply(
                reconfiguration(
                        "rb-InformationAffectedList: {rb-Identity: 2, ul-LogicalChannelMapping: [{dch: 7}, {dch: 7}], "
                                + "dl-LogicalChannelMappingList: [{dch-and-hsdsch.dch-transport-ch-id: 7}, {dch-and-dsch.dch-transport-ch-id: 7}]}"));
        assertThat(uplink().transport().channels().get(0).formats()).hasToString("[0x148, 1x148]");
        assertThat(downlink().transport().channels().get(0).formats()).hasToString("[0x148, 1x148]");
    }

    @Test
    void copyingAnUnknownChannelLeavesTheListIncompleteUntilItIsDefined() {
        apply(
                setup(),
                reconfiguration("dl-AddReconfTransChInfoList: {dch: 7, sameAsULTrCH.ul-TransportChannelIdentity: 3}"));
        assertThat(downlink().unknownParts()).containsExactly("channels");
        assertThat(uplink().unknownParts()).isEmpty();

        apply(reconfiguration("dl-AddReconfTransChInfoList: {dch: 7, sameAsULTrCH.ul-TransportChannelIdentity: 7}"));
        assertThat(downlink().transport().channelsComplete()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            allowedTFC-List: [0, 3]                                 | the set has no TFCI 3
            non-allowedTFC-List: [9]                                | the set has no TFCI 9
            minimumAllowedTFC-Number: 3                             | the set has no TFCI from 3 on
            restrictedTrChIdentity: 8, allowedTFI-List: [0]         | the set has no DCH 8
            restrictedTrChIdentity: 7, allowedTFI-List: [2]         | it lists a TFI that DCH 7 lacks
            restrictedTrChIdentity: 7                               | it restricts DCH 7 without listing the allowed TFIs
            allowedTFC-List: [0], tfc-ControlDuration: tfc-cd16     | it allows TFCIs {0} for only 160 ms
            """)
    void reportsASubsetThatItDoesNotStore(String subset, String reason) {
        apply(setup(), down("transportFormatCombinationControl.minimumAllowedTFC-Number: 1"));

        Change change = apply(down("transportFormatCombinationControl: {" + subset + "}"));

        assertThat(change.notes()).containsExactly("the uplink subset is not stored: " + reason);
        assertThat(uplink().transport().allowed()).isEqualTo(TfciSet.of(1, 2));
    }

    @Test
    void aSplitKeepsItsAbsentPartsUntilNormalSignallingEndsIt() {
        apply(
                setup(),
                reconfiguration(
                        "dl-DCH-TFCS.tfci-Range: [{maxTFCIField2Value: 1, ctfc4bit: 9}, {maxTFCIField2Value: 2, ctfc2bit: 3}]"));
        assertThat(downlink().split().orElseThrow()).hasToString("hard split with 5 bits for 3 combinations of []");

        apply(reconfiguration("dl-DCH-TFCS: {splitType: logicalSplit, tfci-Field2-Length: 2}"));
        assertThat(downlink().split().orElseThrow().type()).isEqualTo(Split.Type.LOGICAL);
        assertThat(downlink().split().orElseThrow().dsch().combinations())
                .hasToString("[TFCI 0 (CTFC 9), TFCI 1 (CTFC 9), TFCI 2 (CTFC 3)]");
        assertThat(downlink().transport().combinations()).hasSize(3);

        apply(reconfiguration("dl-DCH-TFCS.removal: {tfci: 1}"));
        assertThat(downlink().split()).isEmpty();
        assertThat(downlink().transport().tfcis()).isEqualTo(TfciSet.of(0, 2));
    }

    @Test
    void tddFollowsTheFirstCctrchAndNeverFillsTfciZero() {
        Change change = apply(
                setup(),
                reconfiguration("individualUL-CCTrCH-InfoList: [{complete: %s, tfc-Subset: fullTFCS}, {tfcs-ID: 2}]"
                        .formatted(ctfcs(0, 1))));
        apply(reconfiguration(
                "individualUL-CCTrCH-InfoList: {addition: %s, tfc-Subset: fullTFCS}".formatted(ctfcs(1))));

        assertThat(uplink().transport().tfcis()).isEqualTo(TfciSet.of(1, 2, 3));
        assertThat(change.notes())
                .containsExactly("skipped the uplink CCTrCH with tfcs-ID 2: only the first is followed");
    }

    @Test
    void skipsChannelsWithoutATfci() {
        Configuration before = apply(setup()).configuration();

        Change change = apply(
                down("radioBearerSetup-r8: {ul-AddReconfTransChInfoList: [e-dch, {ul-TransportChannelType: usch}], "
                        + "dl-AddReconfTransChInfoList.dl-TransportChannelType: hsdsch}"));

        assertThat(change.configuration()).isSameAs(before);
        assertThat(change.notes())
                .containsExactly(
                        "skipped the E-DCH, which has no TFCI",
                        "skipped a USCH",
                        "skipped the HS-DSCH, which has no TFCI");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "radioBearerReconfiguration-r5.preconfiguration: {}",
                "radioBearerSetup-r13.retrievableConfigToBeInvoked: 1"
            })
    void aStoredConfigurationMakesTheTransportUnknown(String sketch) {
        Change change = apply(setup(), down(sketch));

        assertThat(uplink().unknownParts()).containsExactly("channels", "combinations");
        assertThat(change.warnings())
                .anyMatch(warning -> warning.endsWith("configuration is in use, and its contents are not known"));
    }
}
