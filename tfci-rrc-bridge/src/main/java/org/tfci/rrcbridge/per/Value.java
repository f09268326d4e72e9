package org.tfci.rrcbridge.per;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tfci.rrc.RrcException;
import org.tfci.rrcbridge.grammar.Member;
import org.tfci.rrcbridge.grammar.Type;
import org.tfci.rrcbridge.grammar.Type.Kind;

/**
 * A value in a message that has been checked to its end. Its parts are decoded when they are first asked for, so what
 * no reader wants costs no memory. It belongs to one thread.
 */
public final class Value {
    private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

    private final @Nullable Value parent;
    private final String name;
    private final Type type;
    private final BitString bits;
    private final int start;
    private final long head;
    private final int contentStart;
    private @Nullable List<Value> parts;

    private Value(@Nullable Value parent, String name, Type type, BitString bits, int start, OptionalLong implied) {
        this.parent = parent;
        this.name = name;
        this.type = type;
        this.bits = bits;
        this.start = start;
        Cursor cursor = new Cursor(bits, start);
        head = implied.isPresent() ? implied.getAsLong() : cursor.head(type);
        contentStart = cursor.position();
    }

    /**
     * Checks a whole encoding and returns its value. Whatever follows it is padding.
     *
     * @throws RrcException if the bits end early, or hold a number that is out of its range
     */
    public static Value decode(Type type, BitString bits) {
        try {
            new Cursor(bits, 0).skip(type);
        } catch (Cursor.Fault fault) {
            throw fault.in(type);
        }
        return new Value(null, type.name(), type, bits, 0, OptionalLong.empty());
    }

    /** Returns the name of the field or alternative that this value is. */
    public String name() {
        return name;
    }

    /** Returns whether this value is the field or alternative of that name. */
    public boolean is(String name) {
        return this.name.equals(name);
    }

    /** Returns the value's type. */
    public Type type() {
        return type;
    }

    /** Returns whether this is a CHOICE. Later releases turn some plain elements into one. */
    public boolean isChoice() {
        return type.kind() == Kind.CHOICE;
    }

    /** Returns a sequence's fields that are present or have a default, a list's items, or a choice's alternative. */
    public List<Value> parts() {
        if (parts == null) {
            parts = switch (type.kind()) {
                case CHOICE -> List.of(part(type.member((int) head), contentStart, OptionalLong.empty()));
                case SEQUENCE -> decodeFields();
                case LIST -> decodeItems();
                default -> List.of();
            };
        }
        return parts;
    }

    private List<Value> decodeFields() {
        List<Value> fields = new ArrayList<>();
        Cursor cursor = new Cursor(bits, contentStart);
        int presence = start;
        // A field is skipped only once another follows, which makes a chain of extensions cheap.
        Type previous = null;
        for (int i = 0; i < type.memberCount(); i++) {
            Member field = type.member(i);
            if (!field.optional() || bits.bit(presence++)) {
                if (previous != null) {
                    cursor.skip(previous);
                }
                previous = field.type();
                fields.add(part(field, cursor.position(), OptionalLong.empty()));
            } else if (field.defaultValue().isPresent()) {
                fields.add(part(field, start, field.defaultValue()));
            }
        }
        return fields;
    }

    private List<Value> decodeItems() {
        List<Value> items = new ArrayList<>((int) head);
        Cursor cursor = new Cursor(bits, contentStart);
        for (int i = 0; i < head; i++) {
            if (i > 0) {
                cursor.skip(type.member(0).type());
            }
            items.add(part(type.member(0), cursor.position(), OptionalLong.empty()));
        }
        return items;
    }

    private Value part(Member member, int position, OptionalLong implied) {
        return new Value(this, member.name(), member.type(), bits, position, implied);
    }

    /** Returns the alternative that a choice holds. */
    public Value chosen() {
        expect(Kind.CHOICE);
        return parts().get(0);
    }

    /** Follows a path of fields and alternatives. The result is empty if a step is absent, or not in this release. */
    public Optional<Value> find(String... path) {
        Value value = this;
        for (int step = 0; value != null && step < path.length; step++) {
            value = value.partNamed(path[step]);
        }
        return Optional.ofNullable(value);
    }

    private @Nullable Value partNamed(String name) {
        for (Value part : parts()) {
            if (part.is(name)) {
                return part;
            }
        }
        return null;
    }

    /** Returns whether {@link #find} finds anything. */
    public boolean has(String... path) {
        return find(path).isPresent();
    }

    /** Follows a path that the grammar guarantees. */
    public Value get(String... path) {
        return find(path).orElseThrow(() -> new IllegalStateException(path() + " has no " + String.join(".", path)));
    }

    /** Returns the items of the list at a path, or none if it is absent. */
    public List<Value> items(String... path) {
        Optional<Value> list = find(path);
        list.ifPresent(value -> value.expect(Kind.LIST));
        return list.map(Value::parts).orElse(List.of());
    }

    /** Returns the first field of a name at any depth, as in a chain of non-critical extensions. Lists are left out. */
    public Optional<Value> search(String name) {
        if (type.kind() != Kind.LIST) {
            for (Value part : parts()) {
                Optional<Value> found = part.is(name) ? Optional.of(part) : part.search(name);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Returns an INTEGER. */
    public int integer() {
        expect(Kind.INTEGER);
        return Math.toIntExact(head);
    }

    /** Returns the INTEGER in a field that may be absent. */
    public OptionalInt optionalInteger(String field) {
        Value value = partNamed(field);
        return value == null ? OptionalInt.empty() : OptionalInt.of(value.integer());
    }

    /** Returns a BOOLEAN. */
    public boolean flag() {
        return integer() != 0;
    }

    /** Returns the label of an ENUMERATED, or the name of a choice's alternative. */
    public String label() {
        return isChoice() ? type.member((int) head).name() : type.label((int) head);
    }

    /** Returns the number that the {@link #label} spells, such as 64 for {@code sf64} or 68 for {@code pl0-68}. */
    public int labelNumber() {
        return Integer.parseInt(DIGITS.retainFrom(label()));
    }

    /** Returns the content of a string. */
    public BitString content() {
        expect(Kind.STRING);
        return bits.slice(contentStart, contentStart + (int) head * type.unitBits());
    }

    /** Returns the bits that encode this value, by which it can be kept and compared. */
    public BitString encoding() {
        Cursor cursor = new Cursor(bits, start);
        cursor.skip(type);
        return bits.slice(start, cursor.position());
    }

    /** Returns the exception for a value that decodes, but cannot be meant. */
    public RrcException invalid(String reason) {
        return new RrcException(path(), start, reason);
    }

    private String path() {
        if (parent == null) {
            return name;
        }
        return parent.path() + (name.isEmpty() ? "[" + parent.parts().indexOf(this) + "]" : "." + name);
    }

    private void expect(Kind kind) {
        if (type.kind() != kind) {
            throw new IllegalStateException(path() + " is read as " + kind + ", but is " + type.kind());
        }
    }
}
