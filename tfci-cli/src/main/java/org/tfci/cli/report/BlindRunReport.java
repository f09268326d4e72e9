package org.tfci.cli.report;

import java.io.PrintWriter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfci.blind.BlindDetection;
import org.tfci.cli.loopback.BlindLoopback;
import org.tfci.transport.CombinationSet;
import tools.jackson.databind.node.ObjectNode;

/** What blind detection made of each combination's frames. */
public record BlindRunReport(CombinationSet set, BlindDetection detection, BlindLoopback run) implements Report {
    /** What the table's words mean, beyond those of a link with a TFCI. */
    public static final String LEGEND = """
            Without a TFCI, the receiver finds the formats blindly, by decoding channels and checking their CRCs.
            Wrong counts the frames taken for another combination, and Undetected those for which it found none.
            Data bits are then those of the decoded blocks.""";

    @Override
    public void print(PrintWriter out) {
        TallyTable table = new TallyTable(set, run.tallies());
        table.printRows(Stream.of("Wrong", "Undetected"), tally -> Stream.of(tally.wrong(), tally.undetected()), out);
        out.println(IntStream.range(0, set.channels().size())
                .mapToObj(channel -> set.channels().get(channel) + " " + method(channel))
                .collect(Collectors.joining(", ", "Blind detection: ", ".")));
        table.printTotals("wrong or undetected combinations", out);
    }

    @Override
    public void write(ObjectNode json) {
        new TallyTable(set, run.tallies())
                .write(
                        "blind",
                        json,
                        (tally, entry) -> entry.put("wrong", tally.wrong()).put("undetected", tally.undetected()));
    }

    private String method(int channel) {
        return switch (detection.method(channel)) {
            case NONE -> "constant";
            case SINGLE_FORMAT -> "single format";
            case EXPLICIT -> "by CRC";
            case GUIDED ->
                "guided by " + set.channels().get(detection.guide(channel).orElseThrow());
        };
    }
}
