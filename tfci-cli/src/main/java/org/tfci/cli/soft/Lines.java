package org.tfci.cli.soft;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads lines of bounded length, with any line end. It never waits for more than the line that it returns. */
final class Lines {
    static final int MAX_LENGTH = 64 << 10;
    static final String TOO_LONG = "longer than the limit of 64 KiB for a line";

    private final Reader reader;
    private final Messages messages;
    private long number;
    private boolean afterReturn;

    Lines(Reader reader, Messages messages) {
        this.reader = reader;
        this.messages = messages;
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    Row next() throws IOException {
        number++;
        StringBuilder line = new StringBuilder();
        while (true) {
            int c = reader.read();
            boolean secondHalf = c == '\n' && afterReturn;
            afterReturn = c == '\r';
            if (c < 0) {
                return line.isEmpty() ? null : new Row(number, line.toString());
            } else if (c < '\t') {
                boolean gzip = number == 1 && line.indexOf("\u001f") == 0;
                throw messages.refusal(
                        number, gzip ? "is gzipped; pipe it through zcat" : "is not text" + Messages.RAW_ADVICE);
            } else if (c != '\n' && c != '\r') {
                if (line.append((char) c).length() > MAX_LENGTH) {
                    throw messages.refusal(new Row(number, line.toString()), TOO_LONG);
                }
            } else if (!secondHalf) {
                return new Row(number, line.toString());
            }
        }
    }
}
