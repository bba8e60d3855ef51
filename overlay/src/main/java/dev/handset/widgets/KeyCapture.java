package dev.handset.widgets;

import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.Keystrokes;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import org.jspecify.annotations.Nullable;

/** A button that binds the next key. Escape cancels, and so does waiting, since a gamepad has no button to spare. */
final class KeyCapture {
    private static final float PATIENCE_SECONDS = 6;
    private static final Icon CLEAR = Icon.of("x");

    private float waited;

    private KeyCapture() {}

    static KeyChord button(Ui ui, CharSequence label, KeyChord chord) {
        try (Box row = Buttons.labelled(ui, label)) {
            KeyChord result = field(ui.partOf(row).weight(1.4f).minWidth(96), label, chord, false);
            return clear(ui, result) ? KeyChord.NONE : result;
        }
    }

    /** Shows a chord, and returns it or the one that was captured. */
    static KeyChord field(Ui ui, CharSequence label, KeyChord chord, boolean clashes) {
        try (Box box = Buttons.control(ui).padding(12, 0).justify(Align.CENTER).row()) {
            KeyChord pressed = listen(ui, box, label);
            KeyChord result = pressed == null ? chord : pressed;
            CharSequence shown = isListening(box) ? ui.translate("key.press") : name(ui, result);
            box.setValue(shown);
            if (clashes && !isListening(box)) box.setOutline(Palette.color(Notice.Level.WARNING, box.theme()));
            if (result.key() == Key.NONE && !isListening(box)) ui.dim();
            ui.label(shown);
            return result;
        }
    }

    static boolean clear(Ui ui, KeyChord chord) {
        return ui.secondary().dim().disabled(chord.key() == Key.NONE).iconButton(CLEAR, ui.translate("key.clear"));
    }

    /** Makes a box such a button, and returns a chord in the frame in which it is captured. */
    static @Nullable KeyChord listen(Ui ui, Box box, CharSequence label) {
        int response = box.response();
        KeyCapture capture = box.recall(KeyCapture.class);
        KeyChord pressed = capture == null ? null : pressed(box.keystrokes());
        if (capture != null) {
            capture.waited += ui.seconds();
            boolean gone = !Response.has(response, Response.FOCUSED) || capture.waited > PATIENCE_SECONDS;
            if (pressed != null || gone) capture = null;
        } else if (Response.has(response, Response.CLICKED)) {
            ui.playClick();
            capture = new KeyCapture();
        }
        box.remember(capture);
        box.interact(Role.BUTTON, label, capture == null ? Sense.CLICK : Sense.CLICK | Sense.CAPTURE);
        if (capture != null) box.setOutline(box.theme().argb(Channel.SYSTEM));
        Palette.respond(box, response);
        return pressed == null || pressed.key() == Key.ESCAPE ? null : pressed;
    }

    static boolean isListening(Box box) {
        return box.recall(KeyCapture.class) != null;
    }

    private static @Nullable KeyChord pressed(Keystrokes keys) {
        for (int i = 0; i < keys.count(); i++) {
            if (keys.key(i) != Key.NONE) return keys.chord(i);
        }
        return null;
    }

    /** Bindings are stored by position, and shown as the player's layout names that position. */
    static CharSequence name(Ui ui, KeyChord chord) {
        if (chord.key() == Key.NONE) return ui.translate("key.none");
        String printed = ui.keyName(chord.key());
        String usual = chord.label();
        if (printed.isEmpty()) return usual;
        TextBuffer text = ui.ownText();
        int modifiersEnd = usual.lastIndexOf(" + ");
        for (int i = 0; modifiersEnd >= 0 && i < modifiersEnd + 3; i++) text.add(usual.charAt(i));
        return text.add(printed);
    }
}
