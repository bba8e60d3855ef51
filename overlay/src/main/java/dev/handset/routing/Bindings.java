package dev.handset.routing;

import dev.handset.config.Settings;
import dev.handset.desk.OverlaySettings;
import dev.handset.engine.InputQueue;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a press is bound to: one of Handset's own keys, or mods' hotkeys. The longest chord that is bound wins. */
public final class Bindings {
    /** Known by its character, since layouts put it on different keys. */
    private static final KeyChord SLASH = KeyChord.of(Key.SLASH);

    /** Set by a host whose own text field has the focus. */
    public volatile boolean suspended;

    private final OverlaySettings preferences;
    private final Settings settings;
    private final HeldHotkeys held;

    public Bindings(OverlaySettings preferences, Settings settings) {
        this.preferences = preferences;
        this.settings = settings;
        held = new HeldHotkeys(settings);
    }

    /** Any thread. */
    public @Nullable Shortcut shortcut(Stroke stroke) {
        for (KeyChord chord : stroke.chords()) {
            Shortcut own = shortcut(chord);
            if (own != null || settings.hasHotkey(chord)) return own;
        }
        // Shift may be down for sprinting, so a plain key also works with it.
        return stroke.modifiers() == InputQueue.SHIFT ? shortcut(new Stroke(stroke.key(), 0, stroke.held())) : null;
    }

    /** Any thread. */
    public boolean startsCommand(int codePoint) {
        return codePoint == '/' && preferences.commandKey.bindings().contains(SLASH);
    }

    /** On the game's thread. Returns whether any had a use for it. */
    public boolean fireHotkeys(Stroke stroke) {
        int firedLength = -1;
        for (KeyChord chord : stroke.chords()) {
            if (chord.modifiers().size() < firedLength) break;
            if (held.press(chord)) firedLength = chord.modifiers().size();
        }
        return firedLength >= 0;
    }

    /** On the game's thread. */
    public void releaseHotkeys() {
        held.releaseAll();
    }

    /** Whether the game and the player have left any way into the chat line. */
    public boolean allowsChat() {
        return !preferences.chatKey.bindings().isEmpty()
                || !preferences.commandKey.bindings().isEmpty();
    }

    void releaseHotkeys(Key key) {
        held.release(key);
    }

    void reviewHotkeys(Predicate<Key> isDown) {
        if (suspended) held.releaseAll();
        held.review(isDown);
    }

    /** Any thread. */
    public boolean holdsHotkeys() {
        return !held.isEmpty();
    }

    /** Enabled or not, since that is for a mod's code to say, on the game's thread. */
    boolean hasHotkey(Stroke stroke) {
        return stroke.chords().stream().anyMatch(settings::hasHotkey);
    }

    private @Nullable Shortcut shortcut(KeyChord chord) {
        if (preferences.phoneKey.isOn(chord)) return Shortcut.PHONE;
        if (preferences.phoneButton.isOn(chord)) return Shortcut.PHONE;
        if (preferences.chatKey.isOn(chord)) return Shortcut.CHAT;
        if (preferences.chatButton.isOn(chord)) return Shortcut.CHAT;
        if (preferences.commandKey.isOn(chord) && !chord.equals(SLASH)) return Shortcut.COMMAND;
        return preferences.inspectorKey.isOn(chord) ? Shortcut.INSPECTOR : null;
    }
}
