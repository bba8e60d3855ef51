package dev.handset.config;

import dev.handset.config.model.Declaration;
import dev.handset.config.model.FurtherKeys;
import dev.handset.config.model.Resolved;
import dev.handset.config.model.Setting;
import dev.handset.host.Subscription;
import dev.handset.loop.Listeners;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hotkey. Its value is its first binding, the one in the mod's file; the player may add further ones. */
public final class KeyEntry extends FluentEntry<KeyChord, KeyEntry> {
    final Listeners<KeyChord> presses = new Listeners<>();
    final Listeners<Boolean> releases = new Listeners<>();
    volatile boolean held;
    private volatile boolean polled;
    private volatile @Nullable Bound bound;
    private volatile @Nullable Stored stored;

    private record Stored(FurtherKeys further, Declaration<KeyChord> declared, List<KeyChord> chords) {}

    private record Bound(
            FurtherKeys further, Resolved<KeyChord> value, Declaration<KeyChord> declared, List<KeyChord> all) {}

    KeyEntry(Setting<KeyChord> setting) {
        super(setting);
    }

    public KeyChord get() {
        return value();
    }

    /**
     * All that fires it: {@link #get} unless that is unbound, then the further bindings. While a server sets the entry,
     * those rest. The same list until it changes.
     */
    public List<KeyChord> bindings() {
        FurtherKeys further = config().settings.ledger.keys();
        Resolved<KeyChord> now = setting.resolved();
        Declaration<KeyChord> declared = setting.declaration();
        Bound known = bound;
        if (known == null || known.further() != further || known.value() != now || known.declared() != declared) {
            List<KeyChord> all = new ArrayList<>(List.of(now.value()));
            if (now.server() == null) {
                further.of(setting).stream().filter(this::allows).forEach(all::add);
            }
            bound = known = new Bound(further, now, declared, distinct(all));
        }
        return known.all();
    }

    /**
     * The player's edit of all bindings, as one step of undo. The first is {@link #set}, and the others are kept in
     * {@code handset.cfg}. Repeats and {@link KeyChord#NONE} are left out.
     *
     * @throws BadValueException if one is invalid, or a server's value is in the way; nothing has changed then
     */
    public void setBindings(List<KeyChord> chords) {
        config().settings.hotkeys().rebind(this, distinct(chords));
    }

    /** False also while it has further bindings, which a {@link #reset} removes. */
    @Override
    public boolean isDefault() {
        return super.isDefault() && bindings().size() == (get().key() == Key.NONE ? 0 : 1);
    }

    /**
     * Whether any binding matches.
     *
     * @hidden
     */
    public boolean isOn(KeyChord chord) {
        return anyMatches(bindings(), chord);
    }

    /** Called on the game's thread when a binding is pressed, unless the player is typing or the entry is disabled. */
    public Subscription onPress(Runnable listener) {
        return presses.add(chord -> listener.run(), listener);
    }

    /**
     * Called on the game's thread once after each press: when no binding is held any more, the window loses the focus,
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

    /** Whether a further binding matches, allowed or not. It runs no mod's code. */
    boolean isStoredOn(FurtherKeys further, KeyChord chord) {
        Stored known = stored;
        Declaration<KeyChord> declared = setting.declaration();
        if (known == null || known.further() != further || known.declared() != declared) {
            stored = known = new Stored(further, declared, further.of(setting));
        }
        return anyMatches(known.chords(), chord);
    }

    static List<KeyChord> distinct(List<KeyChord> chords) {
        List<KeyChord> kept = new ArrayList<>();
        for (KeyChord chord : chords) {
            if (chord.key() != Key.NONE && !anyMatches(kept, chord)) kept.add(chord);
        }
        return List.copyOf(kept);
    }

    private static boolean anyMatches(List<KeyChord> chords, KeyChord chord) {
        for (int i = 0; i < chords.size(); i++) {
            if (chords.get(i).matches(chord)) return true;
        }
        return false;
    }

    /** An update of the mod may have narrowed its type. */
    private boolean allows(KeyChord chord) {
        try {
            type().validate(chord);
            return true;
        } catch (RuntimeException refused) {
            return false;
        }
    }
}
