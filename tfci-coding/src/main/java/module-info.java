/**
 * Short block codes and their maximum-likelihood decoders. Run the JVM with {@code --add-modules jdk.incubator.vector}
 * for the vector kernel.
 */
module org.tfci.coding {
    requires transitive org.tfci.api;
    requires com.google.common;

    exports org.tfci.coding;
}
