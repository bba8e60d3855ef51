package dev.handset.inspector;

import dev.handset.engine.InputQueue;
import dev.handset.input.Input;
import dev.handset.routing.Gate;
import dev.handset.routing.InputTap;
import dev.handset.value.Key;
import java.util.EnumSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Takes the inspector's share of the input and passes the rest on. Open, it keeps the whole mouse from the game, and the
 * keyboard while the filter is typed in. A release always follows its press. Events come under the gate's lock, on any
 * thread; the rest is the drawing thread's.
 */
final class Tap implements InputTap {
    private static final int MAX_EVENTS = 1024;

    /** What happened, with the pointer's place at that time. */
    record Event(Kind kind, Key key, float amount, float x, float y) {}

    enum Kind {
        PRESS,
        RELEASE,
        CHARACTER,
        PASTE,
        WHEEL,
        PICK,
        CANCEL
    }

    final Queue<Event> events = new ConcurrentLinkedQueue<>();

    /** The inspector's window and its text field, as last drawn. */
    volatile Area window = Area.NONE;

    volatile Area field = Area.NONE;

    /** Whether the next click outside the window chooses a widget. */
    volatile boolean picking;

    volatile boolean typing;
    volatile float x = Float.NaN;
    volatile float y = Float.NaN;

    private final Gate gate;
    private final Input next;
    private final Set<Key> down = EnumSet.noneOf(Key.class);

    /** The keys whose last press was the inspector's, and those that went to the overlay but not to the game. */
    private final Set<Key> own = EnumSet.noneOf(Key.class);

    private final Set<Key> withheld = EnumSet.noneOf(Key.class);
    private Key lastPressed = Key.NONE;
    private boolean composing;
    private volatile boolean open;

    /** Whose the drag is, while the left button is down. */
    private volatile Drag drag = Drag.NONE;

    private enum Drag {
        NONE,
        OWN,
        OTHERS
    }

    Tap(Gate gate) {
        this.gate = gate;
        next = gate.behindTap();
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
        if (!wantsMouse()) return false;
        return drag != Drag.NONE ? drag == Drag.OWN : picking || window.contains(x, y);
    }

    @Override
    public boolean wantsMouse() {
        return open && gate.isVisible();
    }

    @Override
    public boolean wantsKeyboard() {
        return typing && gate.isVisible();
    }

    @Override
    public boolean hides(Key key) {
        return down.contains(key) && (own.contains(key) || withheld.contains(key));
    }

    @Override
    public boolean hidesAny(boolean mouse) {
        if (own.isEmpty() && withheld.isEmpty()) return false;
        return down.stream().anyMatch(key -> key.isMouse() == mouse && hides(key));
    }

    @Override
    public boolean key(Key key, boolean isDown) {
        if (!isDown) return release(key);
        lastPressed = key;
        if (key == Key.NONE) return next.key(key, true);
        if (down.contains(key)) return own.contains(key) || next.key(key, true) || withheld.contains(key);
        boolean ours = wantsMouse() && (key.isMouse() ? pressButton(key) : pressKey(key));
        down.add(key);
        mark(own, key, ours);
        mark(withheld, key, wantsMouse() && key.isMouse());
        if (key == Key.MOUSE_LEFT) drag = ours ? Drag.OWN : Drag.OTHERS;
        return ours || next.key(key, true) || withheld.contains(key);
    }

    @Override
    public boolean character(int codePoint) {
        boolean heldByOthers = down.contains(lastPressed) && !own.contains(lastPressed) && !lastPressed.isModifier();
        if (!wantsKeyboard() || heldByOthers) return next.character(codePoint);
        queue(Kind.CHARACTER, Key.NONE, codePoint);
        return true;
    }

    @Override
    public boolean pointer(double toX, double toY) {
        x = (float) toX;
        y = (float) toY;
        return (hasPointer() ? next.pointer(Double.NaN, Double.NaN) : next.pointer(toX, toY)) || wantsMouse();
    }

    @Override
    public boolean wheel(double notches) {
        if (!wantsMouse() || !window.contains(x, y)) return next.wheel(notches) || wantsMouse();
        if (Double.isFinite(notches)) queue(Kind.WHEEL, Key.NONE, (float) notches);
        return true;
    }

    @Override
    public boolean wheelSideways(double notches) {
        return (wantsMouse() && window.contains(x, y)) || next.wheelSideways(notches) || wantsMouse();
    }

    @Override
    public void composing(boolean active) {
        next.composing(active);
        composing = active;
    }

    @Override
    public void composing(String unfinished, int caret) {
        next.composing(typing ? "" : unfinished, caret);
        composing = !unfinished.isEmpty();
    }

    @Override
    public void focusLost() {
        next.focusLost();
        down.clear();
        drag = Drag.NONE;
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
            queue(Kind.PASTE, key, 0);
        } else {
            queue(Kind.PRESS, key, 0);
        }
        return true;
    }

    private boolean isCommandHeld() {
        boolean control = holds(Key.LEFT_CONTROL, Key.RIGHT_CONTROL) && !holds(Key.LEFT_ALT, Key.RIGHT_ALT);
        return control || holds(Key.LEFT_SUPER, Key.RIGHT_SUPER);
    }

    private boolean holds(Key left, Key right) {
        return down.contains(left) || down.contains(right) || (gate.modifiers() & InputQueue.modifierBit(left)) != 0;
    }

    private boolean release(Key key) {
        down.remove(key);
        if (key == Key.MOUSE_LEFT) drag = Drag.NONE;
        boolean kept = withheld.remove(key);
        if (!own.remove(key)) return next.key(key, false) || kept;
        queue(Kind.RELEASE, key, 0);
        return true;
    }

    private void queue(Kind kind, Key key, float amount) {
        if (!open) return;
        // Nothing is drawn in a window with no area, so nothing drains the queue there.
        if (events.size() >= MAX_EVENTS) {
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
