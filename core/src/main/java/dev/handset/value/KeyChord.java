package dev.handset.value;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A key or button, pressed while others are held. Those are usually Ctrl, Shift or Alt, but can be any. */
public final class KeyChord {
    /** Not bound to anything. */
    public static final KeyChord NONE = new KeyChord(Key.NONE, EnumSet.noneOf(Key.class));

    private final Key key;
    private final Set<Key> modifiers;
    private final Set<Key> sideless = EnumSet.noneOf(Key.class);
    private final String label;

    private KeyChord(Key key, Set<Key> modifiers) {
        this.key = key;
        this.modifiers = Collections.unmodifiableSet(modifiers);
        modifiers.forEach(held -> sideless.add(left(held)));
        StringBuilder text = new StringBuilder();
        for (Key usual : List.of(Key.LEFT_CONTROL, Key.LEFT_ALT, Key.LEFT_SHIFT, Key.LEFT_SUPER)) {
            if (sideless.contains(usual)) {
                text.append(usual.label().replace("Left ", "")).append(" + ");
            }
        }
        for (Key held : modifiers) {
            if (!held.isModifier()) text.append(held.label()).append(" + ");
        }
        label = text.append(key.label()).toString();
    }

    public static KeyChord of(Key key, Key... modifiers) {
        return of(key, List.of(modifiers));
    }

    /** If {@code key} is a modifier and a held key is not, they swap: Ctrl with K is K with Ctrl. */
    public static KeyChord of(Key key, Collection<Key> modifiers) {
        if (key == Key.NONE) return NONE;
        Set<Key> held = EnumSet.of(key);
        held.addAll(modifiers);
        held.remove(Key.NONE);
        Key main = key.isModifier()
                ? held.stream().filter(other -> !other.isModifier()).findFirst().orElse(key)
                : key;
        held.remove(main);
        return new KeyChord(main, held);
    }

    public Key key() {
        return key;
    }

    public Set<Key> modifiers() {
        return modifiers;
    }

    /** For the player: {@code Ctrl + K}. */
    public String label() {
        return label;
    }

    /** Whether pressing one is pressing the other. Left and right modifiers are alike; {@link #NONE} matches nothing. */
    public boolean matches(KeyChord other) {
        return key != Key.NONE && key == other.key && sideless.equals(other.sideless);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyChord chord && key == chord.key && modifiers.equals(chord.modifiers);
    }

    @Override
    public int hashCode() {
        return 31 * key.hashCode() + modifiers.hashCode();
    }

    @Override
    public String toString() {
        return label;
    }

    private static Key left(Key key) {
        return switch (key) {
            case RIGHT_SHIFT -> Key.LEFT_SHIFT;
            case RIGHT_CONTROL -> Key.LEFT_CONTROL;
            case RIGHT_ALT -> Key.LEFT_ALT;
            case RIGHT_SUPER -> Key.LEFT_SUPER;
            default -> key;
        };
    }
}
