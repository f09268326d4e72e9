package org.tfci.field;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One map of a configuration, as a YAML or JSON parser gives it: values are maps, lists, strings, numbers, booleans or
 * null, which means unknown. A number or a boolean may also be written as a string.
 *
 * <p>Every method throws {@link ConfigurationException} with the key as its place if the value is missing or of the
 * wrong kind. {@link #object} and {@link #objects} put their key in front of the place of whatever their reader throws,
 * so an error from a builder ends up with its whole path.
 *
 * <p>It only reads its map, so it is safe for concurrent use while nothing changes that.
 */
public final class Fields {
    private static final int MAX_QUOTED_KEY = 100;

    private final Map<?, ?> map;

    private Fields(Map<?, ?> map) {
        this.map = map;
    }

    /** Returns a view of the map. */
    public static Fields of(Map<String, ?> map) {
        return new Fields(requireNonNull(map));
    }

    /** Refuses any key but these, and suggests the nearest. */
    public void allowOnly(String... keys) {
        List<String> allowed = List.of(keys);
        for (Object key : map.keySet()) {
            String name = String.valueOf(key);
            if (!allowed.contains(name)) {
                throw new ConfigurationException(
                        Ascii.truncate(name, MAX_QUOTED_KEY, "..."), "unknown key; " + Spelling.advice(name, allowed));
            }
        }
    }

    /** Returns whether the key is there with a value other than null. */
    public boolean has(String key) {
        return map.get(key) != null;
    }

    /** Returns whether the key is there with the value null. */
    public boolean isUnknown(String key) {
        return map.containsKey(key) && !has(key);
    }

    /** Returns the fields without the given keys. */
    public Fields without(String... keys) {
        Map<Object, @Nullable Object> rest = new LinkedHashMap<>(map);
        List.of(keys).forEach(rest::remove);
        return new Fields(rest);
    }

    /**
     * Reads a field that has a default: {@code fields.ifPresent("maxCodes", fields::integer, builder::maxCodes)}. A
     * null is not absence, so an unknown value is never replaced by the default.
     */
    public <T> void ifPresent(String key, Function<String, T> getter, Consumer<T> setter) {
        if (map.containsKey(key)) {
            setter.accept(getter.apply(key));
        }
    }

    /** Returns a whole number. */
    public int integer(String key) {
        return Scalars.integer(key, value(key));
    }

    /** Returns a whole number of any size that a CTFC can have. */
    public BigInteger bigInteger(String key) {
        return Scalars.bigInteger(key, value(key));
    }

    /** Returns a finite number. */
    public double number(String key) {
        return Scalars.number(key, value(key));
    }

    /** Returns a boolean. */
    public boolean flag(String key) {
        return Scalars.choice(key, value(key), List.of(true, false));
    }

    /** Returns a string, or a number as it is written. */
    public String text(String key) {
        return Scalars.text(key, value(key));
    }

    /** Returns the constant whose {@code toString()} is the value, in any letter case. */
    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return Scalars.choice(key, value(key), List.of(type.getEnumConstants()));
    }

    /** Returns a list of whole numbers. */
    public List<Integer> integers(String key) {
        return items(key, Scalars::integer);
    }

    /** Reads a nested map. */
    public <T> T object(String key, Function<Fields, T> reader) {
        return read(key, value(key), reader);
    }

    /** Reads a list of nested maps. */
    public <T> List<T> objects(String key, Function<Fields, T> reader) {
        return items(key, (place, item) -> read(place, item, reader));
    }

    private Object value(String key) {
        if (!map.containsKey(key)) {
            throw new ConfigurationException(key, "is missing");
        }
        return known(key, map.get(key));
    }

    private <T> List<T> items(String key, BiFunction<String, Object, T> reader) {
        Object value = value(key);
        if (!(value instanceof List<?> items)) {
            throw Scalars.mismatch(key, "a list", value);
        }
        ImmutableList.Builder<T> result = ImmutableList.builder();
        int index = 0;
        for (Object item : items) {
            String place = key + "[" + index++ + "]";
            result.add(reader.apply(place, known(place, item)));
        }
        return result.build();
    }

    private static Object known(String place, @Nullable Object value) {
        if (value == null) {
            throw new ConfigurationException(place, "must have a value, but was null (unknown)");
        }
        return value;
    }

    private static <T> T read(String place, Object value, Function<Fields, T> reader) {
        if (!(value instanceof Map<?, ?> nested)) {
            throw Scalars.mismatch(place, "a map of keys and values", value);
        }
        try {
            return reader.apply(new Fields(nested));
        } catch (ConfigurationException e) {
            throw e.within(place);
        }
    }
}
