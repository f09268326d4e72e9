package org.tfci.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Streams a long capture through the tool in a 64 MB heap, and compares its rate with that of {@code tshark -V} on the
 * first 10 MB. Times include each program's start, and output is discarded. The processor time of all threads stands
 * beside the wall clock's, because other work on the machine changes it less.
 *
 * <p>The arguments are a small pcap or pcapng file to repeat, and optionally the megabytes to make of it (1000). Run it
 * from the project's root, once the tool is built. The long file lies in {@code java.io.tmpdir} meanwhile.
 */
public final class CaptureStreaming {
    private static final Path TOOL = Path.of("tfci-cli", "target", "tfci.jar");
    private static final long MEGABYTE = 1_000_000;
    private static final long TSHARK_MEGABYTES = 10;
    private static final long POLL_MILLIS = 50;
    private static final int PCAPNG_MAGIC = 0x0A0D0D0A;
    private static final int PCAP_HEADER_BYTES = 24;

    private CaptureStreaming() {}

    /** Prints a line for each program: its megabytes, and by both clocks its rate and that rate over tshark's. */
    public static void main(String[] args) throws IOException, InterruptedException {
        checkArgument(args.length == 1 || args.length == 2, "Usage: CaptureStreaming CAPTURE [MEGABYTES]");
        checkState(Files.isRegularFile(TOOL), "%s is missing; build it, and run this from the project's root", TOOL);
        byte[] seed = Files.readAllBytes(Path.of(args[0]));
        Path file = Files.createTempFile("tfci-", ".capture");
        file.toFile().deleteOnExit();

        repeat(seed, TSHARK_MEGABYTES, file);
        Rate baseline = rate(file, List.of("tshark", "-n", "-V", "-r", file.toString()));
        baseline.print("tshark -V", baseline);

        repeat(seed, args.length == 2 ? Long.parseLong(args[1]) : 1000, file);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        for (String command : List.of("show", "timeline")) {
            List<String> tool = List.of(
                    java, "-Xmx64m", "-XX:+UseSerialGC", "-jar", TOOL.toString(), "rrc", command, file.toString());
            rate(file, tool).print("tfci rrc " + command, baseline);
        }
    }

    /** A pcap file has its header once. A pcapng file is repeated whole, as one section after another. */
    private static void repeat(byte[] seed, long megabytes, Path file) throws IOException {
        checkArgument(seed.length > PCAP_HEADER_BYTES, "The capture has no packet");
        int header = ByteBuffer.wrap(seed).getInt() == PCAPNG_MAGIC ? 0 : PCAP_HEADER_BYTES;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            out.write(seed, 0, header);
            for (long size = header; size < megabytes * MEGABYTE; size += seed.length - header) {
                out.write(seed, header, seed.length - header);
            }
        }
    }

    private static Rate rate(Path file, List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start();
        Duration processor = Duration.ZERO;
        // A process that has ended no longer tells its time.
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            processor = process.info().totalCpuDuration().orElse(processor);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        checkState(process.exitValue() == 0, "%s ended with status %s", command, process.exitValue());
        double megabytes = (double) Files.size(file) / MEGABYTE;
        return new Rate(megabytes, megabytes / seconds, megabytes / (processor.toNanos() / 1e9));
    }

    /** Megabytes, and megabytes in a second of each clock. */
    private record Rate(double megabytes, double wall, double processor) {
        void print(String name, Rate baseline) {
            System.out.printf(
                    Locale.ROOT,
                    "%-18s %5.0f MB   wall %6.2f MB/s %5.1f x   processor %6.2f MB/s %5.1f x%n",
                    name,
                    megabytes,
                    wall,
                    wall / baseline.wall,
                    processor,
                    processor / baseline.processor);
        }
    }
}
