/** The JUnit tests that every mode provider must pass. Extend {@link org.tfci.contract.ModeContract}. */
module org.tfci.contract {
    requires transitive org.junit.jupiter.api;
    requires transitive org.tfci.api;
    requires jdk.management;

    exports org.tfci.contract;
}
