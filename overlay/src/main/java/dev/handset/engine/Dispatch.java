package dev.handset.engine;

import dev.handset.element.Response;
import dev.handset.element.Sense;
import dev.handset.engine.InputQueue.Event;
import dev.handset.value.Key;

/**
 * Takes from the queue as much input as one frame can show: moves and typing in any amount, but only one press, release
 * or navigation key. A burst that arrives in a single slow frame thus acts as it would have at full speed.
 */
final class Dispatch {
    /** Escape or the gamepad's B was pressed, and nothing used it. */
    boolean back;

    /** Frames to leave the queue alone, because the last one may have changed what is on screen. */
    int pause;

    /** The modifiers that came with this frame's click, key or wheel; -1 if it has none. */
    int modifiers;

    /** The frame's one key, if the focused element or one around it has claimed it. */
    Key claimed = Key.NONE;

    final FrameKeys keys = new FrameKeys();

    private int pressModifiers;
    private final InputQueue queue;
    private final Pointer pointer;
    private final Focus focus;
    private final Drag drag;
    private final Wheel wheel;

    Dispatch(InputQueue queue, Pointer pointer, Focus focus, Drag drag, Wheel wheel) {
        this.drag = drag;
        this.wheel = wheel;
        this.queue = queue;
        this.pointer = pointer;
        this.focus = focus;
    }

    void run() {
        keys.clear(queue);
        queue.endSkipping();
        back = false;
        modifiers = -1;
        claimed = Key.NONE;
        if (pause > 0) {
            pause--;
            return;
        }
        for (Event event = queue.peek(); event != null; event = queue.peek()) {
            boolean decisive = isDecisive(event);
            // A drag's last move gets a frame of its own, while the button still counts as held.
            if (decisive && (keys.count() > 0 || (pointer.moved && pointer.isDown()))) return;
            queue.take();
            noteModifiers(event);
            if (handle(event)) {
                queue.recycle(event);
            } else {
                keys.events.add(event);
            }
            if (decisive) return;
        }
    }

    /** A click is told on its release, with the modifiers of its press. */
    private void noteModifiers(Event event) {
        if (event.kind == InputKind.PRESS) pressModifiers = event.modifiers;
        if (event.kind == InputKind.RELEASE) modifiers = pressModifiers;
        if (event.kind == InputKind.PRESS || event.kind == InputKind.KEY || event.kind == InputKind.WHEEL) {
            modifiers = event.modifiers;
        }
    }

    private boolean isDecisive(Event event) {
        if (event.kind == InputKind.MOVE) return false;
        if (event.kind == InputKind.CHARACTER) return !focus.takes(Sense.TEXT);
        if (event.kind == InputKind.WHEEL) return focus.takes(Sense.CAPTURE);
        if (event.kind != InputKind.KEY || focus.takes(Sense.CAPTURE) || !focus.takes(Sense.TEXT)) return true;
        return leavesText(event.key)
                || asksForMenu(event)
                || focus.claims(event.key, event.modifiers)
                || isEnter(event.key)
                || event.key == Key.ESCAPE;
    }

    /** Returns false for an event that is left to the focused element or to shortcuts. */
    private boolean handle(Event event) {
        boolean capturing = focus.takes(Sense.CAPTURE);
        if (event.kind == InputKind.MOVE) {
            pointer.move(event.x, event.y);
        } else if (event.kind == InputKind.CANCEL) {
            pointer.release(false);
        } else if (event.kind == InputKind.RELEASE) {
            if (event.key == Key.MOUSE_LEFT) pointer.release(true);
            pause = 1;
        } else if (event.kind == InputKind.PRESS && event.key == Key.MOUSE_LEFT) {
            if (drag.isCarried()) drag.drop();
            pointer.press((event.modifiers & InputQueue.SHIFT) != 0);
        } else if (capturing || event.kind == InputKind.CHARACTER) {
            return false;
        } else if (event.kind == InputKind.WHEEL) {
            wheel.turn(pointer.under(), event.y, (event.modifiers & InputQueue.SHIFT) != 0);
        } else if (event.key == Key.MOUSE_RIGHT || event.key == Key.MOUSE_MIDDLE) {
            pointer.pressOther(event.key == Key.MOUSE_RIGHT ? Response.CONTEXT : Response.MIDDLE_PRESSED);
            pause = 1;
        } else if (event.key == Key.MOUSE_4) {
            goBack();
        } else if (event.kind == InputKind.KEY) {
            return handleKey(event);
        }
        return true;
    }

