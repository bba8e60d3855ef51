package dev.handset.config;

import dev.handset.io.Name;
import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import dev.handset.value.KeyChord;
import dev.handset.value.KeyType;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.util.Objects;

/**
 * Declares settings. Each {@code bind} returns an entry that already has its value, and touches no file. A section
 * such as {@code Video/Shadows} is shown as nested categories.
 *
 * <p>Binding a name again with the same type and default returns the same entry, which is how two mods share one.
 * Another type or default, or a name that BepInEx would refuse, is an {@link IllegalArgumentException}.
 */
public abstract class Binder {
    /**
     * For classes that bind to a config of their choice.
     *
     * @hidden
     */
    protected Binder() {}

    /**
     * The config that gets the entries.
     *
     * @hidden
     */
    protected abstract Config target();

    boolean saves() {
        return true;
    }

    public final BoolEntry bind(String section, String key, boolean defaultValue) {
        return target().adopt(new BoolEntry(target(), new Name(section, key), defaultValue, saves()));
    }

    public final IntEntry bind(String section, String key, int defaultValue) {
        return target().adopt(new IntEntry(target(), new Name(section, key), defaultValue, saves()));
    }

    public final LongEntry bind(String section, String key, long defaultValue) {
        return target().adopt(new LongEntry(target(), new Name(section, key), defaultValue, saves()));
    }

    public final FloatEntry bind(String section, String key, float defaultValue) {
        return target().adopt(new FloatEntry(target(), new Name(section, key), defaultValue, saves()));
    }

    public final DoubleEntry bind(String section, String key, double defaultValue) {
        return target().adopt(new DoubleEntry(target(), new Name(section, key), defaultValue, saves()));
    }

    public final TextEntry bind(String section, String key, String defaultValue) {
        return target().adopt(new TextEntry(target(), new Name(section, key), defaultValue, saves()));
    }

    public final ValueEntry<Color> bind(String section, String key, Color defaultValue) {
        return bind(section, key, Types.color(), defaultValue);
    }

    public final KeyEntry bind(String section, String key, KeyChord defaultValue) {
        return bind(section, key, Types.key(), defaultValue);
    }

    public final KeyEntry bind(String section, String key, KeyType type, KeyChord defaultValue) {
        return target().adopt(new KeyEntry(target(), new Name(section, key), type, defaultValue, saves()));
    }

    public final <E extends Enum<E>> ValueEntry<E> bind(String section, String key, E defaultValue) {
        return bind(section, key, Types.enumeration(defaultValue.getDeclaringClass()), defaultValue);
    }

    /** Binds any other type, built in or the mod's own. */
    public final <T> ValueEntry<T> bind(String section, String key, ValueType<T> type, T defaultValue) {
        Objects.requireNonNull(defaultValue, "defaultValue");
        return target().adopt(new ValueEntry<>(target(), new Name(section, key), type, defaultValue, saves()));
    }

    /** Makes the default what it would be after a trip through the file, so that a fresh file reads as unchanged. */
    static <T> void settleDefault(Entry<T> entry) {
        try {
            entry.defaultValue = entry.type.validate(entry.type.parse(Edits.storable(entry, entry.defaultValue)));
        } catch (BadValueException refused) {
            throw new IllegalArgumentException(
                    "the default of " + entry.name + " is not allowed: " + refused.getMessage(), refused);
        }
    }
}
