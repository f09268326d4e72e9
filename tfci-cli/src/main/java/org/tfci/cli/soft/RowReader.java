package org.tfci.cli.soft;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes a frame of a row. The same text can have several readings: its commas may separate values or be decimal, and
 * {@code 10} may be two bits. The number of values decides, but only if just one reading has it.
 */
final class RowReader {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d++,\\d++([eE][-+]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern TENS_OR_HUNDREDS = Pattern.compile("[-+]?[1-9]\\d{1,2}");

    /** Nobody writes a whole number as -0 or 05. */
    private static final Pattern SURELY_DECIMAL = Pattern.compile("-0,|,0\\d");

    private final SoftValueFile file;
    private final Messages messages;
    private int indexedWidth;
    private boolean decimalCommas;

    RowReader(SoftValueFile file, Messages messages) {
        this.file = file;
        this.messages = messages;
    }

    /** Notes that a row of so many cells starts with an index, as the header has shown. */
    void expectIndex(int width) {
        indexedWidth = width;
    }

    List<Integer> lengths() {
        return file.lengths();
    }

    /** Returns whether some reading of the text has a frame's number of values. */
    boolean fits(String text) {
        return readings(text).stream().anyMatch(this::fits);
    }

    /** Returns the number of values in the likeliest reading. */
    int count(String text) {
        return readings(text).get(0).cells().size();
    }

    float[] frame(Row row) {
        try {
            Reading reading = choose(row);
            float[] values = Cells.values(reading.cells());
            if (!fits(reading)) {
                throw new IllegalArgumentException(wrongCount(values.length));
            }
            decimalCommas |= reading.kind() == Kind.DECIMAL_COMMAS;
            if (reading.kind() == Kind.PLAIN && looksLikeBits(reading.cells())) {
                messages.warnOnce(row, "read as soft values, where 1 means bit 0; for hard bits, give --format bits");
            }
            return values;
        } catch (IllegalArgumentException e) {
            throw messages.refusal(row, String.valueOf(e.getMessage()));
        }
    }

    private Reading choose(Row row) {
        List<Reading> readings = readings(row.text());
        List<Reading> fitting = readings.stream().filter(this::fits).toList();
        if (fitting.size() > 1) {
            throw new IllegalArgumentException("is ambiguous: it has "
                    + fitting.stream().map(Reading::toString).collect(Collectors.joining(", or "))
                    + "; say which with --values");
        }
        Reading reading = fitting.isEmpty() ? readings.get(0) : fitting.get(0);
        if (file.format() == SoftFormat.BITS && reading.kind() != Kind.BITS) {
            throw new IllegalArgumentException("expected hard bits: 0, 1, or x for DTX");
        } else if (reading.kind() == Kind.DECIMAL_COMMAS && !decimalCommas && mayBeThousands(row.text())) {
            throw new IllegalArgumentException(
                    "is ambiguous: its commas may be decimal or mark thousands; save it with neither");
        } else if (reading.kind() == Kind.PLAIN && readings.get(0).kind() == Kind.DECIMAL_COMMAS) {
            messages.warnOnce(row, "took the commas as separators, since decimal commas would leave too few values");
        }
        return reading;
    }

    /** Returns at least one reading, the likeliest first. */
    private List<Reading> readings(String text) {
        List<String> cells = withoutIndex(Cells.split(text));
        boolean bits = file.format() == SoftFormat.BITS;
        if (!cells.isEmpty() && cells.stream().allMatch(cell -> Cells.isBits(cell) && (bits || cell.length() > 1))) {
            Reading hard = new Reading(Kind.BITS, Cells.ofBits(cells));
            boolean sure = bits
                    || cells.size() == 1
                    || cells.stream().anyMatch(cell -> cell.startsWith("0") || cell.contains("x"));
            return sure ? List.of(hard) : List.of(new Reading(Kind.PLAIN, cells), hard);
        }
        List<Reading> readings = new ArrayList<>();
        List<String> whole = text.contains(",") ? withoutIndex(Cells.splitKeepingCommas(text)) : List.of();
        if (mayHaveDecimalCommas(whole)) {
            readings.add(new Reading(
                    Kind.DECIMAL_COMMAS,
                    whole.stream().map(cell -> cell.replace(',', '.')).toList()));
        }
        if (readings.isEmpty()
                || !(decimalCommas
                        || text.contains(";")
                        || SURELY_DECIMAL.matcher(text).find())) {
            readings.add(new Reading(Kind.PLAIN, cells));
        }
        return readings;
    }

    private List<String> withoutIndex(List<String> cells) {
        int skipped = file.skippedColumns() == 0 && cells.size() == indexedWidth ? 1 : file.skippedColumns();
        return cells.subList(Math.min(skipped, cells.size()), cells.size());
    }

    private boolean fits(Reading reading) {
        return lengths().contains(reading.cells().size());
    }

    private String wrongCount(int count) {
        String cause = "expected " + Joiner.on(" or ").join(lengths()) + " values, but found " + count;
        if (lengths().contains(count - 1) && file.skippedColumns() == 0) {
            return cause + "; if the first is an index, give --skip-columns 1";
        }
        return count == 1 && lengths().size() > 1 ? cause + "; for one value on each line, give --values" : cause;
    }

    private static boolean mayHaveDecimalCommas(List<String> cells) {
        return cells.stream().anyMatch(cell -> cell.contains(","))
                && cells.stream()
                        .allMatch(cell ->
                                cell.contains(",") ? DECIMAL_COMMA.matcher(cell).matches() : !cell.contains("."));
    }

    /** Where every value has a comma, the two readings differ only in scale. */
    private boolean mayBeThousands(String text) {
        List<String> cells = withoutIndex(Cells.splitKeepingCommas(text));
        return cells.stream().filter(cell -> cell.contains(",")).allMatch(THOUSANDS.asMatchPredicate())
                && cells.stream().anyMatch(TENS_OR_HUNDREDS.asMatchPredicate());
    }

    private static boolean looksLikeBits(List<String> cells) {
        int zeros = Collections.frequency(cells, "0");
        int ones = Collections.frequency(cells, "1");
        return zeros > 0 && ones > 0 && zeros + ones == cells.size();
    }

    private enum Kind {
        PLAIN,
        DECIMAL_COMMAS,
        BITS
    }

    private record Reading(Kind kind, List<String> cells) {
        @Override
        public String toString() {
            return cells.size()
                    + switch (kind) {
                        case PLAIN -> " whole numbers";
                        case DECIMAL_COMMAS -> " values with decimal commas";
                        case BITS -> " hard bits";
                    };
        }
    }
}
