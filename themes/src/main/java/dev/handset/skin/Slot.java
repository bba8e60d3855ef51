package dev.handset.skin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Something of the host's that packs may restyle, such as a kind of building, with its default look. Immutable. */
public final class Slot {
    private final String id;
    private final String name;
    private final Map<Field<?>, Object> defaults;
    private final List<Field<?>> fields;
    private final Skin plain;

    private Slot(String id, String name, Map<Field<?>, Object> defaults) {
        this.id = id;
        this.name = name;
        this.defaults = defaults;
        this.fields = List.copyOf(defaults.keySet());
        this.plain = new Skin(this, Map.of());
    }

    /** A slot with no fields yet. Packs' files name it by {@code id}; players see {@code name}. */
    public static Slot of(String id, String name) {
        return new Slot(Names.checked("a slot id", id), name, Map.of());
    }

    /**
     * A copy with one more field.
     *
     * @throws IllegalArgumentException if the slot has a field of that name
     */
    public <T> Slot with(Field<T> field, T defaultValue) {
        if (fields.stream().anyMatch(other -> other.name().equalsIgnoreCase(field.name()))) {
            throw new IllegalArgumentException("slot " + id + " already has a field " + field);
        }
        Map<Field<?>, Object> more = new LinkedHashMap<>(defaults);
        more.put(field, field.checked(Objects.requireNonNull(defaultValue, "defaultValue")));
        return new Slot(id, name, more);
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public List<Field<?>> fields() {
        return fields;
    }

    /** The default look. A pack's skins start from it: {@code slot.skin().with(field, value)}. */
    public Skin skin() {
        return plain;
    }

    @Override
    public String toString() {
        return id;
    }

    Object defaultOf(Field<?> field) {
        Object value = defaults.get(field);
        if (value == null) throw new IllegalArgumentException("slot " + id + " has " + fields + ", not this " + field);
        return value;
    }
}
