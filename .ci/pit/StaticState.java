import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;

/**
 * Keeps mutants out of static fields. One JVM tries many mutants in turn, so a table or a cached value that one of them
 * had spoiled would seem to kill all the later ones. The price is that code which only builds a constant is unreached.
 */
final class StaticState {
    private static final List<ConcurrentMap<?, ?>> CACHES = new ArrayList<>();

    private StaticState() {}

    static void initialiseTheLibrary() {
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*/tfci-(?!cli/|contract/)[^/]*/target/classes"))
                .distinct()
                .forEach(entry -> initialiseAll(Path.of(entry)));
    }

    private static void initialiseAll(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(file -> folder.relativize(file).toString())
                    .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
                    .forEach(file -> initialise(file.replace(".class", "").replace('/', '.')));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void initialise(String name) {
        try {
            for (Field field : Class.forName(name).getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())
                        && field.trySetAccessible()
                        && field.get(null) instanceof ConcurrentMap<?, ?> cache) {
                    CACHES.add(cache);
                }
            }
        } catch (NoClassDefFoundError e) {
            // A vector kernel, in a JVM without the Vector API. No test can reach it either.
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static void clearCaches() {
        CACHES.forEach(ConcurrentMap::clear);
    }
}
