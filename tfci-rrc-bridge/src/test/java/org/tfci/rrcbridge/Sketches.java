package org.tfci.rrcbridge;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.tfci.rrc.RrcChannel;

/** Information elements for the {@link Composer}. */
final class Sketches {
    static final String FDD_PHYSICAL = """
            ul-DPCH-Info: {spreadingFactor: sf32, tfci-Existence: true, puncturingLimit: pl0-68},
            dl-CommonInformation: {sfd128: pb8, tfci-Existence: true, positionFixedOrFlexible: flexible},
            dl-InformationPerRL-List: {dl-ChannelisationCodeList: [{}, {}]}""";

    /** DCH 7 in both directions, with 0 or 1 block of RLC size 144, and three combinations. */
    static final String FDD_TRANSPORT = """
            ul-AddReconfTransChInfoList: %s,
            dl-AddReconfTransChInfoList: {dch: 7, sameAsULTrCH.ul-TransportChannelIdentity: 7},
            ul-CommonTransChInfo.ul-TFCS.complete: %s,
            dl-CommonTransChInfo.dl-Parameters: sameAsUL""".formatted(uplinkChannel(7), ctfcs(0, 1, 1));

    private Sketches() {}

    static String uplinkChannel(int id) {
        return "{transportChannelIdentity: " + id
                + ", tti40: {octetModeType1.sizeType1: 16, numberOfTbSizeList: [zero, one]}}";
    }

    static String ctfcs(int... ctfcs) {
        return IntStream.of(ctfcs)
                .mapToObj(ctfc -> "{ctfc12: " + ctfc + "}")
                .collect(joining(", ", "{ctfc12Bit: [", "]}"));
    }

    /** Returns the mapping of a bearer with one logical channel each way on a DCH. */
    static String mapping(int dch) {
        return "rb-MappingInfo: {oneLogicalChannel.dch: %d, dl-TransportChannelType.dch: %d}".formatted(dch, dch);
    }

    /** Returns a message of the DL-DCCH. */
    static Packet down(String sketch) {
        return Composer.packet(RrcChannel.DL_DCCH, sketch);
    }

    /** Returns a message of the UL-DCCH. */
    static Packet up(String sketch) {
        return Composer.packet(RrcChannel.UL_DCCH, sketch);
    }

    /** Returns a radio bearer reconfiguration of Release 5 with these elements. */
    static Packet reconfiguration(String elements) {
        return down("radioBearerReconfiguration-r5: {" + elements + "}");
    }

    /** Returns a setup with one signalling bearer on {@link #FDD_TRANSPORT} and {@link #FDD_PHYSICAL}. */
    static Packet setup() {
        return Composer.packet(
                RrcChannel.DL_CCCH,
                "rrcConnectionSetup.r6: {srb-InformationSetupList: {rb-Identity: 2, %s}, %s, %s}"
                        .formatted(mapping(7), FDD_TRANSPORT, FDD_PHYSICAL));
    }
}