    private boolean handleKey(Event event) {
        Key key = event.key;
        if ((key == Key.ESCAPE || key == Key.PAD_B) && drag.cancel()) return true;
        if (drag.isCarried() && (isEnter(key) || key == Key.SPACE || key == Key.PAD_A)) {
            drag.drop();
            return true;
        }
        if (focus.claims(key, event.modifiers)) {
            claimed = key;
            focus.byKeyboard |= !focus.takes(Sense.TEXT);
            return false;
        }
        if (asksForMenu(event) && pointer.tell(focus.node(), Response.CONTEXT)) {
            focus.byKeyboard = true;
            pause = 1;
            return true;
        }
        return focus.takes(Sense.TEXT) ? handleInText(event) : navigate(key, event.modifiers);
    }

    private static boolean asksForMenu(Event event) {
        return event.key == Key.MENU
                || event.key == Key.PAD_X
                || (event.key == Key.F10 && event.modifiers == InputQueue.SHIFT);
    }

    private boolean handleInText(Event event) {
        if (event.key == Key.PAD_B) event.key = Key.ESCAPE;
        if (isEnter(event.key) || event.key == Key.ESCAPE) pause = 1;
        boolean wanted = focus.takes(Sense.ALL_KEYS) && !event.key.isGamepad();
        return !wanted && leavesText(event.key) && navigate(event.key, event.modifiers);
    }

    private boolean navigate(Key key, int modifiers) {
        boolean wasShown = focus.byKeyboard;
        focus.byKeyboard = true;
        switch (key) {
            case TAB -> focus.step((modifiers & InputQueue.SHIFT) != 0 ? -1 : 1);
            case PAD_RIGHT_SHOULDER -> focus.step(1);
            case PAD_LEFT_SHOULDER -> focus.step(-1);
            case UP, PAD_UP -> focus.move(0, -1);
            case DOWN, PAD_DOWN -> focus.move(0, 1);
            case LEFT, PAD_LEFT -> sideways(-1);
            case RIGHT, PAD_RIGHT -> sideways(1);
            case PAGE_UP, PAD_LEFT_TRIGGER -> focus.page(-1);
            case PAGE_DOWN, PAD_RIGHT_TRIGGER -> focus.page(1);
            case ENTER, KEYPAD_ENTER, SPACE, PAD_A -> activate();
            case ESCAPE, PAD_B -> {
                focus.byKeyboard = wasShown;
                goBack();
            }
            default -> {
                focus.byKeyboard = wasShown;
                return false;
            }
        }
        return true;
    }

    private void activate() {
        if (focus.node() == null) {
            focus.step(1);
        } else {
            focus.act(Response.CLICKED | Response.ACTIVATED);
            pause = 1;
        }
    }

    private void sideways(int direction) {
        if (focus.takes(Sense.ADJUST)) {
            Node node = focus.node();
            focus.act((direction < 0) != (node != null && node.flipped) ? Response.DECREASE : Response.INCREASE);
        } else {
            focus.move(direction, 0);
        }
    }

    void goBack() {
        back = !focus.dismissModal();
        pause = 1;
    }

    private static boolean leavesText(Key key) {
        boolean vertical = key == Key.UP || key == Key.DOWN || key == Key.PAGE_UP || key == Key.PAGE_DOWN;
        return key == Key.TAB || key.isGamepad() || vertical;
    }

    private static boolean isEnter(Key key) {
        return key == Key.ENTER || key == Key.KEYPAD_ENTER;
    }
}
