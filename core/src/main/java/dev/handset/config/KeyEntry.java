package dev.handset.config;

import dev.handset.config.model.Setting;
import dev.handset.host.Subscription;
import dev.handset.loop.Listeners;
import dev.handset.value.KeyChord;

/** A hotkey. */
public final class KeyEntry extends FluentEntry<KeyChord, KeyEntry> {
    final Listeners<KeyChord> presses = new Listeners<>();
    final Listeners<Boolean> releases = new Listeners<>();
    volatile boolean held;
    private volatile boolean polled;

    KeyEntry(Setting<KeyChord> setting) {
        super(setting);
    }

    public KeyChord get() {
        return value();
    }

    /** Called on the game's thread when the chord is pressed, unless the player is typing or the entry is disabled. */
    public Subscription onPress(Runnable listener) {
        return presses.add(chord -> listener.run(), listener);
    }

    /**
     * Called on the game's thread once after each press: when a key of the chord is let go, the window loses the focus,
     * the phone, a dialog or a text field takes the keyboard, or the entry is rebound or disabled.
     */
    public Subscription onRelease(Runnable listener) {
        return releases.add(unused -> listener.run(), listener);
    }

    /** True from a press until its {@linkplain #onRelease release}. Any thread. */
    public boolean isHeld() {
        if (!polled) polled = true;
        return held;
    }

    /** One that no code attends to must not keep a shorter chord from firing. */
    boolean isAttended() {
        return polled || !presses.isEmpty() || !releases.isEmpty();
    }
}
