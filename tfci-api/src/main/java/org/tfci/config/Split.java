package org.tfci.config;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfci.range.Ranges;
import org.tfci.transport.CombinationSet;

/** The second field of a split TFCI, which describes the DSCHs (TS 25.212 4.3.4). Immutable. */
public final class Split {
    private final Type type;
    private final int field2Bits;
    private final CombinationSet dsch;

    private Split(Type type, int field2Bits, CombinationSet dsch) {
        this.type = requireNonNull(type);
        this.field2Bits = Ranges.between("field2Bits", field2Bits, 1, 10, "TS 25.331 10.3.5.20");
        this.dsch = requireNonNull(dsch);
    }

    /** Returns a split that gives {@code field2Bits} of the TFCI's ten bits to the DSCHs' set. */
    public static Split of(Type type, int field2Bits, CombinationSet dsch) {
        return new Split(type, field2Bits, dsch);
    }

    /** Returns how the two fields are coded. */
    public Type type() {
        return type;
    }

    /** Returns the length of field 2. */
    public int field2Bits() {
        return field2Bits;
    }

    /** Returns the DSCHs and their combinations. */
    public CombinationSet dsch() {
        return dsch;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Split split
                && type == split.type
                && field2Bits == split.field2Bits
                && dsch.equals(split.dsch);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, field2Bits, dsch);
    }

    @Override
    public String toString() {
        return type + " split with " + field2Bits + " bits for " + dsch;
    }

    /** How the two fields are coded. */
    public enum Type {
        /** Each alone. */
        HARD,
        /** As one word, with field 2 in its low bits. */
        LOGICAL;

        @Override
        public String toString() {
            return Ascii.toLowerCase(name());
        }
    }
}
