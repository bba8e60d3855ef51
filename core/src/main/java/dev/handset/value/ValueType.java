package dev.handset.value;

import java.util.List;

/**
 * One kind of value, with its bounds. The same type serves the phone, commands, files, overrides and the wire.
 *
 * <p>Types and their values are immutable, and nothing in them may depend on the locale. For every valid value,
 * {@code parse(format(value))} equals the value.
 */
public interface ValueType<T> {
    /** The name after {@code # Setting type:} in a file, such as {@code Single}. */
    String name();

    /** What a player should type, as a noun phrase: {@code a number from 0.5 to 10}. */
    String expected();

    /**
     * Reads text, without checking bounds.
     *
     * @throws BadValueException if the text is not of this kind
     */
    T parse(String text);

    /** The value as text, with no quoting or escaping: each file format adds its own. */
    String format(T value);

    /**
     * Returns the value if it is within bounds.
     *
     * @throws BadValueException if it is not
     */
    default T validate(T value) {
        return value;
    }

    /**
     * Returns the nearest value within bounds. Files are read through this, edits through {@link #validate}.
     *
     * @throws BadValueException if there is none
     */
    default T clamp(T value) {
        return validate(value);
    }

    /** Whole values that continue {@code prefix}, in any letter case. Each must parse and be valid. */
    default List<String> complete(String prefix) {
        return List.of();
    }
}
