/**
 * The vocabulary of transport format combinations, the service interfaces, and the lookup that joins providers into a
 * link. A host starts at {@link org.tfci.link.Providers}.
 *
 * <p>Every per-frame call, in every module, refuses bad arguments in the same way, and has then changed nothing:
 *
 * <ul>
 *   <li>{@link IndexOutOfBoundsException} if a range leaves one of the caller's arrays;
 *   <li>{@link IllegalArgumentException} for a number that names nothing, such as a TFCI, a channel, a shape or a frame.
 * </ul>
 */
@SuppressWarnings("module") // The modules named below are compiled after this one.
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

    // No part of the API: the tool shares the file's limits and spelling.
    exports org.tfci.document to
            org.tfci.cli;

    // Nor is this: two modules have vector code, and make one choice.
    exports org.tfci.vector to
            org.tfci.coding,
            org.tfci.ratematch;

    uses org.tfci.spi.ModeProvider;
    uses org.tfci.spi.RateMatchProvider;
    uses org.tfci.spi.RrcProvider;
}
