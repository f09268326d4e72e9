package org.tfci.field;

import static java.util.Objects.requireNonNull;

/**
 * One finding of a check. The fields are those of {@link ConfigurationException}. Immutable.
 */
public final class Problem {
    private final boolean error;
    private final String place;
    private final String reason;

    private Problem(boolean error, String place, String reason) {
        this.error = error;
        this.place = requireNonNull(place);
        this.reason = requireNonNull(reason);
    }

    /** Returns a problem that keeps a link from opening. */
    public static Problem error(String place, String reason) {
        return new Problem(true, place, reason);
    }

    /** Returns a problem with which a link still opens. */
    public static Problem warning(String place, String reason) {
        return new Problem(false, place, reason);
    }

    /** Returns whether the problem keeps a link from opening. */
    public boolean isError() {
        return error;
    }

    /** Returns the path of the field at fault. */
    public String place() {
        return place;
    }

    /** Returns the rule and the value that broke it. */
    public String reason() {
        return reason;
    }

    /** Returns the same problem as seen from further out, where its place lies within {@code parent}. */
    public Problem within(String parent) {
        return new Problem(error, parent + "." + place, reason);
    }

    @Override
    public String toString() {
        return place + ": " + reason;
    }
}
