package org.tfci.cli.soft;

import org.jspecify.annotations.Nullable;

/**
 * A line, or the text of a frame.
 *
 * @param line where it starts, from 1
 */
record Row(long line, String text) {
    /** Continues a row, which stays within the limit on a line. */
    static Row join(@Nullable Row start, Row more, Messages messages) {
        Row row = start == null ? more : new Row(start.line, (start.text + " " + more.text).strip());
        if (row.text.length() > Lines.MAX_LENGTH) {
            throw messages.refusal(row, "with the lines that continue it, " + Lines.TOO_LONG);
        }
        return row;
    }
}
