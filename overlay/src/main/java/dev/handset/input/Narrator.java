package dev.handset.input;

import dev.handset.element.Role;

/** Hears of the focused widget, for a screen reader or speech: when the focus moves, and when its value changes. */
@FunctionalInterface
public interface Narrator {
    /** {@code value} is empty for a widget that has none. */
    void narrate(Role role, String label, String value);
}
