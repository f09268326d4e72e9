package org.tfci.rrcbridge.session;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.tfci.config.Configuration;
import org.tfci.rrc.Change;
import org.tfci.rrc.Change.Outcome;
import org.tfci.rrc.RrcChannel;
import org.tfci.rrc.RrcSession;
import org.tfci.rrcbridge.broadcast.Cell;
import org.tfci.rrcbridge.message.Messages;
import org.tfci.rrcbridge.message.Report;
import org.tfci.rrcbridge.per.Value;

/** One phone and its cell. Its memory does not grow with the number of messages. */
public final class Session implements RrcSession {
    private final Phone phone = new Phone();
    private Cell cell = new Cell();
    private OptionalLong cellOrigin = OptionalLong.empty();
    private Snapshot snapshot = Snapshot.INITIAL;
    private long lastNumber;

    /** Starts with nothing known. */
    public Session() {}

    @Override
    public Change apply(RrcChannel channel, byte[] pdu) {
        return apply(channel, pdu, lastNumber + 1);
    }

    @Override
    public Change apply(RrcChannel channel, byte[] pdu, long number) {
        Value message = Messages.decode(channel, pdu);
        Report report = new Report();
        String name = message.type().name();
        Phone.Effect effect;
        if (name.isEmpty()) {
            name = message.name();
            effect = Phone.Effect.of(Outcome.UNKNOWN_RELEASE);
        } else {
            effect = switch (channel) {
                case SIB5, SIB5BIS -> changeCell(next -> next.addBlock(message, report), number, report);
                case BCCH_BCH, BCCH_FACH -> takeSystemInformation(message, number, report);
                default -> takeSignalling(channel, message, number, report);
            };
        }
        lastNumber = number;
        return new Result(
                name,
                effect.outcome(),
                snapshot.configuration(),
                effect.activationTime(),
                report.notes(),
                snapshot.warnings(),
                snapshot.origins());
    }

    private Phone.Effect takeSignalling(RrcChannel channel, Value message, long number, Report report) {
        Phone.Effect effect = phone.take(channel, message, number, report);
        switch (effect.outcome()) {
            case APPLIED, ROLLED_BACK, REQUEST_MISSING -> snapshot = snapshot.next(phone, cell, cellOrigin);
            default -> {}
        }
        return effect;
    }

    private Phone.Effect takeSystemInformation(Value message, long number, Report report) {
        List<Value> segments = message.has("payload") ? Cell.segmentsIn(message) : List.of();
        return segments.isEmpty()
                ? Phone.Effect.of(Outcome.UNRELATED)
                : changeCell(next -> segments.forEach(segment -> next.addSegment(segment, report)), number, report);
    }

    private Phone.Effect changeCell(Consumer<Cell> change, long number, Report report) {
        Cell next = new Cell(cell);
        change.accept(next);
        cell = next;
        boolean newBlock = !report.signalledParts().isEmpty();
        if (newBlock) {
            cellOrigin = OptionalLong.of(number);
        }
        if (newBlock || !cell.isKnown()) {
            snapshot = snapshot.next(phone, cell, cellOrigin);
        }
        return Phone.Effect.of(Outcome.APPLIED);
    }

    @Override
    public Configuration configuration() {
        return snapshot.configuration();
    }

    private record Result(
            String message,
            Outcome outcome,
            Configuration configuration,
            OptionalInt activationTime,
            List<String> notes,
            List<String> warnings,
            Map<String, Long> origins)
            implements Change {}
}
