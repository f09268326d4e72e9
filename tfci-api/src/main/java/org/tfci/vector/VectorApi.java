package org.tfci.vector;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Ascii;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * Finds out, once, whether this JVM runs {@code jdk.incubator.vector}, and decides whether to use it. A module keeps its
 * vector code in classes that it loads only then, so that everything else links without it.
 */
public final class VectorApi {
    private static final String NAME = "jdk.incubator.vector";
    private static final String PROPERTY = "org.tfci.kernel";
    private static final int NEEDED_BITS = 256;

    private static final Optional<Module> MODULE = ModuleLayer.boot().findModule(NAME);

    /** The width of this processor's vectors, or 0 without the Vector API. */
    private static final int VECTOR_BITS = MODULE.isPresent() ? probe() : 0;

    private VectorApi() {}

    /** Returns the Vector API's module, if it is there. The caller's module must add it to those that it reads. */
    public static Optional<Module> module() {
        return VECTOR_BITS > 0 ? MODULE : Optional.empty();
    }

    /** Refuses a JVM that lacks the Vector API. */
    public static void require() {
        checkState(module().isPresent(), "The vector kernel needs the JVM option --add-modules %s", NAME);
    }

    /**
     * Returns whether to use vector code: wherever it will be compiled to vector instructions, for otherwise it is far
     * slower than plain code. The system property overrides that.
     *
     * @throws IllegalStateException if the property names no kernel that this JVM can run
     */
    public static boolean isPreferred() {
        String name = Ascii.toLowerCase(System.getProperty(PROPERTY, "auto"));
        return switch (name) {
            case "auto" ->
                VECTOR_BITS >= NEEDED_BITS
                        && hasOptimisingCompiler(
                                System.getProperty("java.vm.name", ""), System.getProperty("java.vm.info", ""));
            case "plain" -> false;
            case "vector" -> {
                require();
                yield true;
            }
            default -> throw new IllegalStateException(PROPERTY + " must be auto, plain or vector, but was " + name);
        };
    }

    /** Reads HotSpot's description of itself, which shows {@code -Xint} and {@code -XX:TieredStopAtLevel=1}. */
    static boolean hasOptimisingCompiler(String name, String info) {
        return name.contains("Server VM") && !info.contains("interpreted mode") && !info.contains("emulated-client");
    }

    private static int probe() {
        try {
            Class<?> shape = Class.forName(NAME + ".VectorShape");
            return (int) shape.getMethod("vectorBitSize")
                    .invoke(shape.getMethod("preferredShape").invoke(null));
        } catch (ReflectiveOperationException | LinkageError e) {
            LoggerFactory.getLogger(VectorApi.class).warn("The Vector API does not link; using plain Java", e);
            return 0;
        }
    }
}
