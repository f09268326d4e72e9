package org.tfci.cli.picture;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ObjectArrays;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.tfci.cli.console.Console;

/** An SVG document on a white ground, written shape by shape. Text is escaped, whatever it holds. */
final class Svg {
    static final String INK = "#1f2933";
    static final String FAINT = "#616e7c";
    static final int FONT_SIZE = 12;

    /** Enough for the average character of the usual sans-serif and monospace fonts. */
    static final double CHARACTER_WIDTH = 7.3;

    private static final CharMatcher NOT_IN_XML = CharMatcher.anyOf("\uFFFE\uFFFF");

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;

    Svg(double width, double height, String title) {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartElement("svg");
            xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
            attributes("width", width, "height", height, "viewBox", "0 0 " + number(width) + " " + number(height));
            attributes("font-family", "sans-serif", "font-size", FONT_SIZE, "fill", INK, "role", "img");
        } catch (XMLStreamException e) {
            throw new AssertionError("A string takes any write", e);
        }
        element("title", title);
        rect(0, 0, width, height, "fill", "white");
    }

    /** Attributes, here and below, are names and values in turn. */
    void rect(double x, double y, double width, double height, Object... attributes) {
        element("rect", "", join(attributes, "x", x, "y", y, "width", width, "height", height));
    }

    void line(double x1, double y1, double x2, double y2, Object... attributes) {
        element("line", "", join(attributes, "x1", x1, "y1", y1, "x2", x2, "y2", y2));
    }

    void circle(double x, double y, double radius, Object... attributes) {
        element("circle", "", join(attributes, "cx", x, "cy", y, "r", radius));
    }

    /** Joins points, each an x and a y. */
    void polyline(List<double[]> points, Object... attributes) {
        String path = points.stream()
                .map(point -> number(point[0]) + "," + number(point[1]))
                .collect(joining(" "));
        element("polyline", "", join(attributes, "points", path, "fill", "none"));
    }

    /** Writes text whose middle is at the height {@code y}. */
    void text(double x, double y, String content, Object... attributes) {
        element("text", content, join(attributes, "x", x, "y", y + 0.35 * FONT_SIZE));
    }

    /** Returns the document. */
    String finish() {
        return text + "\n</svg>\n";
    }

    private void element(String name, String content, Object... attributes) {
        try {
            xml.writeCharacters("\n");
            xml.writeStartElement(name);
            attributes(attributes);
            xml.writeCharacters(NOT_IN_XML.replaceFrom(Console.printable(content), '\uFFFD'));
            xml.writeEndElement();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new AssertionError("A string takes any write", e);
        }
    }

    private void attributes(Object... attributes) throws XMLStreamException {
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(
                    attributes[i].toString(),
                    attributes[i + 1] instanceof Double value ? number(value) : attributes[i + 1].toString());
        }
    }

    private static Object[] join(Object[] last, Object... first) {
        return ObjectArrays.concat(first, last, Object.class);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
