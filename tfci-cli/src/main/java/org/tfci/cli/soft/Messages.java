package org.tfci.cli.soft;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.Set;
import org.tfci.cli.console.BadInputException;
import org.tfci.cli.console.Console;

/** What the user is told about the lines of one file. */
final class Messages {
    static final String RAW_ADVICE = "; for raw bytes, give --format float32 or --format int8";

    /** A decoder puts U+FFFD in place of bytes that are no text. */
    private static final CharMatcher BINARY =
            CharMatcher.javaIsoControl().and(CharMatcher.whitespace().negate()).or(CharMatcher.is('\uFFFD'));

    private final String name;
    private final Console console;
    private final Set<String> warnings = new HashSet<>();

    Messages(String name, Console console) {
        this.name = name;
        this.console = console;
    }

    BadInputException refusal(long line, String cause) {
        return new BadInputException(name + ":" + line + ": " + cause);
    }

    BadInputException refusal(Row row, String cause) {
        return refusal(row.line(), BINARY.matchesAnyOf(row.text()) ? cause + RAW_ADVICE : cause);
    }

    /** Warns, unless an earlier line has had the same warning. */
    void warnOnce(Row row, String warning) {
        if (warnings.add(warning)) {
            console.warn(name + ":" + row.line() + ": " + warning);
        }
    }
}
