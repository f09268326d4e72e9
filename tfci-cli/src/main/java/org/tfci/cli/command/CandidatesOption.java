package org.tfci.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfci.cli.code.TextCode;
import org.tfci.transport.TfciSet;
import picocli.CommandLine.Option;

/** The options that say which TFCIs may have been sent. In a split code they limit each field. */
final class CandidatesOption {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");

    @Option(
            names = "--candidates",
            paramLabel = "N",
            description = "Allow only the TFCIs 0 to N-1, in each field of a split code.")
    @Nullable
    Integer count;

    @Option(names = "--tfcis", paramLabel = "LIST", description = "Allow only these TFCIs, such as 0,3,8-11.")
    @Nullable
    String list;

    TfciSet of(TextCode code) {
        checkArgument(count == null || list == null, "give --candidates or --tfcis, not both");
        if (list != null) {
            return TfciSet.of(Splitter.on(',')
                    .trimResults()
                    .splitToStream(list)
                    .flatMapToInt(range -> members(range, code.size()))
                    .toArray());
        }
        int first = Objects.requireNonNullElse(count, code.size());
        checkArgument(
                first >= 1 && first <= code.size(), "--candidates must be in 1..%s, but was %s", code.size(), first);
        return TfciSet.first(first);
    }

    private static IntStream members(String range, int size) {
        Matcher form = RANGE.matcher(range);
        checkArgument(form.matches(), "--tfcis takes numbers and ranges such as 0,3,8-11, but has '%s'", range);
        int first = Integer.parseInt(form.group(1));
        int last = form.group(2) == null ? first : Integer.parseInt(form.group(2));
        checkArgument(first <= last && last < size, "--tfcis must rise within 0..%s, but has %s", size - 1, range);
        return IntStream.rangeClosed(first, last);
    }
}
