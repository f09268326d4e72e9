/** The TDD modes at 3.84 and 1.28 Mcps (TS 25.221, TS 25.222). */
module org.tfci.tdd {
    requires transitive org.tfci.api;
    requires com.google.common;
    requires org.tfci.coding;

    exports org.tfci.tdd;

    provides org.tfci.spi.ModeProvider with
            org.tfci.tdd.mode.TddProvider;
}
