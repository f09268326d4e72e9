package org.tfci.rrcbridge.session;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.tfci.rrcbridge.per.BitString;

/** The requests that await an answer, oldest first. There is at most one for each procedure and transaction. */
final class Requests {
    private final List<Request> open = new ArrayList<>();

    /** Control messages, whose success is silence, that others have followed. They may yet fail, but are not repeated. */
    private final Set<Request> overtaken = Sets.newIdentityHashSet();

    boolean isRepeat(Procedure procedure, BitString encoding) {
        return newest(request -> request.procedure() == procedure
                        && request.encoding().equals(encoding)
                        && !overtaken.contains(request))
                >= 0;
    }

    void add(Request request) {
        closeIf(earlier -> earlier.matches(request.procedure(), request.transaction()));
        overtakeControls();
        // Whatever follows a release belongs to another connection.
        closeIf(earlier -> earlier.procedure() == Procedure.RELEASE);
        open.add(request);
    }

    /** Closes the request whose transaction has been given to a message of no concern to us. */
    void supersede(Procedure procedure, OptionalInt transaction) {
        closeIf(request -> request.matches(procedure, transaction));
    }

    /** Closes the request that a success answers, and returns whether there was one. */
    boolean confirm(Procedure procedure, OptionalInt transaction) {
        int index = newest(request -> request.matches(procedure, transaction));
        if (index < 0) {
            index = newest(request -> request.procedure().confirmsUpdate());
        }
        if (index >= 0) {

            overtaken.remove(open.remove(index));
        }
        return index >= 0;
    }

    /** Closes the request that a failure answers and all later ones, and returns the connection as it was before. */
    Optional<Connection> fail(Procedure procedure, OptionalInt transaction) {
        int index = newest(request -> request.matches(procedure, transaction));
        if (index < 0) {
            return Optional.empty();
        }
        Connection before = open.get(index).before();
        closeIf(List.copyOf(open.subList(index, open.size()))::contains);
        return Optional.of(before);
    }

    /** Takes a cell or URA update, after which the last confirmation will get no answer. */
    void update() {
        closeIf(request -> request.procedure().confirmsUpdate());
        overtakeControls();
    }

    private void overtakeControls() {
        open.stream().filter(request -> request.procedure().succeedsSilently()).forEach(overtaken::add);
    }

    void clear() {
        closeIf(request -> true);
    }

    private void closeIf(Predicate<Request> closed) {
        open.removeIf(closed);
        overtaken.removeIf(closed);
    }

    private int newest(Predicate<Request> wanted) {
        int index = open.size() - 1;
        while (index >= 0 && !wanted.test(open.get(index))) {
            index--;
        }
        return index;
    }

    /** A request, and the connection to return to if it fails. */
    record Request(Procedure procedure, OptionalInt transaction, BitString encoding, Connection before) {
        /** A message without a transaction matches any. */
        boolean matches(Procedure otherProcedure, OptionalInt otherTransaction) {
            return procedure == otherProcedure
                    && (transaction.isEmpty() || otherTransaction.isEmpty() || transaction.equals(otherTransaction));
        }
    }
}
