package org.tfci.kernel;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Ascii;

/** The inner loops of detection and rate matching. Every kernel gives the same answers; they differ in speed alone. */
public enum Kernel {
    /** Plain Java, which every JVM runs. */
    PLAIN,

    /**
     * The Vector API, which needs {@code --add-modules jdk.incubator.vector}. It is slow, and allocates, until the JVM
     * has compiled it: see {@link org.tfci.link.Link#warmUp}. What gains nothing from vectors stays on the plain kernel.
     */
    VECTOR;

    private static final String PROPERTY = "org.tfci.kernel";

    /**
     * Returns the kernel that is used by default: the vector kernel wherever the JVM runs it at full speed. The system
     * property {@code org.tfci.kernel} overrides that with {@code plain} or {@code vector}.
     *
     * @throws IllegalStateException if the property names no kernel that this JVM can run
     */
    public static Kernel preferred() {
        String name = Ascii.toLowerCase(System.getProperty(PROPERTY, "auto"));
        return switch (name) {
            case "auto" -> VectorApi.isFast() ? VECTOR : PLAIN;
            case "plain" -> PLAIN;
            case "vector" -> VECTOR.require();
            default -> throw new IllegalStateException(PROPERTY + " must be auto, plain or vector, but was " + name);
        };
    }

    /** Returns whether this JVM can run the kernel, at any speed. */
    public boolean isAvailable() {
        return this == PLAIN || VectorApi.isPresent();
    }

    /**
     * Returns this kernel.
     *
     * @throws IllegalStateException if this JVM cannot run it
     */
    public Kernel require() {
        checkState(isAvailable(), "The vector kernel needs the JVM option --add-modules jdk.incubator.vector");
        return this;
    }

    @Override
    public String toString() {
        return Ascii.toLowerCase(name());
    }
}
