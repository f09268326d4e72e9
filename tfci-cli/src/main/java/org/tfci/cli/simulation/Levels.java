package org.tfci.cli.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The levels of Eb/N0 that a user names as {@code FROM:TO:STEP}. */
public final class Levels {
    private static final int MAX_LEVELS = 1000;
    private static final BigDecimal MAX_DB = BigDecimal.valueOf(200);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9})");

    private Levels() {}

    /** Returns the levels, ascending. The step defaults to 1, and one number alone is one level. */
    public static List<BigDecimal> parse(String text) {
        List<String> parts = Splitter.on(':').trimResults().splitToList(text.replace('\u2212', '-'));
        checkArgument(
                parts.size() <= 3 && parts.stream().allMatch(NUMBER.asMatchPredicate()),
                "--ebn0 must be FROM:TO:STEP in dB, such as 0:6:0.5, but was '%s'",
                text);
        BigDecimal from = new BigDecimal(parts.get(0));
        BigDecimal to = parts.size() > 1 ? new BigDecimal(parts.get(1)) : from;
        BigDecimal step = parts.size() > 2 ? new BigDecimal(parts.get(2)) : BigDecimal.ONE;
        checkArgument(
                from.compareTo(to) <= 0 && step.signum() > 0,
                "--ebn0 must rise from FROM to TO by a STEP above 0, but was %s",
                text);
        checkArgument(from.abs().max(to.abs()).compareTo(MAX_DB) <= 0, "--ebn0 must be in -200..200, but was %s", text);
        long count = to.subtract(from).divideToIntegralValue(step).longValue() + 1;
        checkArgument(count <= MAX_LEVELS, "--ebn0 gives %s levels, past the limit of %s", count, MAX_LEVELS);
        return LongStream.range(0, count)
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))).stripTrailingZeros())
                .toList();
    }
}
