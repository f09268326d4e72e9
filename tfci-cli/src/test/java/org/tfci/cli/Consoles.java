package org.tfci.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import org.tfci.cli.console.Console;

/** Consoles for the fuzz targets, which call the readers without a command around them. */
final class Consoles {
    private Consoles() {}

    /** Returns a console that reads these bytes, and discards all that is written. */
    static Console reading(byte[] input) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new Console(new ByteArrayInputStream(input), nowhere, nowhere, false);
    }
}
