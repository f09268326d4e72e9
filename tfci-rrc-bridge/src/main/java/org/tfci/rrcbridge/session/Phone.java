package org.tfci.rrcbridge.session;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tfci.rrc.Change.Outcome;
import org.tfci.rrc.RrcChannel;
import org.tfci.rrcbridge.message.Branch;
import org.tfci.rrcbridge.message.Report;
import org.tfci.rrcbridge.per.BitString;
import org.tfci.rrcbridge.per.Value;

/** The procedures of one phone: which messages are for it, which repeat, and which request each answer closes. */
final class Phone {
    private final Requests requests = new Requests();
    private Connection connection = Connection.unknown();

    /** The {@code initialUE-Identity} of the last connection request. */
    private @Nullable BitString identity;

    private @Nullable String missedRequest;

    Connection connection() {
        return connection;
    }

    /** Returns the warning that stands from an answer without its request until the connection ends. */
    Optional<String> missedRequest() {
        return Optional.ofNullable(missedRequest);
    }

    /** Takes a message of the CCCH or DCCH, or a handover command. If it throws, nothing has changed. */
    Effect take(RrcChannel channel, Value message, long number, Report report) {
        if (channel == RrcChannel.UL_CCCH) {
            takeRandomAccess(message, number, report);
            return Effect.of(Outcome.APPLIED);
        }
        Optional<Procedure.Step> step = Procedure.stepOf(message.type().name());
        if (step.isEmpty()) {
            return Effect.of(Outcome.UNRELATED);
        }
        Procedure procedure = step.get().procedure();
        return switch (step.get().kind()) {
            case REQUEST -> takeRequest(procedure, channel, message, number, report);
            case SUCCESS -> Effect.of(takeSuccess(procedure, message, number));
            case FAILURE -> Effect.of(takeFailure(procedure, message, report));
        };
    }

    private void takeRandomAccess(Value message, long number, Report report) {
        if (message.has("initialUE-Identity")) {
            identity = message.get("initialUE-Identity").encoding();
            connection = Connection.idle(report);
            forgetProcedures();
        } else {
            connection = new Connection(connection);
            connection.update(message, report);
            requests.update();
        }
        connection.record(report, number);
    }

    private Effect takeRequest(Procedure procedure, RrcChannel channel, Value message, long number, Report report) {
        if (procedure == Procedure.COMBINATION_CONTROL) {
            // The one request without release branches.
            return start(
                    procedure,
                    message,
                    transaction(message),
                    message.optionalInteger("activationTimeForTFCSubset"),
                    number,
                    report,
                    () -> changed(next -> next.controlCombinations(message, report)));
        }
        Branch branch = new Branch(message);
        // A repeat is addressed to the identity that its original may have replaced.
        if (channel == RrcChannel.DL_CCCH
                && !isAddressedBy(procedure, branch)
                && !requests.isRepeat(procedure, message.encoding())) {
            return Effect.of(Outcome.OTHER_PHONE);
        }
        if (!branch.isKnown()) {
            return Effect.of(Outcome.UNKNOWN_RELEASE);
        }
        if (procedure == Procedure.MEASUREMENT_CONTROL) {
            return takeMeasurementControl(message, branch, number, report);
        }
        return start(
                procedure,
                message,
                branch.transaction(),
                branch.activationTime(),
                number,
                report,
                () -> switch (procedure) {
                    case RELEASE -> Connection.idle(report);
                    case MOBILITY_INFORMATION -> changed(next -> next.rename(branch));
                    case SETUP, HANDOVER -> {
                        Connection next = Connection.fresh();
                        next.reconfigure(branch, report);
                        yield next;
                    }
                    default -> changed(next -> next.reconfigure(branch, report));
                });
    }

    private Effect takeMeasurementControl(Value message, Branch branch, long number, Report report) {
        Optional<Value> status = branch.elements().find("dpch-CompressedModeStatusInfo");
        if (status.isEmpty()) {
            requests.supersede(Procedure.MEASUREMENT_CONTROL, branch.transaction());
            return Effect.of(Outcome.UNRELATED);
        }
        return start(
                Procedure.MEASUREMENT_CONTROL,
                message,
                branch.transaction(),
                status.get().optionalInteger("tgps-Reconfiguration-CFN"),
                number,
                report,
                () -> changed(next -> next.controlGaps(status.get().get("tgp-SequenceShortList"), report)));
    }

    private boolean isAddressedBy(Procedure procedure, Branch message) {
        if (procedure != Procedure.SETUP) {
            return connection.mayBeAddressedBy(message);
        }
        return !connection.isConnected()
                && (identity == null
                        || identity.equals(message.header("initialUE-Identity")
                                .orElseThrow()
                                .encoding()));
    }

    private Connection changed(Consumer<Connection> change) {
        Connection next = new Connection(connection);
        change.accept(next);
        return next;
    }

    /** Puts a request into effect, unless it is a repeat, and keeps the earlier connection until the answer. */
    private Effect start(
            Procedure procedure,
            Value message,
            OptionalInt transaction,
            OptionalInt activationTime,
            long number,
            Report report,
            Supplier<Connection> result) {
        BitString encoding = message.encoding();
        if (requests.isRepeat(procedure, encoding)) {
            return Effect.of(Outcome.REPEAT);
        }
        Connection next = result.get();
        next.record(report, number);
        if (procedure == Procedure.SETUP || procedure == Procedure.HANDOVER || procedure == Procedure.RELEASE) {
            forgetProcedures();
        }
        requests.add(new Requests.Request(procedure, transaction, encoding, connection));
        connection = next;
        return new Effect(Outcome.APPLIED, activationTime);
    }

    private void forgetProcedures() {
        requests.clear();
        missedRequest = null;
    }

    private Outcome takeSuccess(Procedure procedure, Value message, long number) {
        // A phone sends its answer to a release several times.
        if (requests.confirm(procedure, transaction(message))
                || (procedure == Procedure.RELEASE && connection.isIdle())) {
            return Outcome.CONFIRMED;
        }
        if (procedure == Procedure.MOBILITY_INFORMATION) {
            return Outcome.UNRELATED;
        }
        missedRequest = "the configuration may be out of date: the request that "
                + message.type().name() + " (number " + number + ") answers is missing";
        return Outcome.REQUEST_MISSING;
    }

    private Outcome takeFailure(Procedure procedure, Value message, Report report) {
        Optional<Connection> before = requests.fail(procedure, transaction(message));
        if (before.isPresent()) {
            connection = before.get();
            return Outcome.ROLLED_BACK;
        }
        if (procedure != Procedure.MEASUREMENT_CONTROL) {
            report.note("its request was not seen, and having failed, changed nothing");
        }
        return Outcome.UNRELATED;
    }

    private static OptionalInt transaction(Value message) {
        return message.optionalInteger("rrc-TransactionIdentifier");
    }

    /** What became of a message, and the connection frame number at which it takes effect. */
    record Effect(Outcome outcome, OptionalInt activationTime) {
        static Effect of(Outcome outcome) {
            return new Effect(outcome, OptionalInt.empty());
        }
    }
}
