package org.tfci.cli.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tfci.burst.Burst;
import org.tfci.burst.BurstField;
import org.tfci.cli.console.Table;
import org.tfci.cli.frame.BurstRun;
import org.tfci.plan.Allocation;
import org.tfci.plan.FramePlan;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The physical channels of a TDD plan: the codes, spreading factors and midambles behind each N_data. */
final class ChannelsInUse {
    private ChannelsInUse() {}

    /** Prints each allocation once, with a row for each run of like channels in a timeslot. An FDD plan has none. */
    static void print(List<FramePlan> frames, PrintWriter out) {
        List<Allocation> allocations = frames.stream()
                .map(FramePlan::allocation)
                .filter(allocation -> !channels(allocation).isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt(Allocation::nData))
                .toList();
        if (allocations.isEmpty()) {
            return;
        }
        Table table = new Table().row().cells("N_data", "Timeslot", "Data on", "Slot format", "TFCI on", "Midamble");
        for (Allocation allocation : allocations) {
            for (BurstRun run : BurstRun.of(channels(allocation))) {
                Burst burst = run.first();
                table.row()
                        .cells(allocation.nData(), burst.timeslot(), run.codes(), burst.slotFormat())
                        .cells(
                                tfciCode(burst).orElse("-"),
                                burst.midamble().isPresent() ? burst.midamble().getAsInt() : "unknown");
            }
        }
        out.println();
        table.print(out);
    }

    /** Writes a TDD frame's channels by their sequence number. */
    static void write(Allocation allocation, ObjectNode json) {
        if (allocation.bursts().isEmpty()) {
            return;
        }
        ArrayNode list = json.putArray("physicalChannels");
        for (Burst burst : channels(allocation)) {
            list.addObject()
                    .put("timeslot", burst.timeslot())
                    .put("dataCode", burst.dataCode().toString())
                    .put("spreadingFactor", burst.dataCode().spreadingFactor())
                    .put("slotFormat", burst.slotFormat())
                    .put("tfciCode", tfciCode(burst).orElse(null))
                    .put(
                            "midamble",
                            burst.midamble().isPresent()
                                    ? Integer.valueOf(burst.midamble().getAsInt())
                                    : null);
        }
    }

    /** The second sub-frame repeats the first. */
    private static List<Burst> channels(Allocation allocation) {
        return allocation.bursts().stream().limit(allocation.codes()).toList();
    }

    private static Optional<String> tfciCode(Burst burst) {
        return burst.bits(BurstField.Kind.TFCI) > 0
                ? Optional.of(burst.controlCode().toString())
                : Optional.empty();
    }
}
