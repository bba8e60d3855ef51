package dev.handset.routing;

import dev.handset.value.Key;
import java.util.List;

/** One event on its way to the thread that draws. Pooled; each kind uses only some of the fields. */
final class Letter {
    enum Kind {
        MOVE,
        BUTTON_DOWN,
        WHEEL,
        SIDEWAYS,
        KEY_DOWN,
        KEY_REPEAT,
        /** Of any key or button, also the game's. */
        RELEASE,
        /** A modifier was let go with no other key pressed meanwhile. */
        LONE_MODIFIER,
        CHARACTER,
        /** An input method's unfinished text. */
        COMPOSITION,
        CANCEL,
        SHORTCUT,
        /** The character that starts a command. */
        SLASH,
        HOTKEY
    }

    Kind kind = Kind.MOVE;
    Key key = Key.NONE;
    int modifiers;
    List<Key> held = List.of();
    Shortcut shortcut = Shortcut.PHONE;
    int codePoint;
    String text = "";
    int caret;
    float x;

    /** For the wheel, the notches. */
    float y;

    /** Whether it is counted in {@link Claims#opening}. */
    boolean opens;
}
