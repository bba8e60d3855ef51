package dev.handset.ui;

import dev.handset.element.Keystrokes;
import dev.handset.element.Response;
import dev.handset.text.Boundaries;
import dev.handset.value.Key;

/** What each key does in a text editor. */
final class EditorKeys {
    private EditorKeys() {}

    /** Returns {@link Response#SUBMITTED}, {@link Response#CANCELLED} or neither. */
    static int apply(Ui ui, TextEditor editor, Keystrokes keys) {
        int flags = 0;
        for (int i = 0; i < keys.count(); i++) {
            boolean shift = keys.holds(i, Key.LEFT_SHIFT);
            if (keys.codePoint(i) != 0) {
                editor.type(keys.codePoint(i));
            } else if (keys.shortcut(i) != 0) {
                shortcut(ui, editor, keys.shortcut(i), shift);
            } else {
                boolean byWord = keys.holds(i, Key.LEFT_CONTROL) || keys.holds(i, Key.LEFT_ALT);
                flags |= press(editor, keys.key(i), shift, byWord);
            }
        }
        return flags;
    }

    static int press(TextEditor editor, Key key, boolean shift, boolean byWord) {
        String text = editor.text();
        int caret = editor.caret();
        boolean collapse = editor.selectionStart() != editor.selectionEnd() && !shift && !byWord;
        switch (key) {
            case LEFT -> editor.moveTo(collapse ? editor.selectionStart() : before(text, caret, byWord), shift);
            case RIGHT -> {
                if (caret == text.length() && !collapse) {
                    editor.view.acceptCompletion();
                } else {
                    editor.moveTo(collapse ? editor.selectionEnd() : after(text, caret, byWord), shift);
                }
            }
            case HOME -> editor.moveTo(0, shift);
            case END -> editor.moveTo(text.length(), shift);
            case BACKSPACE -> editor.deleteTowards(before(text, caret, byWord));
            case DELETE -> editor.deleteTowards(after(text, caret, byWord));
            case ENTER, KEYPAD_ENTER -> {
                return Response.SUBMITTED;
            }
            case ESCAPE -> {
                return Response.CANCELLED;
            }
            default -> {}
        }
        return 0;
    }

    private static void shortcut(Ui ui, TextEditor editor, char letter, boolean shift) {
        int start = editor.selectionStart();
        int end = editor.selectionEnd();
        if ((letter == 'c' || letter == 'x') && start != end) {
            ui.setClipboard(editor.text().substring(start, end));
        }
        if (letter == 'x') editor.deleteTowards(editor.caret());
        if (letter == 'v' && !ui.clipboard().isEmpty()) editor.replace(start, end, ui.clipboard());
        if (letter == 'a') editor.select(0, editor.text().length());
        if (letter == 'z' && !shift) editor.undo();
        if (letter == 'y' || (letter == 'z' && shift)) editor.redo();
    }

    private static int before(String text, int caret, boolean byWord) {
        return byWord ? Boundaries.previousWord(text, caret) : Boundaries.previousGrapheme(text, caret);
    }

    private static int after(String text, int caret, boolean byWord) {
        return byWord ? Boundaries.nextWord(text, caret) : Boundaries.nextGrapheme(text, caret);
    }
}
