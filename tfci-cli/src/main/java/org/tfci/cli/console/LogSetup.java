package org.tfci.cli.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends the library's warnings to standard error. This is code because parsing {@code logback.xml} slows every start. */
public final class LogSetup extends ContextAwareBase implements Configurator {
    /** Shows all that the library logs. */
    public static void showAll() {
        ((LoggerContext) LoggerFactory.getILoggerFactory())
                .getLogger("org.tfci")
                .setLevel(Level.DEBUG);
    }

    /** Creates the set-up; Logback calls this. */
    public LogSetup() {}

    @Override
    public ExecutionStatus configure(LoggerContext context) {
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                System.err.println("tfci: " + Console.printable(event.getFormattedMessage()));
            }
        };
        appender.setContext(context);
        appender.start();
        context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
        context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
