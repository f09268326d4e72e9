package org.tfci.cli.soft;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Comparators;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line before the first values, which may be a title or a header. */
final class Heading {
    private static final Pattern INDEX_NAME =
            Pattern.compile("(?i)|index|idx|id|n|no\\.?|nr\\.?|row|frame|cfn|sfn|t|time|timestamp");

    /** A number with marks around it, such as (0.5), or in another script. */
    private static final Pattern MANGLED = Pattern.compile("[^\\p{L}\\p{N}]*+\\p{N}.*");

    private static final Pattern NUMBERED_NAME = Pattern.compile("(\\D++)(\\d{1,3})");

    private final List<String> cells;

    Heading(String text) {
        cells = Cells.split(CharMatcher.is(' ').trimAndCollapseFrom(Brackets.ANY.replaceFrom(text, ' '), ' '));
    }

    /** Returns whether the line is words or a rule, rather than a frame with a fault in it. */
    boolean isText(int shortestFrame) {
        if (cells.isEmpty() || cells.stream().allMatch(Cells::isBits)) {
            return false;
        }
        long numbers = cells.stream()
                .filter(cell ->
                        Cells.startsAsNumber(cell) || MANGLED.matcher(cell).matches())
                .count();
        if (cells.size() == 1 && CharMatcher.anyOf("01").countIn(cells.get(0)) >= shortestFrame - 1) {
            return false;
        }
        long words = cells.stream().filter(cell -> !cell.isEmpty()).count() - numbers;
        boolean few = numbers < shortestFrame - 1;
        if (Cells.startsAsNumber(cells.get(0))) {
            return words >= numbers && few;
        }
        return words >= numbers || (few && cells.get(0).matches("\\p{L}.*"));
    }

    /** Returns how many columns the line numbers, from 0 or from 1 and perhaps after a label; 0 if it does not. */
    int numberedColumns() {
        List<String> numbers = hasLabel() ? cells.subList(1, cells.size()) : cells;
        int first = numbers.indexOf("0") == 0 ? 0 : 1;
        boolean counts =
                IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i).equals(String.valueOf(first + i)));
        return counts ? numbers.size() : 0;
    }

    /** Returns whether the names number one series out of order, as b0, b1, b10, b11 do when sorted as text. */
    boolean isShuffled() {
        List<Matcher> names = cells.stream()
                .map(NUMBERED_NAME::matcher)
                .filter(Matcher::matches)
                .toList();
        List<Integer> numbers =
                names.stream().map(name -> Integer.valueOf(name.group(2))).toList();
        return names.size() >= Math.max(3, cells.size() - 1)
                && names.stream().map(name -> name.group(1)).distinct().count() == 1
                && !Comparators.isInOrder(numbers, Integer::compare);
    }

    /** Returns whether the first cell is empty or a word. */
    boolean hasLabel() {
        return !cells.isEmpty() && !Cells.startsAsNumber(cells.get(0));
    }

    /** Returns how many columns the line names after an index column; 0 if it names no index. */
    int columnsAfterIndex() {
        return !cells.isEmpty() && INDEX_NAME.matcher(cells.get(0)).matches() ? cells.size() - 1 : 0;
    }
}
