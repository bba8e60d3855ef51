package dev.handset.event;

import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The named values that an event carries. Immutable, so no subscriber can change what the next one gets. */
public final class Payload {
    public static final Payload EMPTY = new Payload(Map.of());

    private final Map<String, Object> values;

    private Payload(Map<String, Object> values) {
        this.values = values;
    }

    public static Payload of(String name, Object value) {
        return EMPTY.with(name, value);
    }

    /** A copy with one more value. */
    public Payload with(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        more.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, name));
        return new Payload(Collections.unmodifiableMap(more));
    }

    /** The value, or {@code fallback} if it is missing or of another type. */
    public <T> T get(String name, Class<T> type, T fallback) {
        return find(name, type).orElse(fallback);
    }

    /** The value, if it is there and of this type. {@code int.class} and {@code Integer.class} mean the same. */
    public <T> Optional<T> find(String name, Class<T> type) {
        Class<T> boxed = boxed(type);
        return Optional.ofNullable(values.get(name)).filter(boxed::isInstance).map(boxed::cast);
    }

    /** Every value, in the order given. */
    public Map<String, Object> values() {
        return values;
    }

    @SuppressWarnings("unchecked") // int.class is a Class<Integer>, as its wrapper is.
    static <T> Class<T> boxed(Class<T> type) {
        return type.isPrimitive()
                ? (Class<T>) MethodType.methodType(type).wrap().returnType()
                : type;
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
