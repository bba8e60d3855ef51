package dev.handset.ui;

import dev.handset.text.Boundaries;
import dev.handset.text.Caret;

/** What the pointer does in a text editor: one click places the caret, two take a word, three a paragraph. */
final class EditorPointer {
    private final TextEditor editor;
    private int clicks;

    /** What the press selected. Dragging adds to it in the same steps. */
    private int anchorStart;

    private int anchorEnd;

    EditorPointer(TextEditor editor) {
        this.editor = editor;
    }

    void press(int caret, int clickCount, boolean extend) {
        clicks = extend ? 1 : clickCount;
        anchorStart = extend ? editor.anchor() : startAround(caret);
        anchorEnd = extend ? editor.anchor() : endAround(caret);
        drag(caret);
    }

    void drag(int caret) {
        if (clicks == 0) return;
        if (clicks == 1) {
            editor.place(anchorStart, caret);
        } else if (startAround(caret) < anchorStart) {
            editor.place(anchorEnd, Caret.before(startAround(caret)));
        } else {
            editor.place(anchorStart, Caret.behind(Math.max(anchorEnd, endAround(caret))));
        }
    }

    void release() {
        clicks = 0;
    }

    /** A right click keeps a selection that it falls into. */
    void aimMenu(int caret) {
        int index = Caret.index(caret);
        if (index < editor.selectionStart() || index > editor.selectionEnd()) editor.moveTo(caret, false);
    }

    private int startAround(int caret) {
        if (clicks == 1) return Caret.index(caret);
        if (takesAll()) return 0;
        CharSequence text = editor.document.characters();
        return clicks == 2
                ? Boundaries.wordStart(text, under(caret))
                : Boundaries.paragraphStart(text, Caret.index(caret));
    }

    private int endAround(int caret) {
        if (clicks == 1) return Caret.index(caret);
        if (takesAll()) return editor.length();
        CharSequence text = editor.document.characters();
        return clicks == 2
                ? Boundaries.wordEnd(text, under(caret))
                : Boundaries.nextParagraph(text, Caret.index(caret));
    }

    private boolean takesAll() {
        return editor.password || (clicks > 2 && !editor.document.isMultiline());
    }

    /** The character that was clicked; beyond the end of a paragraph, its last. */
    private int under(int caret) {
        CharSequence text = editor.document.characters();
        int index = Caret.character(caret);
        boolean pastEnd = index >= text.length() || text.charAt(index) == '\n' || text.charAt(index) == '\r';
        return pastEnd && index > 0 && text.charAt(index - 1) != '\n' ? index - 1 : index;
    }
}
