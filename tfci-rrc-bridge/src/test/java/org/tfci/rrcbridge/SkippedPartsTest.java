package org.tfci.rrcbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfci.rrcbridge.Sketches.ctfcs;
import static org.tfci.rrcbridge.Sketches.down;
import static org.tfci.rrcbridge.Sketches.reconfiguration;
import static org.tfci.rrcbridge.Sketches.setup;
import static org.tfci.rrcbridge.Sketches.up;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.physical.Role;
import org.tfci.rrc.Change;
import org.tfci.rrc.RrcChannel;
import org.tfci.transport.TfciSet;

/** What a message holds and the bridge does not follow is named in a note, and nothing else is. */
class SkippedPartsTest extends SessionFixture {
    private static final String TDD_CELL = "modeSpecificInfo: tdd, prach-RACH-Info.modeSpecificInfo: tdd, ";
    private static final String TDD_SCCPCH =
            "{secondaryCCPCH-Info.tdd: {}, fach-PCH-InformationList.commonTransChTFS: {}}";

    private Change broadcast(String block) {
        return apply(Composer.packet(RrcChannel.SIB5, block));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            r12 | ul-EDCH-Information: {}                    | the E-DCH, which has no TFCI
            r12 | dl-HSPDSCH-Information: {}                 | the HS-DSCH, which has no TFCI
            r12 | dch-Enhancements-Info-FDD: {}              | the DCH enhancements of Release 12
            r12 | ul-DPCH-Info.present.numberOfTPC-Bits: tpc4 | the uplink's 4 TPC bits: the slot format is given as for 2
            r3  | dl-rate-matching-restriction: {}           | the downlink's rate matching restriction
            r3  | ul-ChannelRequirement.dummy: {}            | the CPCH, which was withdrawn from the standard
            """)
    void aReconfigurationNamesWhatItSkips(String release, String elements, String skipped) {
        Change change = apply(setup(), down("physicalChannelReconfiguration-" + release + ": {" + elements + "}"));

        assertThat(change.notes()).containsExactly("skipped " + skipped);
    }

    @Test
    void aPlainReconfigurationHasNoNote() {
        assertThat(apply(setup()).notes()).isEmpty();
        assertThat(apply(down("physicalChannelReconfiguration-r3.ul-DPCH-Info: {}"))
                        .notes())
                .isEmpty();
    }

    @Test
    void aDschIsSkippedInTddAlone() {
        String dsch = "dl-AddReconfTransChInfoList: {dsch: 3, sameAsULTrCH.ul-TransportChannelIdentity: 7}, ";
        String tdd = "dl-CommonTransChInfo.modeSpecificInfo: tdd";

        assertThat(apply(setup(), reconfiguration(tdd)).notes()).isEmpty();
        assertThat(apply(reconfiguration(dsch + "dl-CommonTransChInfo.dl-Parameters: sameAsUL"))
                        .notes())
                .isEmpty();
        assertThat(apply(reconfiguration(tdd)).notes()).containsExactly("skipped the DSCH of TDD");
    }

    @Test
    void aControlMessageForASecondCctrchChangesNothing() {
        String control = "transportFormatCombinationControl: {tdd.tfcs-ID.tfcs-ID: %d, allowedTFC-List: [1]}";

        assertThat(apply(setup(), down(control.formatted(2))).notes())
                .containsExactly("skipped the uplink CCTrCH with tfcs-ID 2: only the first is followed");
        assertThat(uplink().transport().allowed()).isEqualTo(TfciSet.first(3));
        apply(down(control.formatted(1)));
        assertThat(uplink().transport().allowed()).isEqualTo(TfciSet.of(1));
    }

    @Test
    void aCopyOfAnUnknownChannelIsNoted() {
        assertThat(apply(
                                setup(),
                                reconfiguration(
                                        "dl-AddReconfTransChInfoList: {dch: 8, sameAsULTrCH.ul-TransportChannelIdentity: 3}"))
                        .notes())
                .containsExactly("the formats of downlink DCH 8 are unknown, as are those that it copies");
    }

    @Test
    void aSubsetNeedsTheCombinationsAndOneByFormatsNeedsTheChannels() {
        Packet byFormats = down("transportFormatCombinationControl: {restrictedTrChIdentity: 7, allowedTFI-List: [0]}");

        assertThat(apply(reconfiguration(""), byFormats).notes())
                .containsExactly("the uplink subset is not stored: the combinations are unknown");
        assertThat(apply(reconfiguration("ul-TFCS.complete: " + ctfcs(0, 1)), byFormats)
                        .notes())
                .containsExactly("the uplink subset is not stored: it names formats, and the channels are unknown");
        assertThat(apply(reconfiguration("ul-AddReconfTransChInfoList: " + Sketches.uplinkChannel(7)), byFormats)
                        .notes())
                .isEmpty();
        assertThat(uplink().transport().allowed()).isEqualTo(TfciSet.of(0));
    }

    @Test
    void aFailureWithoutItsRequestIsNotedUnlessItIsOfAMeasurement() {
        assertThat(apply(setup(), up("radioBearerSetupFailure: {}")).notes())
                .containsExactly("its request was not seen, and having failed, changed nothing");
        assertThat(apply(up("measurementControlFailure: {}")).notes()).isEmpty();
    }

    @Test
    void aTddPrachHasNoTfciAtEitherChipRate() {
        String block = TDD_CELL + "sCCPCH-SystemInformationList: " + TDD_SCCPCH;

        assertThat(broadcast(block).notes())
                .containsExactly("skipped the physical channels of a TDD PRACH, which has no TFCI");
        assertThat(broadcast(block + ", sCCPCH-LCR-ExtensionsList: {}").notes())
                .containsExactly("skipped the PRACHs of 1.28 Mcps TDD, which have no TFCI");
    }

    @Test
    void at128AnSccpchTakesItsTimeslotAndItsPagingFromItsExtension() {
        Change change = broadcast(TDD_CELL + "sCCPCH-SystemInformationList: [%1$s, %1$s, %1$s], ".formatted(TDD_SCCPCH)
                + "sCCPCH-LCR-ExtensionsList: [{pich-Info: {}}, {}]");

        assertThat(change.configuration().cctrchs(Role.SCCPCH))
                .map(sccpch ->
                        sccpch.transport().channels() + " " + sccpch.physical().isPresent())
                .containsExactly("[PCH 1] true", "[FACH 1] true", "[FACH 1] false");
        assertThat(change.notes()).contains("skipped the timeslot of S-CCPCH 2: it lacks its extension for 1.28 Mcps");
    }

    @Test
    void anFddCellIgnoresTheExtensionsOfTdd() {
        Change change = broadcast("sCCPCH-LCR-ExtensionsList: {}, sysInfoType5-v770ext.modeSpecificInfo: tdd768");

        assertThat(change.notes()).isEmpty();
        assertThat(change.configuration().cctrchs(Role.PRACH)).hasSize(1);
    }

    @Test
    void aCellAt768HasUnknownCommonChannels() {
        assertThat(broadcast(TDD_CELL + "sysInfoType5-v770ext: {}")
                        .configuration()
                        .isUnknown(Role.SCCPCH))
                .isFalse();

        Change change = broadcast(TDD_CELL + "sysInfoType5-v770ext.modeSpecificInfo: tdd768");

        assertThat(change.notes()).containsExactly("skipped the common channels: 7.68 Mcps TDD is not supported");
        assertThat(List.of(Role.PRACH, Role.SCCPCH)).allMatch(change.configuration()::isUnknown);
    }

    @Test
    void anAdditionalPrachFormatIsSkipped() {
        assertThat(broadcast("additionalPRACH-TF-and-TFCS-CCCH-List: {}").notes())
                .containsExactly("skipped the additional PRACH format for the CCCH");
    }

    @Test
    void twoFachsWithOneIdentityLeaveTheChannelsUnknown() {
        Change change = broadcast("fach-PCH-InformationList: [{commonTransChTFS: {}}, {commonTransChTFS: {}}]");

        assertThat(change.notes()).containsExactly("skipped the channels of S-CCPCH 0: two FACHs have one identity");
        assertThat(change.configuration().cctrchs(Role.SCCPCH).get(0).unknownParts())
                .contains("channels");
    }
}
