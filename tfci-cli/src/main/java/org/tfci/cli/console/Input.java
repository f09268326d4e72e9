package org.tfci.cli.console;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that the user named, or standard input. */
public final class Input {
    /** The name of standard input on the command line. */
    public static final String STANDARD = "-";

    private final String argument;
    private final Console console;

    /** Creates the input for a path, or for {@link #STANDARD}. */
    public Input(String argument, Console console) {
        this.argument = argument;
        this.console = console;
    }

    /** Returns the name to use in a message. */
    public String name() {
        return argument.equals(STANDARD) ? "standard input" : argument;
    }

    /** Opens the bytes. The results so far go out before each read, so that a live pipe gets its answers at once. */
    public InputStream open() throws IOException {
        Path path = path();
        if (argument.equals(STANDARD) || !Files.isRegularFile(path)) {
            return new Watched(argument.equals(STANDARD) ? console.in() : Files.newInputStream(path), null);
        }
        return new Watched(Files.newInputStream(path), new Progress(console, "Reading", Files.size(path)));
    }

    /** The JVM decodes arguments by the locale, and under LANG=C loses every letter outside ASCII. */
    private Path path() throws IOException {
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            throw new IOException("Java cannot open this name in this locale; set LC_ALL=C.UTF-8, or use < FILE", e);
        }
    }

    /** Returns what to tell the user of a failed read. */
    public BadInputException failure(IOException e) {
        String cause = String.valueOf(e.getMessage());
        if (e instanceof NoSuchFileException) {
            cause = "no such file";
        } else if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
            cause = failure.getReason();
        }
        return new BadInputException(name() + ": " + cause, e);
    }

    /**
     * Reads bytes as text: UTF-16 if a byte order mark or a zero in the first two bytes shows it, and otherwise UTF-8.
     * A byte order mark is dropped.
     */
    public static BufferedReader text(InputStream bytes) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(bytes, 2);
        byte[] start = stream.readNBytes(2);
        stream.unread(start);
        Charset charset = StandardCharsets.UTF_8;
        if (start.length == 2 && (start[0] == 0 || (start[0] == (byte) 0xFE && start[1] == (byte) 0xFF))) {
            charset = StandardCharsets.UTF_16BE;
        } else if (start.length == 2 && (start[1] == 0 || (start[0] == (byte) 0xFF && start[1] == (byte) 0xFE))) {
            charset = StandardCharsets.UTF_16LE;
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(stream, charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** Readers buffer, so only reads of whole blocks need watching. */
    private final class Watched extends FilterInputStream {
        private final @Nullable Progress progress;

        Watched(InputStream in, @Nullable Progress progress) {
            super(in);
            this.progress = progress;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            console.out().flush();
            int count = in.read(bytes, offset, length);
            if (progress != null && count > 0) {
                progress.advance(count);
            }
            return count;
        }

        /** A named pipe's channel cannot seek, which the JDK's estimate needs. */
        @Override
        public int available() {
            try {
                return in.available();
            } catch (IOException e) {
                return 0;
            }
        }

        @Override
        public void close() throws IOException {
            if (progress != null) {
                progress.close();
            }
            super.close();
        }
    }
}
