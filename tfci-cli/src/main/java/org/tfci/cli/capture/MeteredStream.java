package org.tfci.cli.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Reports how much of a file or a pipe has been read. */
final class MeteredStream extends InputStream {
    private final InputStream in;
    private final LongConsumer progress;
    private long count;

    MeteredStream(InputStream in, LongConsumer progress) {
        this.in = in;
        this.progress = progress;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        progress.accept(count);
        int read = in.read(bytes, offset, length);
        count += Math.max(read, 0);
        return read;
    }

    /** A named pipe throws when it is asked, and gzip would take a 0 from a slow pipe for the end of its members. */
    @Override
    public int available() {
        return 1;
    }
}
