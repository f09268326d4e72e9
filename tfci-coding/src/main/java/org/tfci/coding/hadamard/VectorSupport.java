package org.tfci.coding.hadamard;

import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.tfci.code.TfciLayout;

/**
 * Finds out, once, whether this JVM runs the vector kernel. Only the classes that this one guards mention {@code
 * jdk.incubator.vector}, so everything else links without it.
 */
public final class VectorSupport {
    private static final int NEEDED_BITS = 256;

    /** The width of this processor's vectors, or 0 without the Vector API. */
    private static final int VECTOR_BITS = probe();

    private VectorSupport() {}

    /** Returns whether the Vector API is there. */
    public static boolean isPresent() {
        return VECTOR_BITS > 0;
    }

    /** Returns whether the vector kernel will be compiled to vector instructions. If not, it is far slower than plain. */
    public static boolean isFast() {
        return VECTOR_BITS >= NEEDED_BITS
                && hasOptimisingCompiler(
                        System.getProperty("java.vm.name", ""), System.getProperty("java.vm.info", ""));
    }

    /** Returns the fastest kernel for a code; the Vector API must be present. */
    public static PlainKernel newKernel(WalshForm form, short[] configured) {
        return VectorWalshKernel.suits(form, configured)
                ? VectorWalshKernel.create(form, configured)
                : VectorMaskKernel.create(form, configured);
    }

    /** Returns the fastest sums; the Vector API must be present. */
    public static Sums newSums(WalshForm form) {
        return VectorSums.create(form);
    }

    /** Returns the fastest placement of a layout; the Vector API must be present. */
    public static Placement newPlacement(WalshForm form, TfciLayout layout) {
        return VectorPlacement.create(form, layout);
    }

    /** Reads HotSpot's description of itself, which shows {@code -Xint} and {@code -XX:TieredStopAtLevel=1}. */
    static boolean hasOptimisingCompiler(String name, String info) {
        return name.contains("Server VM") && !info.contains("interpreted mode") && !info.contains("emulated-client");
    }

    private static int probe() {
        Optional<Module> vectorApi = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (vectorApi.isEmpty()) {
            return 0;
        }
        VectorSupport.class.getModule().addReads(vectorApi.get());
        try {
            return Vectors.processorBits();
        } catch (LinkageError e) {
            LoggerFactory.getLogger(VectorSupport.class).warn("The vector kernel does not link; using plain Java", e);
            return 0;
        }
    }
}
