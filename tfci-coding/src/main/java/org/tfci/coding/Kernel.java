package org.tfci.coding;

import com.google.common.base.Ascii;
import org.tfci.vector.VectorApi;

/** The inner loops of a decoder. Every kernel gives the same answers; they differ in speed alone. */
public enum Kernel {
    /** Plain Java, which every JVM runs. */
    PLAIN,

    /**
     * The Vector API, which needs {@code --add-modules jdk.incubator.vector}. It is slow, and allocates, until the JVM
     * has compiled it: see {@link org.tfci.link.Link#warmUp}. A few codes, none of them in the standards, stay on the
     * plain kernel.
     */
    VECTOR;

    /**
     * Returns the kernel that decoders use by default: the vector kernel wherever the JVM runs it at full speed. The
     * system property {@code org.tfci.kernel} overrides that with {@code plain} or {@code vector}. Rate matching
     * follows the same choice.
     *
     * @throws IllegalStateException if the property names no kernel that this JVM can run
     */
    public static Kernel preferred() {
        return VectorApi.isPreferred() ? VECTOR : PLAIN;
    }

    /** Returns whether this JVM can run the kernel, at any speed. */
    public boolean isAvailable() {
        return this == PLAIN || VectorApi.module().isPresent();
    }

    Kernel require() {
        if (this == VECTOR) {
            VectorApi.require();
        }
        return this;
    }

    @Override
    public String toString() {
        return Ascii.toLowerCase(name());
    }
}
