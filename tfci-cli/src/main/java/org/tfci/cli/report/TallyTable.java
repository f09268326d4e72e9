package org.tfci.cli.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tfci.cli.console.Table;
import org.tfci.cli.loopback.Tallies;
import org.tfci.cli.loopback.Tally;
import org.tfci.plan.FramePlan;
import org.tfci.plan.Segment;
import org.tfci.transport.CombinationSet;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The rows and totals that every kind of detection reports. */
record TallyTable(CombinationSet set, Tallies tallies) {
    /** Prints a row for each combination, with the caller's columns at its end. */
    void printRows(Stream<String> headings, Function<Tally, Stream<?>> more, PrintWriter out) {
        Table table = new Table().row().cells("TFCI").cells(set.channels().stream());
        table.cells("SF", "N_data", "Sent", "Detected").cells(headings);
        for (Tally tally : tallies.all()) {
            FramePlan frame = tally.frame();
            table.row()
                    .cells(frame.combination().tfci())
                    .cells(frame.segments().stream().map(Segment::format))
                    .cells(PlanReport.spreadingFactor(frame), frame.nData(), tally.sent(), tally.detected())
                    .cells(more.apply(tally));
        }
        table.print(out);
    }

    /** Prints the totals, with the caller's words for the frames that were not detected. */
    void printTotals(String errors, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%d frames at Eb/N0 %.1f dB: %d %s, and %d errors in %d data bits.%n",
                tallies.total(Tally::sent),
                tallies.ebN0Db(),
                tallies.tfciErrors(),
                errors,
                tallies.total(Tally::dataBitErrors),
                tallies.total(Tally::dataBits));
    }

    /** Writes the totals and the rows, and lets the caller add to each combination. */
    void write(String detection, ObjectNode json, BiConsumer<Tally, ObjectNode> more) {
        json.put("frames", tallies.total(Tally::sent))
                .put("tfciErrors", tallies.tfciErrors())
                .put("detection", detection)
                .put("ebn0Db", tallies.ebN0Db())
                .put("dataBits", tallies.total(Tally::dataBits))
                .put("dataBitErrors", tallies.total(Tally::dataBitErrors));
        ArrayNode combinations = json.putArray("combinations");
        for (Tally tally : tallies.all()) {
            more.accept(
                    tally,
                    combinations
                            .addObject()
                            .put("tfci", tally.frame().combination().tfci().value())
                            .put("nData", tally.frame().nData())
                            .put("sent", tally.sent())
                            .put("detected", tally.detected()));
        }
    }
}
