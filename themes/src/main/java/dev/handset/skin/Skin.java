package dev.handset.skin;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** One look for a {@link Slot}: the fields that a pack has set, and the slot's defaults for the rest. Immutable. */
public final class Skin {
    private final Slot slot;
    private final Map<Field<?>, Object> values;

    Skin(Slot slot, Map<Field<?>, Object> values) {
        this.slot = slot;
        this.values = values;
    }

    public Slot slot() {
        return slot;
    }

    /**
     * A copy with one field set.
     *
     * @throws IllegalArgumentException if the slot does not have the field
     */
    public <T> Skin with(Field<T> field, T value) {
        slot.defaultOf(field);
        Map<Field<?>, Object> more = new HashMap<>(values);
        more.put(field, field.checked(Objects.requireNonNull(value, "value")));
        return new Skin(slot, more);
    }

    /**
     * The field's value, or its default. Allocates nothing.
     *
     * @throws IllegalArgumentException if the slot does not have the field
     */
    @SuppressWarnings("unchecked") // both maps are filled only by methods that pair a Field<T> with a T
    public <T> T get(Field<T> field) {
        Object value = values.get(field);
        return (T) (value != null ? value : slot.defaultOf(field));
    }
}
