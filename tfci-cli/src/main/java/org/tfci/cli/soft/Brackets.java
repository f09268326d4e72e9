package org.tfci.cli.soft;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of arrays in brackets, which may run over several lines. A closing bracket ends a row, and so does a
 * semicolon inside brackets. A line break there ends a row in MATLAB but not in NumPy, so the counts must tell. An
 * array whose first row is no frame may be one frame as a whole, as a column vector is.
 */
final class Brackets {
    static final CharMatcher ANY = CharMatcher.anyOf("[]{}");

    private final RowReader reader;
    private final Messages messages;
    private final Consumer<Row> sink;

    /** The text since the last row, cut at each line break. */
    private final List<Row> pieces = new ArrayList<>();

    private int depth;
    private long openedOn;
    private int length;
    private int values;
    private boolean piecesAreFrames = true;
    private boolean rowPerLine;
    private @Nullable Row shortRow;

    Brackets(RowReader reader, Messages messages, Consumer<Row> sink) {
        this.reader = reader;
        this.messages = messages;
        this.sink = sink;
    }

    boolean isOpen() {
        return depth > 0;
    }

    void add(Row line) {
        String text = line.text();
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean opens = c == '[' || c == '{';
            boolean closes = c == ']' || c == '}';
            if (opens || closes || (c == ';' && isOpen())) {
                addPiece(line.line(), text.substring(from, i));
                from = i + 1;
                if (opens) {
                    openedOn = depth++ == 0 ? line.line() : openedOn;
                } else {
                    depth -= closes && isOpen() ? 1 : 0;
                    endRow();
                }
            }
        }
        addPiece(line.line(), text.substring(from));
        if (!isOpen()) {
            endArray();
        }
    }

    void finish() {
        if (isOpen()) {
            throw messages.refusal(openedOn, "a bracket opens here and is never closed");
        }
    }

    private void addPiece(long line, String text) {
        Row piece = new Row(line, Cells.SEPARATOR.trimFrom(text));
        if (piece.text().isEmpty()) {
            return;
        }
        pieces.add(piece);
        length += piece.text().length() + 1;
        if (length > Lines.MAX_LENGTH + 1) {
            throw messages.refusal(openedOn, "the array has no frame within the limit of 64 KiB for a line");
        }
        piecesAreFrames = piecesAreFrames && reader.fits(piece.text());
        values += piecesAreFrames ? reader.count(piece.text()) : 0;
        rowPerLine |= piecesAreFrames && values > Collections.max(reader.lengths());
        if (rowPerLine) {
            send(pieces);
        }
    }

    private void endRow() {
        rowPerLine = false;
        if (pieces.isEmpty() || shortRow != null) {
            return;
        }
        Row whole = joined();
        boolean fits = reader.fits(whole.text());
        if (fits && piecesAreFrames && pieces.size() > 1) {
            throw messages.refusal(
                    whole,
                    "is ambiguous: the array may be " + pieces.size() + " frames, or one that is wrapped;"
                            + " say which with --values");
        } else if (fits) {
            send(List.of(whole));
        } else if (piecesAreFrames) {
            send(pieces);
        } else {
            shortRow = whole;
        }
    }

    /** What is left is one frame, or else its first row gets the refusal. */
    private void endArray() {
        endRow();
        if (shortRow != null) {
            Row whole = joined();
            send(List.of(reader.fits(whole.text()) ? whole : shortRow));
        }
    }

    private Row joined() {
        return new Row(pieces.get(0).line(), pieces.stream().map(Row::text).collect(joining(" ")));
    }

    private void send(List<Row> rows) {
        rows.forEach(sink);
        pieces.clear();
        length = 0;
        values = 0;
        piecesAreFrames = true;
        shortRow = null;
    }
}
