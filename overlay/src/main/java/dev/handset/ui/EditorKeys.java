package dev.handset.ui;

import dev.handset.editing.Galley;
import dev.handset.editing.Moves;
import dev.handset.element.Keystrokes;
import dev.handset.element.Response;
import dev.handset.engine.InputQueue;
import dev.handset.text.Boundaries;
import dev.handset.text.Caret;
import dev.handset.value.Key;

/** What each key does in a text editor. The conventions of Windows, Linux and macOS all hold, on every system. */
final class EditorKeys {
    private static final int BY_WORD = InputQueue.CONTROL | InputQueue.ALT;
    private static final int COMMAND = InputQueue.CONTROL | InputQueue.SUPER;

    private EditorKeys() {}

    /** Returns {@link Response#SUBMITTED}, {@link Response#CANCELLED} or neither. */
    static int apply(Ui ui, TextEditor editor, Keystrokes keys) {
        int flags = 0;
        for (int i = 0; i < keys.count(); i++) {
            if (keys.codePoint(i) != 0) {
                editor.type(keys.codePoint(i));
            } else if (keys.shortcut(i) != 0) {
                shortcut(ui, editor, keys.shortcut(i), keys.holds(i, Key.LEFT_SHIFT));
            } else {
                flags |= press(ui, editor, keys.key(i), InputQueue.modifierBits(keys, i));
            }
        }
        return flags;
    }

    /** {@code modifiers} are {@link InputQueue}'s bits. */
    static int press(Ui ui, TextEditor editor, Key key, int modifiers) {
        boolean shift = (modifiers & InputQueue.SHIFT) != 0;
        switch (key) {
            case LEFT -> sideways(editor, -1, modifiers);
            case RIGHT -> sideways(editor, 1, modifiers);
            case UP -> vertically(editor, -1, modifiers);
            case DOWN -> vertically(editor, 1, modifiers);
            case PAGE_UP -> editor.view.page(-1, shift);
            case PAGE_DOWN -> editor.view.page(1, shift);
            case HOME -> editor.moveTo(edge(editor, false, (modifiers & COMMAND) != 0), shift);
            case END -> editor.moveTo(edge(editor, true, (modifiers & COMMAND) != 0), shift);
            case BACKSPACE ->
                editor.deleteTowards(
                        (modifiers & ~InputQueue.SHIFT) == 0 && !editor.password
                                ? Boundaries.erasedFrom(editor.document.characters(), editor.caret())
                                : reach(editor, false, modifiers));
            case DELETE -> {
                if (modifiers == InputQueue.SHIFT && editor.canCopy()) perform(ui, editor, EditMenu.Choice.CUT);
                else editor.deleteTowards(reach(editor, true, modifiers));
            }
            case INSERT -> {
                if (modifiers == InputQueue.SHIFT) perform(ui, editor, EditMenu.Choice.PASTE);
                if (modifiers == InputQueue.CONTROL) perform(ui, editor, EditMenu.Choice.COPY);
            }
            case ENTER, KEYPAD_ENTER -> {
                if (!editor.document.isMultiline() || (modifiers & COMMAND) != 0) return Response.SUBMITTED;
                editor.type('\n');
            }
            case ESCAPE -> {
                return Response.CANCELLED;
            }
            default -> {}
        }
        return 0;
    }

    static void perform(Ui ui, TextEditor editor, EditMenu.Choice choice) {
        switch (choice) {
            case COPY, CUT -> {
                if (!editor.canCopy()) return;
                ui.setClipboard(editor.document.text(editor.selectionStart(), editor.selectionEnd()));
                if (choice == EditMenu.Choice.CUT) editor.deleteTowards(editor.caret());
            }
            case PASTE -> editor.paste(ui.clipboard());
            case SELECT_ALL -> editor.view.selectAll();
            case UNDO -> editor.undo();
            default -> {}
        }
    }

    private static void shortcut(Ui ui, TextEditor editor, char letter, boolean shift) {
        if (letter == 'c') perform(ui, editor, EditMenu.Choice.COPY);
        if (letter == 'x') perform(ui, editor, EditMenu.Choice.CUT);
        if (letter == 'v') perform(ui, editor, EditMenu.Choice.PASTE);
        if (letter == 'a') perform(ui, editor, EditMenu.Choice.SELECT_ALL);
        if (letter == 'z' && !shift) editor.undo();
        if (letter == 'y' || (letter == 'z' && shift)) editor.redo();
    }

    private static void sideways(TextEditor editor, int direction, int modifiers) {
        Galley galley = editor.view.galley();
        boolean shift = (modifiers & InputQueue.SHIFT) != 0;
        boolean leftwards = editor.view.readsLeftwards();
        boolean forwards = (direction > 0) != leftwards;
        if (modifiers == 0 && editor.selectionStart() != editor.selectionEnd()) {
            editor.moveTo(Caret.at(forwards ? editor.selectionEnd() : editor.selectionStart()), false);
        } else if (forwards && !shift && editor.caret() == editor.length() && editor.view.acceptCompletion()) {
            return;
        } else if ((modifiers & ~InputQueue.SHIFT) != 0) {
            int index = reach(editor, forwards, modifiers);
            editor.moveTo(forwards ? Caret.behind(index) : Caret.before(index), shift);
        } else {
            editor.moveTo(Moves.sideways(galley, editor.packedCaret(), direction, leftwards), shift);
        }
        editor.view.keepReading(leftwards);
    }

    private static void vertically(TextEditor editor, int direction, int modifiers) {
        if (!editor.document.isMultiline()) return;
        boolean shift = (modifiers & InputQueue.SHIFT) != 0;
        CharSequence text = editor.document.characters();
        if ((modifiers & InputQueue.SUPER) != 0) {
            editor.moveTo(edge(editor, direction > 0, true), shift);
        } else if ((modifiers & BY_WORD) == 0) {
            editor.view.moveLines(direction, shift);
        } else if (direction > 0) {
            editor.moveTo(Caret.at(Boundaries.nextParagraph(text, editor.caret())), shift);
        } else {
            editor.moveTo(Caret.at(Boundaries.paragraphStart(text, Math.max(0, editor.caret() - 1))), shift);
        }
    }

    /** How far a move or a deletion goes in the order of reading. A password has no words to give away. */
    private static int reach(TextEditor editor, boolean forwards, int modifiers) {
        CharSequence text = editor.document.characters();
        int caret = editor.caret();
        if ((modifiers & InputQueue.SUPER) != 0 || (editor.password && (modifiers & BY_WORD) != 0)) {
            return Caret.index(edge(editor, forwards, false));
        }
        if ((modifiers & BY_WORD) != 0) {
            return forwards ? Boundaries.nextWord(text, caret) : Boundaries.previousWord(text, caret);
        }
        return forwards ? Boundaries.nextGrapheme(text, caret) : Boundaries.previousGrapheme(text, caret);
    }

    /** The caret at one end of the line, or of the whole text. */
    private static int edge(TextEditor editor, boolean end, boolean ofText) {
        if (ofText) return Caret.at(end ? editor.length() : 0);
        Galley galley = editor.view.galley();
        return end ? Moves.lineEnd(galley, editor.packedCaret()) : Moves.lineStart(galley, editor.packedCaret());
    }
}
