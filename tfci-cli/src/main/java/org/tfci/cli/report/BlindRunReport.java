package org.tfci.cli.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfci.blind.BlindDetection;
import org.tfci.cli.console.Table;
import org.tfci.cli.loopback.BlindLoopback;
import org.tfci.cli.loopback.Tallies;
import org.tfci.cli.loopback.Tally;
import org.tfci.plan.FramePlan;
import org.tfci.plan.Segment;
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
        Tallies tallies = run.tallies();
        Table table = new Table().row().cells("TFCI").cells(set.channels().stream());
        table.cells("SF", "N_data", "Sent", "Detected", "Wrong", "Undetected");
        for (Tally tally : tallies.all()) {
            FramePlan frame = tally.frame();
            table.row()
                    .cells(frame.combination().tfci())
                    .cells(frame.segments().stream().map(Segment::format))
                    .cells(PlanReport.spreadingFactor(frame), frame.nData())
                    .cells(tally.sent(), tally.detected(), tally.wrong(), tally.undetected());
        }
        table.print(out);
        out.println(IntStream.range(0, set.channels().size())
                .mapToObj(channel -> set.channels().get(channel) + " " + method(channel))
                .collect(Collectors.joining(", ", "Blind detection: ", ".")));
        out.printf(
                Locale.ROOT,
                "%d frames at Eb/N0 %.1f dB: %d wrong or undetected combinations, and %d errors in %d data bits.%n",
                tallies.total(Tally::sent),
                tallies.ebN0Db(),
                tallies.tfciErrors(),
                tallies.total(Tally::dataBitErrors),
                tallies.total(Tally::dataBits));
    }

    @Override
    public void write(ObjectNode json) {
        RunReport.write(
                run.tallies(),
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
