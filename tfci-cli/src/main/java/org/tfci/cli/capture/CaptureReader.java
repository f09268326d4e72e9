package org.tfci.cli.capture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads a pcap or pcapng file, gzipped or not, one packet at a time and in constant memory. It never seeks. */
public final class CaptureReader {
    /** The number of bytes that {@link #recognises} looks at. */
    public static final int MAGIC_BYTES = 4;

    private static final int BUFFER_BYTES = 1 << 16;
    private static final short GZIP_MAGIC = 0x1F8B;

    private final Records records;
    private final Format format;
    private long packets;
    private boolean cutOff;

    private CaptureReader(Records records, Format format) {
        this.records = records;
        this.format = format;
    }

    /** Returns whether a file that starts with these bytes is meant as a capture. */
    public static boolean recognises(byte[] start) {
        if (start.length < MAGIC_BYTES) {
            return false;
        }
        int magic = ByteBuffer.wrap(start).getInt();
        return isGzip(start) || magic == Pcapng.SECTION || Pcap.recognises(magic);
    }

    /**
     * Reads a file's header. The caller closes the stream.
     *
     * @throws IOException also if the file is no capture, with a message for the user
     */
    public static CaptureReader open(InputStream file) throws IOException {
        try {
            InputStream in = new BufferedInputStream(new NeverDry(file), BUFFER_BYTES);
            if (isGzip(peek(in))) {
                in = new BufferedInputStream(new GZIPInputStream(in), BUFFER_BYTES);
            }
            byte[] start = peek(in);
            if (!recognises(start) || isGzip(start)) {
                throw new IOException(start.length == 0 ? "is empty" : "is not a pcap or pcapng capture");
            }
            Records records = new Records(in);
            boolean pcapng = ByteBuffer.wrap(start).getInt() == Pcapng.SECTION;
            return new CaptureReader(records, pcapng ? new Pcapng(records) : new Pcap(records));
        } catch (EOFException e) {
            throw new IOException("is cut off inside its header", e);
        } catch (ZipException e) {
            throw new IOException("the gzip data is damaged: " + e.getMessage(), e);
        }
    }

    /**
     * Returns the next packet, or nothing at the end of the file.
     *
     * @throws IOException also if a record is damaged or past the limit, with a message that names its place
     */
    public Optional<Packet> next() throws IOException {
        try {
            Optional<Packet> packet = format.next(packets + 1);
            packets += packet.isPresent() ? 1 : 0;
            return packet;
        } catch (EOFException e) {
            cutOff = true;
            return Optional.empty();
        } catch (IOException e) {
            throw new IOException(
                    "packet " + (packets + 1) + ", at byte " + records.start() + ": "
                            + (e instanceof ZipException ? "the gzip data is damaged: " : "") + e.getMessage(),
                    e);
        }
    }

    /** Returns the number of packets read. */
    public long packets() {
        return packets;
    }

    /** Returns whether the file ended inside a record. */
    public boolean isCutOff() {
        return cutOff;
    }

    private static boolean isGzip(byte[] start) {
        return start.length >= Short.BYTES && ByteBuffer.wrap(start).getShort() == GZIP_MAGIC;
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(MAGIC_BYTES);
        byte[] start = in.readNBytes(MAGIC_BYTES);
        in.reset();
        return start;
    }

    /** A named pipe throws when asked what is available, and gzip would take a slow pipe's 0 for its last member. */
    private static final class NeverDry extends FilterInputStream {
        NeverDry(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
