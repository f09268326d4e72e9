package org.tfci.cli.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Stream;
import org.tfci.cli.loopback.Loopback;
import org.tfci.cli.loopback.Tally;
import org.tfci.transport.CombinationSet;
import tools.jackson.databind.node.ObjectNode;

/** What a receiver made of each combination's frames. */
public record RunReport(CombinationSet set, Loopback run) implements Report {
    /** What the table's words mean. */
    public static final String LEGEND = """
            Each row is one transport format combination. A 10 ms frame names it by its TFCI, which tells the
            receiver each channel's transport blocks (count x bits), the spreading factor (SF) and the frame's
            data bits (N_data). Confidence runs from about 0 for noise to 1 for a clean signal. Data bits are
            compared once rate matching is undone, with no channel decoding.""";

    @Override
    public void print(PrintWriter out) {
        TallyTable table = new TallyTable(set, run.tallies());
        table.printRows(Stream.of("Confidence"), tally -> Stream.of(confidence(tally)), out);
        table.printTotals("TFCI errors", out);
        if (run.dschCombinations() > 0) {
            out.println("The TFCI is split: each frame also named one of " + run.dschCombinations()
                    + " DSCH combinations.");
        }
        if (run.compressedFrames() + run.barredFrames() > 0) {
            out.println(run.compressedFrames() + " of the frames were compressed. " + run.barredFrames()
                    + " more were left out, because their combination does not fit one.");
        }
    }

    @Override
    public void write(ObjectNode json) {
        new TallyTable(set, run.tallies()).write("tfci", json, (tally, entry) -> {});
        json.put("compressedFrames", run.compressedFrames())
                .put("barredFrames", run.barredFrames())
                .put("dschCombinations", run.dschCombinations());
    }

    private static String confidence(Tally tally) {
        return tally.sent() == 0
                ? "-"
                : String.format(Locale.ROOT, "%.2f", tally.confidence().orElseThrow());
    }
}
