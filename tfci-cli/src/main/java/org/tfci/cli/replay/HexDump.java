package org.tfci.cli.replay;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A dump as Wireshark, xxd, od and hexdump -C print it: an offset on each line, and perhaps the bytes as text. */
final class HexDump {
    private static final Pattern START = Pattern.compile(
            "\\s*+0{4,8}+((:\\h++|\\h{2,}+)\\p{XDigit}{2}|:\\h\\p{XDigit}{4}|(?<=0{6}) \\p{XDigit}{2})\\h");
    private static final Pattern OFFSET = Pattern.compile("^\\h*+\\p{XDigit}{4,8}+:?(\\h|$)");
    private static final Pattern GAP = Pattern.compile("\\h{2,}+");
    private static final CharMatcher LAYOUT = CharMatcher.whitespace().or(CharMatcher.is('|'));

    /** No dump is this wide, and the search for its text takes quadratic time. */
    private static final int MAX_WIDTH = 200;

    private HexDump() {}

    static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Returns the dump without its offsets and its text. */
    static String digits(String dump) {
        return dump.lines()
                .map(line -> withoutText(OFFSET.matcher(line).replaceFirst("")))
                .collect(joining(" "));
    }

    /** The text may look like hex itself, so it is only dropped where it spells the bytes before it. */
    private static String withoutText(String line) {
        Matcher gap = GAP.matcher(line);
        while (line.length() <= MAX_WIDTH && gap.find()) {
            String digits = CharMatcher.whitespace().removeFrom(line.substring(0, gap.start()));
            if (digits.length() % 2 == 0
                    && digits.chars().allMatch(HexFormat::isHexDigit)
                    && spelling(digits).equals(LAYOUT.removeFrom(line.substring(gap.end())))) {
                return digits;
            }
        }
        return line;
    }

    private static String spelling(String digits) {
        StringBuilder text = new StringBuilder();
        for (byte value : HexFormat.of().parseHex(digits)) {
            text.append(value >= ' ' && value <= '~' ? (char) value : '.');
        }
        return LAYOUT.removeFrom(text);
    }
}
