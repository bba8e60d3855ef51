package dev.handset.inspector;

import dev.handset.input.Input;
import dev.handset.input.Platform;
import dev.handset.shell.InputTap;
import dev.handset.shell.Shell;
import dev.handset.value.Key;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.Queue;
import java.util.Set;

/**
 * Takes the inspector's share of the input and passes the rest on. Open, it keeps the whole mouse from the game, and the
 * keyboard while the filter is typed in. A release always follows its press.
 */
final class Tap implements InputTap {
    private static final int MAX_EVENTS = 1024;
    private static final int MAX_PASTE = 200;

    /** What happened, with the pointer's place at that time. */
    record Event(Kind kind, Key key, float amount, float x, float y) {}

    enum Kind {
        PRESS,
        RELEASE,
        CHARACTER,
        WHEEL,
        PICK,
        CANCEL
    }

    final Queue<Event> events = new ArrayDeque<>();

    /** The inspector's window and its text field, as last drawn. */
    Area window = Area.NONE;

    Area field = Area.NONE;

    /** Whether the next click outside the window chooses a widget. */
    boolean picking;

    boolean typing;
    float x = Float.NaN;
    float y = Float.NaN;

    private final Shell shell;
    private final Platform platform;
    private final Input next;
    private final Set<Key> down = EnumSet.noneOf(Key.class);

    /** The keys whose last press was the inspector's, and those that went to the overlay but not to the game. */
    private final Set<Key> own = EnumSet.noneOf(Key.class);

    private final Set<Key> withheld = EnumSet.noneOf(Key.class);
    private Key lastPressed = Key.NONE;
    private boolean composing;
    private boolean open;

    Tap(Shell shell, Platform platform) {
        this.shell = shell;
        this.platform = platform;
        next = shell.input();
    }

    boolean isOpen() {
        return open;
    }

    void setOpen(boolean wanted) {
        if (open == wanted) return;
        open = wanted;
        picking = typing = false;
        events.clear();
        queue(Kind.CANCEL, Key.NONE, 0);
    }

    /** Whether the pointer is the inspector's, and hidden from the overlay. A drag stays with the side that began it. */
    boolean hasPointer() {
        if (!open) return false;
        return down.contains(Key.MOUSE_LEFT) ? own.contains(Key.MOUSE_LEFT) : picking || window.contains(x, y);
    }

    @Override
    public boolean wantsMouse() {
        return open;
    }

    @Override
    public boolean wantsKeyboard() {
        return typing;
    }

    @Override
    public boolean key(Key key, boolean isDown) {
        shell.requireUsable();
        if (!isDown) return release(key);
        lastPressed = key;
        if (key == Key.NONE) return next.key(key, true);
        if (down.contains(key)) return own.contains(key) || next.key(key, true) || withheld.contains(key);
        boolean ours = open && (key.isMouse() ? pressButton(key) : pressKey(key));
        down.add(key);
        mark(own, key, ours);
        mark(withheld, key, open && key.isMouse());
        return ours || next.key(key, true) || withheld.contains(key);
    }

    @Override
    public boolean character(int codePoint) {
        shell.requireUsable();
        boolean heldByOthers = down.contains(lastPressed) && !own.contains(lastPressed) && !lastPressed.isModifier();
        if (!typing || heldByOthers) return next.character(codePoint);
        type(codePoint);
        return true;
    }

    @Override
    public boolean pointer(double toX, double toY) {
        shell.requireUsable();
        x = (float) toX;
        y = (float) toY;
        return (hasPointer() ? next.pointer(Double.NaN, Double.NaN) : next.pointer(toX, toY)) || open;
    }

    @Override
    public boolean wheel(double notches) {
        shell.requireUsable();
        if (!open || !window.contains(x, y)) return next.wheel(notches) || open;
        if (Double.isFinite(notches)) queue(Kind.WHEEL, Key.NONE, (float) notches);
        return true;
    }

    @Override
    public void composing(boolean active) {
        next.composing(active);
        composing = active;
    }

    @Override
    public void focusLost() {
        next.focusLost();
        down.clear();
        composing = false;
        events.clear();
        queue(Kind.CANCEL, Key.NONE, 0);
    }

    private boolean pressButton(Key button) {
        boolean inside = window.contains(x, y);
        if (!inside && (button == Key.MOUSE_MIDDLE || (picking && button == Key.MOUSE_LEFT))) {
            picking = false;
            queue(Kind.PICK, button, 0);
            return true;
        }
        if (button != Key.MOUSE_LEFT) return inside;
        typing = inside && field.contains(x, y);
        queue(inside ? Kind.PRESS : Kind.CANCEL, button, 0);
        return inside;
    }

    private boolean pressKey(Key key) {
        if (picking && key == Key.ESCAPE) {
            picking = false;
            return true;
        }
        boolean function = key.compareTo(Key.F1) >= 0 && key.compareTo(Key.F15) <= 0;
        if (!typing || function || key.isGamepad()) return false;
        if (composing) return true;
        if (key == Key.ESCAPE || key == Key.ENTER || key == Key.KEYPAD_ENTER || key == Key.TAB) {
            typing = false;
        } else if (key == Key.V && isCommandHeld()) {
            // imgui-java has one clipboard callback for all contexts, so ours would replace the host's.
            platform.clipboard().codePoints().limit(MAX_PASTE).forEach(this::type);
        } else {
            queue(Kind.PRESS, key, 0);
        }
        return true;
    }

    private boolean isCommandHeld() {
        boolean control = down.contains(Key.LEFT_CONTROL) || down.contains(Key.RIGHT_CONTROL);
        boolean alt = down.contains(Key.LEFT_ALT) || down.contains(Key.RIGHT_ALT);
        return (control && !alt) || down.contains(Key.LEFT_SUPER) || down.contains(Key.RIGHT_SUPER);
    }

    private boolean release(Key key) {
        down.remove(key);
        boolean kept = withheld.remove(key);
        if (!own.remove(key)) return next.key(key, false) || kept;
        queue(Kind.RELEASE, key, 0);
        return true;
    }

    /** ImGui's characters have 16 bits. */
    private void type(int codePoint) {
        if (Character.isBmpCodePoint(codePoint) && !Character.isISOControl(codePoint)) {
            queue(Kind.CHARACTER, Key.NONE, codePoint);
        }
    }

    private void queue(Kind kind, Key key, float amount) {
        if (!open) return;
        // Nothing is drawn in a window with no area, so nothing drains the queue there.
        if (events.size() == MAX_EVENTS) {
            events.clear();
            events.add(new Event(Kind.CANCEL, Key.NONE, 0, x, y));
        }
        events.add(new Event(kind, key, amount, x, y));
    }

    private static void mark(Set<Key> keys, Key key, boolean member) {
        if (member) {
            keys.add(key);
        } else {
            keys.remove(key);
        }
    }
}
