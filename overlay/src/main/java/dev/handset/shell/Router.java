package dev.handset.shell;

import dev.handset.element.Sense;
import dev.handset.engine.Engine;
import dev.handset.engine.InputQueue;
import dev.handset.input.Input;
import dev.handset.input.Platform;
import dev.handset.value.Key;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Decides at once whose each event is, the game's or the overlay's, and queues the overlay's for the next frames. */
final class Router implements Input {
    private static final List<Key> MODIFIERS =
            List.of(Key.values()).stream().filter(Key::isModifier).toList();

    private final Shell shell;
    private final Engine engine;
    private final Platform platform;
    private final Shortcuts shortcuts;
    private final Set<Key> down = EnumSet.noneOf(Key.class);

    /** The keys whose last press the overlay took. They outlast a lost focus, as their releases may still come. */
    private final Set<Key> taken = EnumSet.noneOf(Key.class);

    private Key lastPressed = Key.NONE;
    private boolean composing;
    private float x = Float.NaN;
    private float y = Float.NaN;

    Router(Shell shell, Engine engine, Platform platform, Shortcuts shortcuts) {
        this.shell = shell;
        this.engine = engine;
        this.platform = platform;
        this.shortcuts = shortcuts;
    }

    boolean wantsKeyboard() {
        return shell.isModal() || engine.focus.takes(Sense.TEXT) || engine.focus.modal() != null;
    }

    boolean wantsMouse() {
        if (shell.isModal() || holds(Key.MOUSE_LEFT)) return true;
        return !platform.isCursorGrabbed() && (engine.focus.modal() != null || engine.pointer.hit(x, y) != null);
    }

    @Override
    public boolean key(Key key, boolean isDown) {
        shell.requireUsable();
        if (isDown) lastPressed = key;
        if (key == Key.NONE) return false;
        if (!isDown) return release(key);
        boolean repeat = !down.add(key);
        if (repeat) {
            if (taken.contains(key) && !key.isMouse() && wantsKeyboard()) queue(key, true);
        } else if (key.isMouse() ? pressButton(key) : pressKey(key)) {
            taken.add(key);
        } else {
            taken.remove(key);
        }
        return taken.contains(key);
    }

    @Override
    public boolean character(int codePoint) {
        shell.requireUsable();
        // A key that the game has been holding since before the phone opened goes on typing for the game.
        boolean heldByGame = down.contains(lastPressed) && !taken.contains(lastPressed);
        if (!wantsKeyboard()) return holds(lastPressed) || shortcuts.character(codePoint);
        if (heldByGame && !lastPressed.isModifier()) return false;
        if (Character.isValidCodePoint(codePoint) && !Character.isISOControl(codePoint)) {
            engine.input.character(codePoint);
        }
        return true;
    }

    @Override
    public boolean pointer(double toX, double toY) {
        shell.requireUsable();
        boolean hidden = !shell.isModal() && platform.isCursorGrabbed();
        x = hidden ? Float.NaN : (float) toX;
        y = hidden ? Float.NaN : (float) toY;
        engine.input.move(x, y);
        return shell.isModal() || holds(Key.MOUSE_LEFT);
    }

    @Override
    public boolean wheel(double notches) {
        shell.requireUsable();
        if (notches == 0 || !Double.isFinite(notches)) return wantsMouse();
        if (!wantsMouse()) return shortcuts.press(notches > 0 ? Key.WHEEL_UP : Key.WHEEL_DOWN, modifiers(Key.NONE));
        engine.input.wheel((float) notches, modifiers(Key.NONE));
        return true;
    }

    @Override
    public void composing(boolean active) {
        shell.requireUsable();
        composing = active;
    }

    @Override
    public void focusLost() {
        shell.requireUsable();
        down.clear();
        composing = false;
        engine.input.cancel();
        shell.hooks.forgetKeyNames();
    }

    /** The cursor is the game's again, so nothing is under it. */
    void hidePointerIfGrabbed() {
        if (Float.isNaN(x) || shell.isModal() || !platform.isCursorGrabbed()) return;
        pointer(Double.NaN, Double.NaN);
    }

    private boolean holds(Key key) {
        return down.contains(key) && taken.contains(key);
    }

    private boolean pressKey(Key key) {
        if (!wantsKeyboard()) return shortcuts.press(key, modifiers(key));
        queue(key, false);
        return true;
    }

    private boolean pressButton(Key button) {
        hidePointerIfGrabbed();
        boolean wanted = wantsMouse();
        // A click on the game is queued too, since it takes the focus from a text field.
        if (wanted || button == Key.MOUSE_LEFT) engine.input.button(button, true, modifiers(button));
        return wanted || shortcuts.press(button, modifiers(button));
    }

    private boolean release(Key key) {
        boolean ours = taken.remove(key);
        if (!down.remove(key)) return ours;
        // Layouts are switched by a key or a click, and no event says so.
        shell.hooks.forgetKeyNames();
        if (key == Key.MOUSE_LEFT) engine.input.button(key, false, 0);
        // A modifier is bound on its own only if it is let go with no other key pressed meanwhile.
        if (ours && key.isModifier() && key == lastPressed && engine.focus.takes(Sense.CAPTURE)) {
            engine.input.key(key, modifiers(key), '\0', false);
        }
        return ours;
    }

    private void queue(Key key, boolean repeat) {
        if (key.isModifier() || composing || (repeat && !repeats(key))) return;
        int modifiers = modifiers(key);
        engine.input.key(key, modifiers, shortcut(key, modifiers), repeat);
    }

    /** Held down, a key that opens, closes or confirms acts once. */
    private boolean repeats(Key key) {
        boolean confirms = key == Key.ENTER || key == Key.KEYPAD_ENTER || key == Key.SPACE || key == Key.PAD_A;
        boolean moves = key.compareTo(Key.TAB) >= 0 && key.compareTo(Key.DOWN) <= 0;
        boolean steers = key.compareTo(Key.PAD_UP) >= 0;
        return !confirms && (moves || steers || engine.focus.takes(Sense.TEXT));
    }

    /** A layout with no Latin letters, such as Russian, has its shortcuts at the US positions. */
    private char shortcut(Key key, int modifiers) {
        boolean command = (modifiers & (InputQueue.CONTROL | InputQueue.SUPER)) != 0;
        if (!command || (modifiers & InputQueue.ALT) != 0) return '\0';
        String printed = platform.keyName(key);
        String name = (printed.isEmpty() || printed.charAt(0) > 0x7F ? key.name() : printed).toLowerCase(Locale.ROOT);
        return name.length() == 1 && Character.isLetter(name.charAt(0)) ? name.charAt(0) : '\0';
    }

    private int modifiers(Key except) {
        int bits = 0;
        for (int i = 0; i < MODIFIERS.size(); i++) {
            Key modifier = MODIFIERS.get(i);
            if (modifier != except && down.contains(modifier)) bits |= InputQueue.modifierBit(modifier);
        }
        return bits;
    }
}
