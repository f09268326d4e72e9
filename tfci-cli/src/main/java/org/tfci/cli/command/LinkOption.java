package org.tfci.cli.command;

import java.util.Iterator;
import java.util.List;
import org.tfci.cli.code.TfciText;
import org.tfci.cli.console.Console;
import org.tfci.cli.frame.SentFrame;
import org.tfci.cli.source.LinkName;
import org.tfci.cli.source.Source;
import org.tfci.link.Link;
import picocli.CommandLine.Option;

/** The option that names one CCTrCH of a source. */
final class LinkOption {
    @Option(
            names = "--link",
            required = true,
            paramLabel = "LINK",
            completionCandidates = Names.class,
            description = "uplink, downlink, dsch, prach[:N] or sccpch[:N], with N from 0.")
    LinkName name = LinkName.parse("uplink");

    /** Returns the frame in which this link sends a TFCI. A single number on the DSCH is field 2 alone. */
    SentFrame frame(Source source, GapOption gap, TfciText tfci, Console console) {
        Link link = source.apply(name, source.providers()::open);
        SentFrame frame = new SentFrame(
                link,
                gap.shape(link),
                name.dsch() && tfci.dsch() == null ? new TfciText(Link.NO_COMBINATION, tfci.dch()) : tfci);
        if (!frame.bursts().isEmpty() && frame.plan().orElseThrow().nData() == 0 && tfci.dch() != 0) {
            console.warn(
                    "TFCI " + tfci + " has no data, so a sender falls silent but for special bursts, whose TFCI is 0");
        }
        return frame;
    }

    /** What a shell offers for the option. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("uplink", "downlink", "dsch", "prach", "sccpch").iterator();
        }
    }
}
