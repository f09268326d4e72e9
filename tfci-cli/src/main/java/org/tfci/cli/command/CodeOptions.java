package org.tfci.cli.command;

import org.tfci.cli.code.CodeName;
import org.tfci.cli.code.TextCode;
import org.tfci.physical.Edition;
import picocli.CommandLine.Option;

/** The options that name a code. */
final class CodeOptions {
    static final String CODES = "fdd; fdd-split-3 to -7, by the bits of the DCH field;"
            + " tdd-qpsk-4, -8, -16 or -32, and tdd-8psk-6, -12, -24 or -48, by the length of the word.";
    static final String EDITIONS = "published (the default) or draft.";

    @Option(names = "--code", required = true, paramLabel = "CODE", description = CODES)
    CodeName name = CodeName.FDD;

    @Option(names = "--edition", paramLabel = "EDITION", description = EDITIONS)
    Edition edition = Edition.PUBLISHED;

    TextCode code() {
        return name.code(edition);
    }
}
