package org.tfci.cli.console;

import java.io.PrintWriter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The tool's JSON output. */
public final class Json {
    private Json() {}

    /** Returns an empty object. */
    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Prints a tree, or nested maps and lists, indented. */
    public static void print(Object value, PrintWriter out) {
        Separators separators = Separators.createDefaultInstance()
                .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        out.println(JsonMapper.shared()
                .writer()
                .with(new DefaultPrettyPrinter(separators))
                .writeValueAsString(value));
    }
}
