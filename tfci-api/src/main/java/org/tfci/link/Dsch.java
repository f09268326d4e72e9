package org.tfci.link;

import java.util.List;
import java.util.stream.IntStream;
import org.tfci.plan.CodedSize;
import org.tfci.spi.RateMatchProvider;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Tfi;
import org.tfci.transport.TransportFormat;

/**
 * The DSCHs that share a link's TFCI: what each value of field 2 stands for (TS 25.212 4.3.4). They have formats and
 * coded sizes, but no N<sub>data</sub> or rate matching. Immutable; numbers name channels as in {@link Link}, and no
 * call allocates.
 */
public final class Dsch {
    private final CombinationSet transport;
    private final FormatIndex formats;

    /** By channel and TFI. */
    private final List<List<CodedSize>> sizes;

    Dsch(CombinationSet transport, RateMatchProvider rateMatching) {
        this.transport = transport;
        formats = new FormatIndex(transport);
        sizes = transport.channels().stream()
                .map(channel -> IntStream.range(0, channel.formats().size())
                        .mapToObj(tfi -> rateMatching.codedSize(channel, new Tfi(tfi)))
                        .toList())
                .toList();
    }

    /** Returns the channels and their combinations. */
    public CombinationSet transport() {
        return transport;
    }

    /** Returns a channel's format. */
    public TransportFormat format(int tfci, int channel) {
        formats.checkTfci(tfci);
        return formats.format(tfci, formats.checkChannel(channel));
    }

    /** Returns a channel's sizes up to channel coding. */
    public CodedSize codedSize(int tfci, int channel) {
        formats.checkTfci(tfci);
        return sizes.get(formats.checkChannel(channel)).get(formats.tfi(tfci, channel));
    }

    /** Returns the lowest value of field 2 that stands for these formats, or {@link Link#NO_COMBINATION}. */
    public int tfci(int[] tfis, int offset) {
        return formats.tfci(tfis, offset);
    }
}
