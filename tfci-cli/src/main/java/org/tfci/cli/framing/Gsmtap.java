package org.tfci.cli.framing;

import static org.tfci.cli.framing.Framing.unsigned;

import java.nio.ByteBuffer;
import java.util.Map;
import org.tfci.rrc.RrcChannel;

/** The header in which QCSuper, SCAT and the Osmocom tools send a radio message. */
final class Gsmtap {
    private static final int VERSION = 2;
    private static final int UMTS_RRC = 12;
    private static final int MIN_HEADER = 16;

    private static final Map<Integer, RrcChannel> CHANNELS = Map.of(
            0, RrcChannel.DL_DCCH,
            1, RrcChannel.UL_DCCH,
            2, RrcChannel.DL_CCCH,
            3, RrcChannel.UL_CCCH,
            7, RrcChannel.BCCH_FACH,
            8, RrcChannel.BCCH_BCH,
            11, RrcChannel.HANDOVER,
            13, RrcChannel.BCCH_BCH,
            21, RrcChannel.SIB5,
            22, RrcChannel.SIB5BIS);

    private Gsmtap() {}

    static Content unwrap(ByteBuffer bytes) {
        if (unsigned(bytes, 0) != VERSION) {
            return new Content.Other("GSMTAP v" + unsigned(bytes, 0));
        }
        int type = unsigned(bytes, 2);
        if (type != UMTS_RRC) {
            return new Content.Other("GSMTAP type " + type + typeName(type));
        }
        int header = 4 * unsigned(bytes, 1);
        if (header < MIN_HEADER) {
            return Framing.MALFORMED;
        }
        int subType = unsigned(bytes, 12);
        RrcChannel channel = CHANNELS.get(subType);
        return channel == null
                ? new Content.Other("GSMTAP UMTS RRC sub-type " + subType + subTypeName(subType))
                : new Content.Message(channel, Framing.after(bytes, header));
    }

    private static String typeName(int type) {
        return switch (type) {
            case 1 -> " (GSM Um)";
            case 2 -> " (GSM Abis)";
            case 4 -> " (SIM)";
            case 11 -> " (UMTS RLC/MAC)";
            case 13 -> " (LTE RRC)";
            case 14, 15 -> " (LTE MAC)";
            case 16 -> " (log)";
            case 17 -> " (Qualcomm DIAG)";
            case 18 -> " (LTE NAS)";
            default -> "";
        };
    }

    private static String subTypeName(int subType) {
        if (subType == 4) {
            return " (paging)";
        }
        return subType >= 16 && subType <= 42 ? " (other system information)" : "";
    }
}
