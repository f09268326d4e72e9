package org.tfci.kernel;

import org.slf4j.LoggerFactory;

/** Finds out, once, whether this JVM runs {@code jdk.incubator.vector}. It asks by reflection, and so links without it. */
final class VectorApi {
    private static final String NAME = "jdk.incubator.vector";
    private static final int NEEDED_BITS = 256;

    /** The width of this processor's vectors, or 0 without the Vector API. */
    private static final int VECTOR_BITS = ModuleLayer.boot().findModule(NAME).isPresent() ? probe() : 0;

    private VectorApi() {}

    static boolean isPresent() {
        return VECTOR_BITS > 0;
    }

    /** Returns whether vector code will be compiled to vector instructions. If not, it is far slower than plain code. */
    static boolean isFast() {
        return VECTOR_BITS >= NEEDED_BITS
                && hasOptimisingCompiler(
                        System.getProperty("java.vm.name", ""), System.getProperty("java.vm.info", ""));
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
