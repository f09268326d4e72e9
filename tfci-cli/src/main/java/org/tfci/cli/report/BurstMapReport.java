package org.tfci.cli.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tfci.burst.Burst;
import org.tfci.burst.BurstField;
import org.tfci.cli.code.TfciText;
import org.tfci.cli.console.Table;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The TFCI bits in each burst of one TDD frame. */
public final class BurstMapReport implements Report {
    private final List<Burst> bursts;
    private final byte[] bits;

    /** Cuts a frame's TFCI field into those of its bursts that carry a part. */
    public BurstMapReport(List<Burst> frame, byte[] bits) {
        bursts = frame.stream()
                .filter(burst -> burst.bits(BurstField.Kind.TFCI) > 0)
                .sorted(Comparator.<Burst>comparingInt(burst -> burst.subframe().orElse(1))
                        .thenComparingInt(Burst::timeslot))
                .toList();
        this.bits = bits.clone();
    }

    @Override
    public void print(PrintWriter out) {
        boolean subframes = bursts.stream().anyMatch(burst -> burst.subframe().isPresent());
        Table table = new Table().row().cells(subframes ? Stream.of("Sub-frame") : Stream.empty());
        table.cells("Timeslot", "TFCI code", "Before midamble", "After midamble");
        for (Burst burst : bursts) {
            table.row()
                    .cells(burst.subframe().stream().boxed())
                    .cells(burst.timeslot(), burst.controlCode(), part(burst, 0));
            table.cells(part(burst, 1).isEmpty() ? "-" : part(burst, 1));
        }
        table.print(out);
    }

    @Override
    public void write(ObjectNode json) {
        ArrayNode list = json.putArray("bursts");
        for (Burst burst : bursts) {
            ObjectNode entry = list.addObject().put("timeslot", burst.timeslot());
            burst.subframe().ifPresent(subframe -> entry.put("subframe", subframe));
            entry.put("tfciCode", burst.controlCode().toString())
                    .put("beforeMidamble", part(burst, 0))
                    .put("afterMidamble", part(burst, 1));
        }
    }

    private String part(Burst burst, int index) {
        return burst.fields().stream()
                .filter(field -> field.kind() == BurstField.Kind.TFCI)
                .skip(index)
                .findFirst()
                .map(field -> TfciText.bits(bits, field.source(), field.source() + field.bits()))
                .orElse("");
    }
}
