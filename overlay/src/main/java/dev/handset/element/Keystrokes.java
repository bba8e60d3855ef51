package dev.handset.element;

import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.stream.Stream;

/** The key presses and typed characters of one frame, in order. Valid until that frame ends. Not for implementing. */
public interface Keystrokes {
    int count();

    /** {@link Key#NONE} for a typed character. */
    Key key(int index);

    /** The typed character, or 0 for a key press. */
    int codePoint(int index);

    /**
     * The lower-case letter of a Control shortcut (Command on macOS) on the player's layout, or 0. AltGr, which Windows
     * reports as Control and Alt, makes no shortcut.
     */
    char shortcut(int index);

    /** Whether a modifier was down; the left key stands for both sides. */
    boolean holds(int index, Key modifier);

    /** A key press with its modifiers. It allocates. */
    default KeyChord chord(int index) {
        return KeyChord.of(
                key(index),
                Stream.of(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.LEFT_ALT, Key.LEFT_SUPER)
                        .filter(modifier -> holds(index, modifier))
                        .toList());
    }
}
