package org.tfci.cli.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tfci.cli.console.Console;

/** Headings and bars, one below the other, with a legend of the paints that they use. */
final class Sheet {
    private static final double MARGIN = 16;
    private static final double BAR = 640;
    private static final double ROW = 22;
    private static final double BOX = 18;
    private static final double CELL = 14;
    private static final String OUTLINE = "#7b8794";

    private final String title;
    private final List<Row> rows = new ArrayList<>();

    Sheet(String title) {
        this.title = title;
    }

    /** Adds a line of text. */
    void note(String text) {
        rows.add(new Row(text, List.of()));
    }

    /** Adds a bar whose stretches are to scale. Those of size 0 are left out. */
    void bar(String label, List<Stretch> stretches) {
        rows.add(new Row(
                label, stretches.stream().filter(stretch -> stretch.size() > 0).toList()));
    }

    String svg() {
        double left = MARGIN + width(rows.stream().filter(row -> !row.isNote()).map(Row::label)) + 8;
        long mostBits = rows.stream()
                .mapToLong(row -> row.stretches.stream().filter(Stretch::isBit).count())
                .max()
                .orElse(0);
        double notes = Math.max(
                1.25 * width(Stream.of(title)),
                0.9 * width(rows.stream().filter(Row::isNote).map(Row::label)));
        Svg svg = new Svg(
                Math.max(left + BAR + MARGIN + CELL * mostBits, MARGIN + notes) + MARGIN,
                2 * MARGIN + ROW * (rows.size() + 2.5),
                title);
        svg.text(MARGIN, MARGIN + BOX / 2, title, "font-size", 15, "font-weight", "bold");
        double y = MARGIN + ROW;
        for (Row row : rows) {
            if (row.isNote()) {
                svg.text(MARGIN, y + BOX / 2, row.label, "fill", Svg.FAINT);
            } else {
                svg.text(left - 8, y + BOX / 2, row.label, "text-anchor", "end");
                drawBar(svg, row.stretches, left, y);
            }
            y += ROW;
        }
        drawLegend(svg, left, y + ROW / 2);
        return svg.finish();
    }

    private static void drawBar(Svg svg, List<Stretch> stretches, double left, double y) {
        double scale = BAR / stretches.stream().mapToDouble(Stretch::size).sum();
        double x = left;
        double cell = left + BAR + MARGIN;
        for (Stretch stretch : stretches) {
            drawBox(svg, stretch, x, y, scale * stretch.size());
            x += scale * stretch.size();
            if (stretch.isBit()) {
                drawBox(svg, stretch, cell, y, CELL);
                cell += CELL;
            }
        }
    }

    /** An outline would hide the colour of a very thin box. */
    private static void drawBox(Svg svg, Stretch stretch, double x, double y, double width) {
        svg.rect(
                x,
                y,
                width,
                BOX,
                "fill",
                stretch.paint().colour(),
                "stroke",
                width < 3 ? "none" : OUTLINE,
                "stroke-width",
                0.5);
        if (width(Stream.of(stretch.label())) <= width) {
            svg.text(x + width / 2, y + BOX / 2, stretch.label(), "text-anchor", "middle");
        }
    }

    private void drawLegend(Svg svg, double left, double y) {
        double x = left;
        for (Paint paint : rows.stream()
                .flatMap(row -> row.stretches.stream())
                .map(Stretch::paint)
                .distinct()
                .sorted()
                .toList()) {
            svg.rect(x, y + 2, CELL, CELL, "fill", paint.colour(), "stroke", OUTLINE, "stroke-width", 0.5);
            svg.text(x + CELL + 5, y + BOX / 2, paint.label());
            x += CELL + width(Stream.of(paint.label())) + MARGIN + 5;
        }
    }

    private static double width(Stream<String> lines) {
        return Svg.CHARACTER_WIDTH
                * lines.mapToInt(line -> Console.printable(line).length()).max().orElse(0);
    }

    private record Row(String label, List<Stretch> stretches) {
        boolean isNote() {
            return stretches.isEmpty();
        }
    }
}
