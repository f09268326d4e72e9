package org.tfci.cli.capture;

import java.io.EOFException;
import java.io.IOException;
import java.util.Optional;

/** A capture file's layout, once its header has been read. */
interface Format {
    /**
     * Returns the next packet, or nothing if the file ends between two records.
     *
     * @throws EOFException if it ends inside one
     */
    Optional<Packet> next(long number) throws IOException;
}
