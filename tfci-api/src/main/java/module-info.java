/**
 * The vocabulary of transport format combinations, the service interfaces, and the lookup that joins providers into a
 * link. A host starts at {@link org.tfci.link.Providers}.
 */
module org.tfci.api {
    requires com.google.common;
    requires org.slf4j;
    requires static transitive org.jspecify;

    exports org.tfci.blind;
    exports org.tfci.burst;
    exports org.tfci.code;
    exports org.tfci.config;
    exports org.tfci.field;
    exports org.tfci.link;
    exports org.tfci.physical;
    exports org.tfci.plan;
    exports org.tfci.rrc;
    exports org.tfci.spi;
    exports org.tfci.timeslot;
    exports org.tfci.transport;

    uses org.tfci.spi.ModeProvider;
    uses org.tfci.spi.RateMatchProvider;
    uses org.tfci.spi.RrcProvider;
}
