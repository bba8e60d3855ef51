package dev.handset.kit;

import dev.handset.element.Keystrokes;
import dev.handset.element.Response;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import dev.handset.value.Key;

/** The desktop's conventions for moving through rows and selecting them, and their match on a gamepad. */
final class RowInput {
    private final Items<?> items;
    private final RowSelection<?> selection;

    /** A gamepad has no Control: once Y has marked a row, moving leaves the selection alone. */
    private boolean marking;

    /** A press on a selected row may begin a drag of them all, so the others are dropped only when it proves a click. */
    private boolean narrowing;

    /** Enter is claimed, so that it also works over the game. It waits here for the current row. */
    private boolean entered;

    RowInput(Items<?> items, RowSelection<?> selection) {
        this.items = items;
        this.selection = selection;
    }

    /** The first key of this frame that came to an element. */
    static Key keyOf(Box box) {
        Keystrokes keys = box.keystrokes();
        return keys.count() == 0 ? Key.NONE : keys.key(0);
    }

    /** Claims the arrow, and the d-pad's, that points along the direction of reading, or against it. */
    static void claimSideways(Box box, boolean forwards) {
        boolean right = forwards != box.isMirrored();
        box.claim(right ? Key.RIGHT : Key.LEFT);
        box.claim(right ? Key.PAD_RIGHT : Key.PAD_LEFT);
    }

    /** 1 for a key along the direction of reading, -1 for one against it, else 0. */
    static int sideways(Box box, Key key) {
        int right = key == Key.RIGHT || key == Key.PAD_RIGHT ? 1 : key == Key.LEFT || key == Key.PAD_LEFT ? -1 : 0;
        return box.isMirrored() ? -right : right;
    }

    /** Claims what picks a thing up, and while it is {@code held}, what puts it down or back. */
    static void claimGrab(Box box, boolean held) {
        box.claim(Key.SPACE);
        box.claim(Key.PAD_Y);
        if (!held) return;
        box.claim(Key.ENTER);
        box.claim(Key.KEYPAD_ENTER);
        box.claim(Key.PAD_A);
        box.claim(Key.ESCAPE);
        box.claim(Key.PAD_B);
    }

    static boolean grabs(Key key) {
        return key == Key.SPACE || key == Key.PAD_Y || key == Key.ENTER || key == Key.KEYPAD_ENTER || key == Key.PAD_A;
    }

    static boolean cancels(Key key) {
        return key == Key.ESCAPE || key == Key.PAD_B;
    }

    /** Claims the keys that lead to the rows before, or to those after. */
    static void claimSteps(Box list, boolean down) {
        list.claim(down ? Key.DOWN : Key.UP);
        list.claim(down ? Key.PAD_DOWN : Key.PAD_UP);
        list.claim(down ? Key.PAGE_DOWN : Key.PAGE_UP);
        list.claim(down ? Key.PAD_RIGHT_TRIGGER : Key.PAD_LEFT_TRIGGER);
        list.claim(down ? Key.END : Key.HOME);
    }

    /** The row that a key leads to from the current one, or -1 if it is no such key. */
    int target(Key key, int page) {
        int step = switch (key) {
            case UP, PAD_UP -> -1;
            case DOWN, PAD_DOWN -> 1;
            case PAGE_UP, PAD_LEFT_TRIGGER -> -page;
            case PAGE_DOWN, PAD_RIGHT_TRIGGER -> page;
            case HOME -> -items.count();
            case END -> items.count();
            default -> 0;
        };
        return step == 0 ? -1 : Math.max(0, Math.min(items.count() - 1, selection.current + step));
    }

    void claim(Box list, Ui ui) {
        list.claim(Key.ENTER);
        list.claim(Key.KEYPAD_ENTER);
        if (selection.current > 0) claimSteps(list, false);
        if (selection.current < items.count() - 1) claimSteps(list, true);
        if (selection.mode == SelectionMode.NONE) return;
        // After a mere click on a row, Space still belongs to the game.
        if (ui.frame().isByKeyboard()) list.claim(Key.SPACE);
        list.claim(Key.LEFT_CONTROL, Key.SPACE);
        if (selection.mode != SelectionMode.MULTIPLE) return;
        list.claim(Key.PAD_Y);
        Key all = ui.keyName(Key.Q).equals("A") ? Key.Q : Key.A;
        list.claim(Key.LEFT_CONTROL, all);
        list.claim(Key.LEFT_SUPER, all);
    }

    /** Returns whether the key was one for the current row. */
    boolean press(Key key, Frame frame, int page) {
        if (key == Key.NONE) return false;
        int target = target(key, page);
        marking &= key.isGamepad() && selection.size() > 0;
        if (key == Key.ENTER || key == Key.KEYPAD_ENTER) {
            entered = true;
            frame.pauseInput();
        } else if (key == Key.PAD_Y) {
            selection.choose(selection.current, false, marking);
            marking = true;
        } else if (key == Key.SPACE) {
            selection.choose(selection.current, frame.holds(Key.LEFT_SHIFT), holdsControl(frame));
        } else if (target < 0) {
            return false;
        } else {
            goTo(target, key, frame);
        }
        return true;
    }

    /** Moves to a row by a key. The selection follows, unless the player keeps it. */
    void goTo(int row, Key key, Frame frame) {
        boolean shift = frame.holds(Key.LEFT_SHIFT);
        if ((marking && key.isGamepad()) || (holdsControl(frame) && !shift)) {
            selection.moveTo(row);
        } else {
            selection.choose(row, shift, holdsControl(frame));
        }
    }

    void shortcuts(Keystrokes keys) {
        for (int i = 0; i < keys.count(); i++) {
            if (keys.shortcut(i) == 'a' && selection.mode == SelectionMode.MULTIPLE) selection.selectAll();
        }
    }

    /** Takes what happened to a row, and returns whether that activates it. */
    boolean respond(int row, int happened, Frame frame) {
        int response = entered && row == selection.current ? happened | Response.ACTIVATED : happened;
        entered &= row != selection.current;
        boolean shift = frame.holds(Key.LEFT_SHIFT);
        boolean control = holdsControl(frame);
        boolean selected = selection.contains(items.id(row));
        if (Response.has(response, Response.PRESSED)) {
            marking = false;
            narrowing = selected && !shift && !control;
            if (!narrowing) selection.choose(row, shift, control);
            selection.moveTo(row);
            return Response.has(response, Response.DOUBLE_PRESSED) && !shift && !control;
        }
        if (Response.has(response, Response.CONTEXT | Response.ACTIVATED)) {
            if (!selected) selection.choose(row, false, false);
            selection.moveTo(row);
        } else if (Response.has(response, Response.CLICKED) && narrowing) {
            selection.choose(row, false, false);
        }
        return Response.has(response, Response.ACTIVATED);
    }

    private static boolean holdsControl(Frame frame) {
        return frame.holds(Key.LEFT_CONTROL) || frame.holds(Key.LEFT_SUPER);
    }
}
