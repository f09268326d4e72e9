package org.tfci.cli.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.tfci.cli.console.Table;
import org.tfci.cli.loopback.Loopback;
import org.tfci.cli.loopback.Tallies;
import org.tfci.cli.loopback.Tally;
import org.tfci.plan.FramePlan;
import org.tfci.plan.Segment;
import org.tfci.transport.CombinationSet;
import tools.jackson.databind.node.ArrayNode;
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
        Tallies tallies = run.tallies();
        Table table = new Table().row().cells("TFCI").cells(set.channels().stream());
        table.cells("SF", "N_data", "Sent", "Detected", "Confidence");
        for (Tally tally : tallies.all()) {
            FramePlan frame = tally.frame();
            table.row()
                    .cells(frame.combination().tfci())
                    .cells(frame.segments().stream().map(Segment::format))
                    .cells(PlanReport.spreadingFactor(frame), frame.nData(), tally.sent(), tally.detected())
                    .cells(
                            tally.sent() == 0
                                    ? "-"
                                    : String.format(
                                            Locale.ROOT,
                                            "%.2f",
                                            tally.confidence().orElseThrow()));
        }
        table.print(out);
        out.printf(
                Locale.ROOT,
                "%d frames at Eb/N0 %.1f dB: %d TFCI errors, and %d errors in %d data bits.%n",
                tallies.total(Tally::sent),
                tallies.ebN0Db(),
                tallies.tfciErrors(),
                tallies.total(Tally::dataBitErrors),
                tallies.total(Tally::dataBits));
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
        write(run.tallies(), "tfci", json, (tally, entry) -> {});
        json.put("compressedFrames", run.compressedFrames())
                .put("barredFrames", run.barredFrames())
                .put("dschCombinations", run.dschCombinations());
    }

    /** Writes what every kind of detection has, and lets the caller add to each combination. */
    static void write(Tallies tallies, String detection, ObjectNode json, BiConsumer<Tally, ObjectNode> more) {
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
