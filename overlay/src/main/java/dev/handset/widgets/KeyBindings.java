package dev.handset.widgets;

import dev.handset.config.Entry;
import dev.handset.config.Hotkeys;
import dev.handset.config.KeyEntry;
import dev.handset.element.Icon;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.KeyType;
import java.util.ArrayList;
import java.util.List;

/** All bindings of a key, a line each: to capture anew, to remove, and where Handset can fire it, to add another. */
public final class KeyBindings {
    private static final Icon ADD = Icon.of("plus");

    private KeyBindings() {}

    /** As the player's layout names it, in the widgets' buffer. */
    public static CharSequence name(Ui ui, KeyChord chord) {
        return KeyCapture.name(ui, chord);
    }

    /** For an entry whose value is a chord. Those among {@code clashing} are marked. */
    public static void draw(Ui ui, String label, Entry<?> entry, List<KeyChord> clashing) {
        try (Box lines = ui.gap(4).column("bindings")) {
            int count = count(entry);
            boolean adds = Hotkeys.takesFurther(entry);
            long first = 0;
            for (int i = 0; i < count; i++) {
                try (Box line = ui.gap(2).row(i)) {
                    KeyChord chord = binding(entry, i);
                    KeyChord captured = KeyCapture.field(ui.weight(1), label, chord, isAmong(chord, clashing));
                    if (i == 0) first = line.id();
                    if (KeyCapture.clear(ui, chord)) captured = KeyChord.NONE;
                    if (adds && i == 0) add(ui, label, entry, Buttons.HEIGHT);
                    // Its room is kept, so that the fields of a list line up.
                    if (!adds || i > 0) ui.width(Buttons.HEIGHT).leaf().close();
                    if (!captured.equals(chord)) bind(ui, label, entry, i, captured);
                }
            }
            // The line whose button was pressed may be gone now.
            if (count(entry) < count && ui.frame().isByKeyboard()) ui.frame().setFocus(first);
        }
    }

    /** In one line of this height. With several bindings, a button unfolds them. */
    static void line(Ui ui, String label, KeyEntry entry, float height) {
        try (Box line = ui.gap(2).row("bindings")) {
            KeyChord chord = binding(entry, 0);
            KeyChord captured = KeyCapture.field(ui.weight(1).height(height), label, chord, false);
            if (KeyCapture.clear(ui.width(height), chord)) captured = KeyChord.NONE;
            if (count(entry) > 1 || line.recall(Boolean.class) != null) {
                line.remember(unfold(ui, label, entry, height, line.recall(Boolean.class) != null) ? true : null);
            } else if (Hotkeys.takesFurther(entry)) {
                add(ui, label, entry, height);
            }
            if (!captured.equals(chord)) bind(ui, label, entry, 0, captured);
        }
    }

    private static boolean unfold(Ui ui, String label, KeyEntry entry, float size, boolean open) {
        String name = ui.translate("hotkeys.all");
        try (Box button = ui.secondary()
                .minWidth(size)
                .height(size)
                .radius(1)
                .fill(Channel.BUTTON)
                .tooltip(name)
                .panel("more")) {
            boolean clicked = button.clicked(name);
            Palette.respond(button, button.response());
            ui.style(TextStyle.CAPTION_STRONG).label(ui.ownText().add('+').add(count(entry) - 1L));
            if (!open) return clicked;
            try (Box popup = ui.width(240).padding(8).popup("all")) {
                draw(ui, label, entry, List.of());
                return !popup.dismissed();
            }
        }
    }

    private static void add(Ui ui, String label, Entry<?> entry, float size) {
        String name = ui.translate("hotkeys.add");
        boolean unbound = binding(entry, 0).key() == Key.NONE;
        try (Box button = ui.secondary()
                .dim()
                .disabled(unbound)
                .width(size)
                .height(size)
                .radius(1)
                .panel("more")) {
            KeyChord pressed = KeyCapture.listen(ui, button, name);
            ui.icon(ADD);
            if (KeyCapture.isListening(button)) {
                button.setValue(ui.translate("key.press"));
                Dialogs.bubble(ui, ui.translate("key.press"), false);
            } else if (button.rested()) {
                Dialogs.tooltip(ui, name);
            }
            if (pressed != null) bind(ui, label, entry, count(entry), pressed);
        }
    }

    @SuppressWarnings("unchecked") // its value is a chord
    private static void bind(Ui ui, String label, Entry<?> entry, int index, KeyChord captured) {
        boolean alone = entry.type() instanceof KeyType type && !type.allowsModifiers();
        KeyChord chord = alone ? KeyChord.of(captured.key()) : captured;
        try {
            if (entry instanceof KeyEntry key) {
                List<KeyChord> all = new ArrayList<>(key.bindings());
                if (index < all.size()) all.remove(index);
                all.add(Math.min(index, all.size()), chord);
                key.setBindings(all);
            } else {
                ((Entry<KeyChord>) entry).set(chord);
            }
        } catch (BadValueException refused) {
            Surroundings.warn(ui, label + ": " + Surroundings.explain(ui, refused));
        }
    }

    /** One that is unbound has a line too. */
    private static int count(Entry<?> entry) {
        return entry instanceof KeyEntry key ? Math.max(1, key.bindings().size()) : 1;
    }

    private static KeyChord binding(Entry<?> entry, int index) {
        if (!(entry instanceof KeyEntry key)) return (KeyChord) entry.value();
        List<KeyChord> all = key.bindings();
        return index < all.size() ? all.get(index) : KeyChord.NONE;
    }

    private static boolean isAmong(KeyChord chord, List<KeyChord> chords) {
        for (int i = 0; i < chords.size(); i++) {
            if (chords.get(i).matches(chord)) return true;
        }
        return false;
    }
}
