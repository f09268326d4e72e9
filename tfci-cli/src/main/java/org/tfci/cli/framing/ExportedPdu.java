package org.tfci.cli.framing;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.tfci.rrc.RrcChannel;

/** Wireshark's exported PDU: tags, one of which names the dissector, and then the message. */
final class ExportedPdu {
    private static final int END_OF_TAGS = 0;
    private static final int DISSECTOR = 12;
    private static final int MAX_NAME = 40;

    private static final Map<String, RrcChannel> CHANNELS = Map.of(
            "rrc.dl.dcch", RrcChannel.DL_DCCH,
            "rrc.ul.dcch", RrcChannel.UL_DCCH,
            "rrc.dl.ccch", RrcChannel.DL_CCCH,
            "rrc.ul.ccch", RrcChannel.UL_CCCH,
            "rrc.bcch.bch", RrcChannel.BCCH_BCH,
            "rrc.bcch.fach", RrcChannel.BCCH_FACH,
            "rrc.si.sib5", RrcChannel.SIB5,
            "rrc.si.sib5bis", RrcChannel.SIB5BIS,
            "rrc.irat.ho_to_utran_cmd", RrcChannel.HANDOVER);

    private ExportedPdu() {}

    static Content unwrap(ByteBuffer bytes) {
        String name = "";
        int at = 0;
        int tag;
        do {
            tag = bytes.getChar(at);
            ByteBuffer value = bytes.slice(at + 4, bytes.getChar(at + 2));
            at += 4 + value.limit();
            if (tag == DISSECTOR) {
                name = CharMatcher.is('\0').trimTrailingFrom(StandardCharsets.US_ASCII.decode(value));
            }
        } while (tag != END_OF_TAGS);
        RrcChannel channel = CHANNELS.get(name);
        if (channel != null) {
            return new Content.Message(channel, Framing.after(bytes, at));
        }
        return name.equals("gsmtap")
                ? Gsmtap.unwrap(Framing.after(bytes, at))
                : new Content.Other("exported PDU for '" + Ascii.truncate(name, MAX_NAME, "...") + "'");
    }
}
