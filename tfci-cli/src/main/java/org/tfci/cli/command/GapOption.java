package org.tfci.cli.command;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfci.cli.console.BadInputException;
import org.tfci.link.Link;
import org.tfci.physical.Gap;
import picocli.CommandLine.Option;

/** The option that names the idle slots of a compressed frame. */
final class GapOption {
    private static final Pattern FORM = Pattern.compile("(\\d{1,2})(?:-(\\d{1,2}))?");

    @Option(names = "--gap", paramLabel = "FIRST-LAST", description = "The idle slots of this frame, such as 4-6.")
    @Nullable
    String text;

    Gap gap() {
        if (text == null) {
            return Gap.NONE;
        }
        Matcher form = FORM.matcher(text);
        checkArgument(form.matches(), "--gap must be two slots such as 4-6, but was '%s'", text);
        int first = Integer.parseInt(form.group(1));
        int last = form.group(2) == null ? first : Integer.parseInt(form.group(2));
        checkArgument(
                first <= last, "--gap gives the idle slots of one frame, so it cannot run from %s to %s", first, last);
        return new Gap(first, last - first + 1);
    }

    /** Returns the link's first shape that has the gap. */
    int shape(Link link) {
        Gap gap = gap();
        return IntStream.range(0, link.shapeCount())
                .filter(shape -> link.gap(shape).equals(gap))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "no active gap pattern of this link leaves slots " + text + " idle" + others(link)));
    }

    private static String others(Link link) {
        return link.shapeCount() == 1
                ? ""
                : IntStream.range(1, link.shapeCount())
                        .mapToObj(link::gap)
                        .map(gap -> gap.firstSlot() + "-" + (gap.firstSlot() + gap.slots() - 1))
                        .distinct()
                        .collect(joining(", ", ", only ", ""));
    }
}
