package org.tfci.cli.source;

import com.google.common.base.CharMatcher;
import com.google.common.io.CharStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.tfci.cli.console.BadInputException;
import org.tfci.cli.console.Input;
import org.tfci.config.Configuration;
import org.tfci.document.Limits;
import org.tfci.field.ConfigurationException;
import org.tfci.link.Providers;

/** A parsed YAML or JSON file, which can say on what line a field stands. Its content decides which it is. */
final class ConfigurationFile {
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{|//|/\\*)");

    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+$");

    /** Text pasted from a web page or a document has these, and no field of a configuration needs one. */
    private static final CharMatcher ODD_SPACE = CharMatcher.anyOf("\u00A0\u2007\u2009\u202F");

    private static final CharMatcher INVISIBLE = CharMatcher.anyOf("\uFEFF\u200B\u001A");

    private final String name;
    private final Tree tree;

    ConfigurationFile(String name, String text) {
        this.name = name;
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        lines = CODE_FENCE.matcher(lines).replaceAll("");
        tree = parse(ODD_SPACE.replaceFrom(INVISIBLE.removeFrom(lines), ' '));
    }

    static ConfigurationFile read(String name, InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(Tree.MAX_BYTES + 1);
        if (bytes.length > Tree.MAX_BYTES) {
            throw new BadInputException(name + ": larger than the limit of 4 MiB for a configuration file");
        }
        String text = CharStreams.toString(Input.text(new ByteArrayInputStream(bytes)));
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(
                    name + ": is not text; expected a YAML or JSON configuration, or a pcap or pcapng capture");
        }
        return new ConfigurationFile(name, text);
    }

    /** What starts with a brace is JSON, unless it only parses as YAML. A large file leaves room for one tree only. */
    private static Tree parse(String text) {
        if (!JSON_START.matcher(text).lookingAt()) {
            return Tree.of(tree -> YamlSyntax.parse(text, tree));
        }
        return Tree.of(tree -> JsonSyntax.parse(text, tree))
                .ifWellFormed()
                .or(() -> Tree.of(tree -> YamlSyntax.parse(text, tree)).ifWellFormed())
                .orElseGet(() -> Tree.of(tree -> JsonSyntax.parse(text, tree)));
    }

    String name() {
        return name;
    }

    /** Returns the configuration. A limit on its content is named first, even if the text goes wrong further on. */
    Configuration configuration(Providers providers) {
        if (!(tree.root() instanceof Node.Mapping root)) {
            refuseFault();
            throw new BadInputException(name + ": " + (tree.root() == null ? "is empty" : "is no configuration")
                    + "; expected YAML or JSON with keys such as uplink and downlink");
        }
        try {
            if (tree.fault() != null) {
                Limits.check(root.plain());
                refuseFault();
            }
            return providers.read(root.plain());
        } catch (ConfigurationException e) {
            throw new BadInputException(locate(e.place()) + ": " + e.getMessage(), e);
        }
    }

    /** Returns {@code name:line} for a place such as {@code uplink.channels[1].id}, or for its nearest parent. */
    String locate(String place) {
        Node root = tree.root();
        return at(root == null ? 0 : root.onLine(0).lineOf("." + place));
    }

    private void refuseFault() {
        Fault fault = tree.fault();
        if (fault != null) {
            throw new BadInputException(at(fault.line()) + ": " + fault.getMessage(), fault);
        }
    }

    private String at(int line) {
        return line > 0 ? name + ":" + line : name;
    }
}
