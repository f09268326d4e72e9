package org.tfci.cli.soft;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a row into cells, and reads them. Bad cells throw {@link IllegalArgumentException} with the cause. */
final class Cells {
    static final CharMatcher SEPARATOR = CharMatcher.anyOf(" ,;");

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private static final Pattern SPECIAL = Pattern.compile("(?i)[-+]?(nan|inf|infinity|\u221E)");
    private static final CharMatcher BIT = CharMatcher.anyOf("01x");

    /** A comma or a semicolon with any blanks around it, or blanks alone. Two in a row leave an empty cell. */
    private static final Splitter ANY_SEPARATOR = Splitter.onPattern(" ?[,;] ?| ");

    private static final Splitter BUT_INNER_COMMAS = Splitter.onPattern(" ?; ?| ?, | ");

    private Cells() {}

    /** Splits at every separator. Empty cells at the end are dropped. */
    static List<String> split(String text) {
        String trimmed = SEPARATOR.trimTrailingFrom(text);
        return trimmed.isEmpty() ? List.of() : ANY_SEPARATOR.splitToList(trimmed);
    }

    /** Splits as {@link #split} does, but keeps the commas that no blank follows. */
    static List<String> splitKeepingCommas(String text) {
        return BUT_INNER_COMMAS.splitToList(SEPARATOR.trimTrailingFrom(text));
    }

    static boolean startsAsNumber(String cell) {
        return DECIMAL.matcher(cell).lookingAt() || SPECIAL.matcher(cell).matches();
    }

    /** Returns whether a cell is made of 0, 1 and x (DTX). */
    static boolean isBits(String cell) {
        return !cell.isEmpty() && BIT.matchesAllOf(cell);
    }

    /** Returns a cell of +1, -1 or 0 for each hard bit. */
    static List<String> ofBits(List<String> words) {
        return String.join("", words)
                .chars()
                .mapToObj(bit -> String.valueOf("1x0".indexOf(bit) - 1))
                .toList();
    }

    /** Returns the values, scaled by a power of two so that 1e-60 survives as {@code float}. No decision changes. */
    static float[] values(List<String> cells) {
        double[] values = new double[cells.size()];
        Arrays.setAll(values, i -> value(cells.get(i), i + 1));
        int exponent = Math.getExponent(Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(1));
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) Math.scalb(values[i], 64 - exponent);
        }
        return floats;
    }

    static String quote(String cell) {
        return "'" + Ascii.truncate(cell, 40, "...") + "'";
    }

    private static double value(String cell, int number) {
        if (DECIMAL.matcher(cell).matches()) {
            return Double.parseDouble(cell);
        }
        checkArgument(!cell.isEmpty(), "value %s is empty; write 0 for one that is unknown", number);
        checkArgument(
                !cell.equals("...") && !cell.equals("\u2026"),
                "'...' stands for values that were left out; in NumPy, save the array with savetxt");
        checkArgument(SPECIAL.matcher(cell).matches(), "value %s is not a number: %s", number, quote(cell));
        if (Ascii.toLowerCase(cell).endsWith("nan")) {
            return Double.NaN;
        }
        return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}
