package dev.handset.shell;

import dev.handset.config.Settings;
import dev.handset.desk.Preferences;
import dev.handset.element.Keystrokes;
import dev.handset.engine.Engine;
import dev.handset.engine.InputQueue;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;

/** The keys that work everywhere except in a text field: Handset's own, and the mods' hotkeys. */
final class Shortcuts {

    private final Shell shell;
    private final Engine engine;
    private final Preferences preferences;
    private final Settings settings;

    Shortcuts(Shell shell, Engine engine, Preferences preferences, Settings settings) {
        this.shell = shell;
        this.engine = engine;
        this.preferences = preferences;
        this.settings = settings;
    }

    /** Handles the keys that were queued for the overlay and that no widget took. */
    void run(Keystrokes keys) {
        for (int i = 0; i < keys.count(); i++) {
            if (keys.codePoint(i) != 0) {
                character(keys.codePoint(i));
            } else if (keys.shortcut(i) == 0
                    || !shell.phone.shortcut(keys.shortcut(i), keys.holds(i, Key.LEFT_SHIFT))) {
                press(keys.key(i), InputQueue.modifierBits(keys, i));
            }
        }
    }

    /** Returns whether the key is Handset's own. A mod's hotkey also goes on to the game. */
    boolean press(Key key, int modifiers) {
        KeyChord chord = InputQueue.chord(key, modifiers);
        if (triggers(preferences.phoneKey.value(), chord) || triggers(preferences.phoneButton.value(), chord)) {
            shell.setPhoneOpen(!shell.phone.isOpen());
        } else if (triggers(preferences.chatKey.value(), chord)) {
            shell.openChat("");
        } else if (triggers(preferences.inspectorKey.value(), chord)) {
            shell.toggleInspector();
        } else {
            settings.press(chord);
            return false;
        }
        engine.input.skipCharacter();
        return true;
    }

    /** The slash is known by its character, since layouts put it on different keys. It goes with the chat key. */
    boolean character(int codePoint) {
        if (codePoint != '/' || preferences.chatKey.value().key() == Key.NONE) return false;
        shell.openChat("/");
        return true;
    }

    /** Shift may be down for sprinting, so a plain key also works with it. */
    private static boolean triggers(KeyChord bound, KeyChord pressed) {
        boolean onlyShift =
                bound.modifiers().isEmpty() && pressed.modifiers().stream().allMatch(Key.LEFT_SHIFT::equals);
        return bound.matches(pressed) || (onlyShift && bound.key() == pressed.key());
    }
}
