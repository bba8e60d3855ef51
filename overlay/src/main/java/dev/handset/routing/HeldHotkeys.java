package dev.handset.routing;

import dev.handset.config.Hotkeys;
import dev.handset.config.KeyEntry;
import dev.handset.config.Settings;
import dev.handset.engine.InputQueue;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** The hotkeys that one overlay's input holds down. On the game's thread; a listener may come back in. */
final class HeldHotkeys {
    private record Hold(KeyEntry entry, KeyChord chord) {}

    private final Hotkeys hotkeys;
    private final List<Hold> holds = new CopyOnWriteArrayList<>();

    HeldHotkeys(Settings settings) {
        hotkeys = settings.hotkeys();
    }

    /** Any thread. */
    boolean isEmpty() {
        return holds.isEmpty();
    }

    /** Returns whether any hotkey has a use for it. */
    boolean press(KeyChord chord) {
        return hotkeys.hold(
                chord,
                entry -> holds.stream()
                        .anyMatch(hold -> hold.entry() == entry && !hold.chord().matches(chord)),
                entry -> {
                    holds.removeIf(hold -> hold.entry() == entry && hold.chord().matches(chord));
                    holds.add(new Hold(entry, chord));
                });
    }

    /** Letting go of any key of a chord ends it. */
    void release(Key key) {
        for (int i = holds.size() - 1; i >= 0; i--) {
            if (i < holds.size() && includes(holds.get(i).chord(), key)) end(i);
        }
    }

    /**
     * Ends those that were rebound or disabled, or whose key is up: a press that waited for a frame comes after its own
     * release, and the wheel has none.
     */
    void review(Predicate<Key> isDown) {
        for (int i = holds.size() - 1; i >= 0; i--) {
            if (i < holds.size() && !stands(holds.get(i), isDown)) end(i);
        }
    }

    void releaseAll() {
        while (!holds.isEmpty()) end(holds.size() - 1);
    }

    /** An entry is held for as long as any of its bindings is. */
    private void end(int index) {
        KeyEntry entry = holds.remove(index).entry();
        if (holds.stream().noneMatch(hold -> hold.entry() == entry)) hotkeys.release(entry);
    }

    private static boolean stands(Hold hold, Predicate<Key> isDown) {
        KeyEntry entry = hold.entry();
        return isDown.test(hold.chord().key()) && entry.isOn(hold.chord()) && entry.enabled();
    }

    private static boolean includes(KeyChord chord, Key key) {
        if (chord.key() == key || chord.modifiers().contains(key)) return true;
        int bit = InputQueue.modifierBit(key);
        return bit != 0 && chord.modifiers().stream().anyMatch(other -> InputQueue.modifierBit(other) == bit);
    }
}
