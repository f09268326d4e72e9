package org.tfci.rrcbridge.per;

import org.tfci.rrc.RrcException;
import org.tfci.rrcbridge.grammar.Member;
import org.tfci.rrcbridge.grammar.Type;
import org.tfci.rrcbridge.grammar.Type.Kind;

/** A place in an encoding, which moves over values and checks them without building anything. */
final class Cursor {
    private final BitString bits;
    private int position;

    Cursor(BitString bits, int position) {
        this.bits = bits;
        this.position = position;
    }

    int position() {
        return position;
    }

    /** Moves over a whole value. The grammar has no cycle, so it bounds the depth. */
    void skip(Type type) {
        int start = position;
        long head = head(type);
        switch (type.kind()) {
            case INTEGER, ENUMERATED -> {}
            case CHOICE -> skip(type.member((int) head));
            case SEQUENCE -> skipFields(type, start);
            case LIST -> skipItems(type.member(0).type(), (int) head);
            case STRING, UNBOUNDED_STRING -> advance((int) head * type.unitBits(), start);
        }
    }

    /** Moves over a value's leading number and returns it, or over a sequence's presence bits. */
    long head(Type type) {
        int start = position;
        if (type.kind() == Kind.SEQUENCE) {
            advance(type.width(), start);
            return 0;
        }
        if (type.kind() == Kind.UNBOUNDED_STRING) {
            return unboundedLength(start);
        }
        long head = type.min() + read(type.width(), start);
        if (head > type.max()) {
            String what = switch (type.kind()) {
                case INTEGER -> "value";
                case ENUMERATED, CHOICE -> "index";
                default -> "count";
            };
            throw new Fault(
                    start, "the " + what + " must be in " + type.min() + ".." + type.max() + ", but was " + head);
        }
        return head;
    }

    private long unboundedLength(int start) {
        if (read(1, start) == 0) {
            return read(7, start);
        }
        if (read(1, start) == 0) {
            return read(14, start);
        }
        throw new Fault(start, "a string in fragments (16,384 units or more) is not supported");
    }

    private void skipFields(Type sequence, int presenceBits) {
        int presence = presenceBits;
        for (int i = 0; i < sequence.memberCount(); i++) {
            Member field = sequence.member(i);
            if (!field.optional() || bits.bit(presence++)) {
                skip(field);
            }
        }
    }

    private void skip(Member member) {
        try {
            skip(member.type());
        } catch (Fault fault) {
            throw fault.within("." + member.name());
        }
    }

    private void skipItems(Type item, int count) {
        for (int i = 0; i < count; i++) {
            try {
                skip(item);
            } catch (Fault fault) {
                throw fault.within("[" + i + "]");
            }
        }
    }

    private long read(int width, int fieldStart) {
        advance(width, fieldStart);
        return bits.number(position - width, width);
    }

    private void advance(int width, int fieldStart) {
        if (width > bits.length() - position) {
            throw new Fault(fieldStart, "the message ends after " + bits.length() + " bits, too early for this field");
        }
        position += width;
    }

    /** A fault on its way out, which collects the path as it goes. A good message thus pays nothing for paths. */
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int bitOffset;
        private final String reason;
        private final StringBuilder path = new StringBuilder();

        private Fault(int bitOffset, String reason) {
            super(reason, null, false, false);
            this.bitOffset = bitOffset;
            this.reason = reason;
        }

        private Fault within(String step) {
            path.insert(0, step);
            return this;
        }

        RrcException in(Type root) {
            return new RrcException(root.name() + path, bitOffset, reason);
        }
    }
}
