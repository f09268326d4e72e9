package org.tfci.cli.soft;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers frames from one value on each line. Nothing marks their ends, so they must have a single length. */
final class Column {
    /** A word of hard bits that is too short is an error, and no value. */
    private static final Pattern BITS = Pattern.compile("0[01]++|1[01]{3,}+");

    private final List<Integer> lengths;
    private final Messages messages;
    private final Consumer<Row> sink;
    private @Nullable Row frame;
    private int values;

    Column(List<Integer> lengths, Messages messages, Consumer<Row> sink) {
        this.lengths = lengths;
        this.messages = messages;
        this.sink = sink;
    }

    boolean accepts(Row line) {
        return lengths.size() == 1
                && Cells.startsAsNumber(line.text())
                && Cells.SEPARATOR.matchesNoneOf(line.text())
                && !line.text().contains("x")
                && (frame != null || !BITS.matcher(line.text()).matches());
    }

    void add(Row line) {
        frame = Row.join(frame, line, messages);
        if (++values == lengths.get(0)) {
            sink.accept(frame);
            frame = null;
            values = 0;
        }
    }

    void finish() {
        if (frame != null) {
            throw messages.refusal(frame, "expected " + lengths.get(0) + " values in this column, but found " + values);
        }
    }
}
