package org.tfci.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** The files from which a fuzzer starts. Each target's {@code main} writes its own; see {@code .ci/fuzz}. */
public final class Corpus {
    private Corpus() {}

    /** Returns the captures of the constructed RRC cases, or none without the shared folder. */
    public static List<Path> constructedCaptures() throws IOException {
        try (Stream<Path> files = Files.walk(Shared.path("rrc/cases/constructed"))) {
            return files.filter(file -> file.endsWith("capture.pcap")).sorted().toList();
        } catch (TestAbortedException e) {
            return List.of();
        }
    }

    /** Writes a file for each seed. */
    public static void write(List<byte[]> seeds, String folder) throws IOException {
        Path path = Files.createDirectories(Path.of(folder));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(path.resolve("seed-" + i), seeds.get(i));
        }
    }
}
