package org.tfci.cli.soft;

import com.google.common.base.CharMatcher;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.tfci.cli.console.BadInputException;
import org.tfci.cli.console.Console;

/** Frames of raw values, one after the other, as GNU Radio's file sink writes them. */
record RawFrames(String name, SoftFormat format, int length, Console console) {
    private static final CharMatcher DECIMAL_TEXT = CharMatcher.anyOf("0123456789+-.e,;[] \t\r\n");

    /** Fewer bytes may all be digits by chance. */
    private static final int TELLING_BYTES = 16;

    void read(InputStream file, Consumer<float[]> sink) throws IOException {
        InputStream in = new BufferedInputStream(file);
        byte[] bytes = new byte[length * (format == SoftFormat.FLOAT32 ? Float.BYTES : Byte.BYTES)];
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        float[] values = new float[length];
        for (long frame = 1; console.isOpen(); frame++) {
            int count = in.readNBytes(bytes, 0, bytes.length);
            if (frame == 1 && looksLikeText(bytes, count)) {
                console.warn(name + ": read as " + format + ", but it looks like text; if it is, leave out --format");
            }
            if (count == 0) {
                return;
            } else if (count < bytes.length) {
                throw new BadInputException(name + ": ends in a partial frame: frame " + frame + " has " + count
                        + " of the " + bytes.length + " bytes that " + length + " " + format + " values take");
            }
            for (int i = 0; i < length; i++) {
                values[i] = format == SoftFormat.FLOAT32 ? buffer.getFloat(i * Float.BYTES) : bytes[i];
            }
            sink.accept(values);
        }
    }

    private static boolean looksLikeText(byte[] bytes, int count) {
        return count >= TELLING_BYTES
                && DECIMAL_TEXT.matchesAllOf(new String(bytes, 0, count, StandardCharsets.ISO_8859_1));
    }
}
