package org.tfci.field;

/**
 * A configuration breaks a rule. The message is {@code place: reason}, such as {@code channels[1].crcBits: must be one
 * of 0, 8, 12, 16, 24 (TS 25.212 4.2.1), but was 13}.
 */
public final class ConfigurationException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String reason;

    /**
     * Creates the exception.
     *
     * @param place the path of the field at fault, as a configuration file spells it; empty for the whole
     * @param reason the rule and the value that broke it
     */
    public ConfigurationException(String place, String reason) {
        super(place.isEmpty() ? reason : place + ": " + reason);
        this.place = place;
        this.reason = reason;
    }

    /** Returns the path of the field at fault, such as {@code channels[1].crcBits}. */
    public String place() {
        return place;
    }

    /** Returns the rule and the value that broke it. */
    public String reason() {
        return reason;
    }

    /** Returns the same fault as seen from further out, where its place lies within {@code parent}. */
    public ConfigurationException within(String parent) {
        var outer = new ConfigurationException(place.isEmpty() ? parent : parent + "." + place, reason);
        outer.setStackTrace(getStackTrace());
        return outer;
    }
}
