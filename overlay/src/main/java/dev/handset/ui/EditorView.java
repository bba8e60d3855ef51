package dev.handset.ui;

import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.text.Boundaries;
import dev.handset.theme.Channel;

/** Shows a focused editor, scrolled so that its caret is in view, and places the caret by pointer. */
final class EditorView implements Painter {
    private static final TextStyle STYLE = TextStyle.BODY;
    private static final float CARET_WIDTH = 1.5f;

    /** Whether the gamepad's keyboard is open for it. */
    boolean keyboardOpen;

    boolean keyboardShifted;
    boolean wantsFocus;

    private final TextEditor editor;
    private String hint = "";
    private boolean hintCompletes;
    private int errorStart;
    private int errorEnd;
    private boolean dragSelects;

    private float scroll;
    private float textWidth;
    private float caretX;
    private float selectionLeft;
    private float selectionRight;
    private float errorLeft;
    private float errorRight;

    EditorView(TextEditor editor) {
        this.editor = editor;
    }

    void clearNotes() {
        setHint("");
        markError(0, 0);
    }

    void setHint(String text) {
        hint = text;
        hintCompletes = false;
    }

    /** A hint that the right arrow accepts. */
    void setCompletion(String rest) {
        hint = rest;
        hintCompletes = true;
    }

    void acceptCompletion() {
        int end = editor.text().length();
        if (hintCompletes) editor.replace(end, end, hint);
    }

    void markError(int start, int end) {
        errorStart = Math.max(0, Math.min(start, editor.text().length()));
        errorEnd = Math.max(errorStart, Math.min(end, editor.text().length()));
    }

    /** Declares the line of text. {@code response} is that of the field around it. */
    void declare(Ui ui, int response, float pointerX) {
        String text = editor.text();
        if (Response.has(response, Response.DOUBLE_PRESSED)) {
            int end = Boundaries.nextWord(text, indexAt(ui, pointerX));
            editor.select(Boundaries.previousWord(text, end), end);
            dragSelects = false;
        } else if (Response.has(response, Response.PRESSED)) {
            editor.moveTo(indexAt(ui, pointerX), false);
            dragSelects = true;
        } else if (Response.has(response, Response.HELD) && dragSelects && !Float.isNaN(pointerX)) {
            editor.moveTo(indexAt(ui, pointerX), true);
        }
        textWidth = xOf(ui, text.length());
        caretX = xOf(ui, editor.caret());
        selectionLeft = xOf(ui, editor.selectionStart());
        selectionRight = xOf(ui, editor.selectionEnd());
        errorLeft = xOf(ui, errorStart);
        errorRight = xOf(ui, errorEnd);
        try (Box line = ui.weight(1)
                .minWidth(Math.min(44, textWidth + 4))
                .height(22)
                .clip()
                .key("line")
                .leaf()) {
            line.paint(this);
        }
    }

    @Override
    public void paint(Canvas canvas) {
        float room = canvas.width() - CARET_WIDTH;
        scroll = Math.max(0, Math.min(Math.max(caretX - room, Math.min(scroll, caretX)), textWidth - room));
        float middle = canvas.height() / 2;
        int accent = canvas.theme().argb(Channel.SYSTEM);
        canvas.fill(
                selectionLeft - scroll,
                2,
                selectionRight - selectionLeft,
                canvas.height() - 4,
                2,
                Argb.fade(accent, 0.4f));
        canvas.text(editor.text(), -scroll, middle, STYLE, canvas.ink());
        if (canvas.textWidth(hint, STYLE) <= canvas.width() - textWidth) {
            canvas.text(hint, textWidth, middle, STYLE, canvas.theme().dimText());
        }
        int alarm = Palette.color(Notice.Level.ERROR, canvas.theme());
        canvas.fill(errorLeft - scroll, canvas.height() - 2, errorRight - errorLeft, 2, 1, alarm);
        canvas.fill(caretX - scroll, 2, CARET_WIDTH, canvas.height() - 4, 0, accent);
    }

    private float xOf(Ui ui, int index) {
        return ui.textWidth(editor.text(), 0, index, STYLE);
    }

    private int indexAt(Ui ui, float x) {
        int low = 0;
        int high = editor.text().length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if ((xOf(ui, middle) + xOf(ui, middle + 1)) / 2 < x + scroll) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
