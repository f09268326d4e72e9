package org.tfci.cli.soft;

import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tfci.cli.console.Console;

/** Finds the frames in a text: it skips what stands above the values, and joins the lines that belong together. */
final class TextFrames {
    private static final String CONTINUED = "...";

    /** A shorter run such as 1 2 3 4 may well be values. */
    private static final int SURE_HEADER_COLUMNS = 12;

    private final Messages messages;
    private final Consumer<float[]> sink;
    private final RowReader reader;
    private final Brackets brackets;
    private final ColumnBlocks blocks;
    private final Column column;
    private boolean started;
    private @Nullable Row firstText;
    private @Nullable Row columnNumbers;
    private @Nullable Row continued;

    TextFrames(SoftValueFile file, Messages messages, Consumer<float[]> sink) {
        this.messages = messages;
        this.sink = sink;
        reader = new RowReader(file, messages);
        brackets = new Brackets(reader, messages, this::send);
        column = new Column(file.lengths(), messages, this::send);
        blocks = new ColumnBlocks(messages, this::send);
    }

    void read(Reader text, Console console) throws IOException {
        Lines lines = new Lines(text, messages);
        for (Row line = lines.next(); line != null; line = lines.next()) {
            String tidy = Notation.tidy(line.text());
            if (Notation.isPreamble(tidy)) {
                blocks.finish();
            } else {
                add(new Row(line.line(), Notation.bare(tidy)));
            }
            if (!console.isOpen()) {
                return;
            }
        }
        finish();
    }

    private void add(Row line) {
        String text = line.text();
        if (blocks.take(line)) {
            started = true;
        } else if (!started && !text.equals(CONTINUED) && isHeading(line)) {
            firstText = firstText == null ? line : firstText;
        } else if (brackets.isOpen() || !Cells.SEPARATOR.matchesAllOf(text)) {
            started = true;
            addValues(line);
        }
    }

    /** Three dots alone inside brackets are NumPy's for rows left out. After values, they continue a MATLAB line. */
    private void addValues(Row line) {
        String text = line.text();
        if (text.endsWith(CONTINUED) && !(text.equals(CONTINUED) && brackets.isOpen())) {
            String start = text.substring(0, text.length() - CONTINUED.length());
            continued = Row.join(continued, new Row(line.line(), start.strip()), messages);
            return;
        }
        Row row = Row.join(continued, line, messages);
        continued = null;
        if (brackets.isOpen() || Brackets.ANY.matchesAnyOf(row.text())) {
            column.finish();
            brackets.add(row);
        } else if (column.accepts(row)) {
            column.add(row);
        } else {
            column.finish();
            send(row);
        }
    }

    private boolean isHeading(Row line) {
        Heading heading = new Heading(line.text());
        int columns = heading.numberedColumns();
        if (columnNumbers == null && reader.lengths().contains(columns) && Brackets.ANY.matchesNoneOf(line.text())) {
            if (heading.hasLabel() || columns >= SURE_HEADER_COLUMNS) {
                columnNumbers = line;
                reader.expectIndex(columns + 1);
                return true;
            }
            messages.warnOnce(line, "read as values; if it is a header, start it with #");
        }
        boolean text = heading.isText(Collections.min(reader.lengths()));
        if (text && heading.isShuffled()) {
            throw messages.refusal(line, "the header numbers its columns out of order; put the first sent first");
        }
        if (text && reader.lengths().contains(heading.columnsAfterIndex())) {
            reader.expectIndex(heading.columnsAfterIndex() + 1);
        }
        return text;
    }

    private void finish() {
        blocks.finish();
        if (continued != null) {
            throw messages.refusal(continued, "ends in '...', but no line continues it");
        }
        brackets.finish();
        column.finish();
        if (!started && columnNumbers != null) {
            send(columnNumbers); // With nothing below it, it is no header.
        } else if (!started && firstText != null) {
            throw messages.refusal(firstText.line(), "expected numbers, but found only text" + Messages.RAW_ADVICE);
        } else if (!started) {
            messages.warnOnce(new Row(1, ""), "has no values");
        }
    }

    private void send(Row row) {
        sink.accept(reader.frame(row));
    }
}
