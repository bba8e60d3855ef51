package dev.handset.ui;

import dev.handset.editing.Galley;
import dev.handset.editing.Moves;
import dev.handset.element.Response;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.engine.Pointer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of an editor that depends on where it is shown: its layout, its notes, and what is open over it. */
final class EditorView {
    /** Whether the gamepad's keyboard is open for it. */
    boolean keyboardOpen;

    boolean keyboardShifted;
    boolean menuOpen;
    boolean wantsFocus;

    String hint = "";

    /** Its label, which shows for as long as nothing is typed. */
    String placeholder = "";

    int errorStart;
    int errorEnd;

    private final TextEditor editor;
    private final EditorPointer pointer;
    private @Nullable EditorBody body;
    private boolean hintCompletes;
    private String mask = "";
    private int maskedRevision;

    /** The column that up and down keep to, in pixels; NaN after any other move. */
    private float goalX = Float.NaN;

    private boolean reveal;
    private boolean keepsReading;
    private boolean leftwards;

    EditorView(TextEditor editor) {
        this.editor = editor;
        pointer = new EditorPointer(editor);
    }

    /** Readies it to be shown in an element. This comes before any input. */
    EditorBody prepare(Engine engine, Node field, boolean editing) {
        if (body == null || body.galley.typesetter != engine.typesetter) body = new EditorBody(engine, editor);
        body.prepare(field, editing);
        return body;
    }

    Galley galley() {
        return body().galley;
    }

    /** The text, or a password's bullets. */
    String shownText() {
        if (!editor.password) return editor.text();
        if (maskedRevision != editor.document.revision()) {
            maskedRevision = editor.document.revision();
            StringBuilder bullets = new StringBuilder();
            Galley.mask(editor.document.characters(), 0, editor.length(), false, bullets);
            mask = bullets.toString();
        }
        return mask;
    }

    /** Whether it goes on editing although the focus is elsewhere. */
    boolean isCovered() {
        return keyboardOpen || menuOpen;
    }

    void caretMoved() {
        goalX = Float.NaN;
        keepsReading = false;
        reveal = true;
    }

    /** The direction that left and right go by. It stays through a run of those keys, into paragraphs of the other one. */
    boolean readsLeftwards() {
        return keepsReading ? leftwards : Moves.readsLeftwards(galley(), editor.packedCaret());
    }

    void keepReading(boolean rightToLeft) {
        keepsReading = true;
        leftwards = rightToLeft;
    }

    /** A selection that the code makes is not undone by a press that goes on. */
    void endDrag() {
        pointer.release();
    }

    /** Whether the caret is to be scrolled into view. Asking clears that. */
    boolean takeReveal() {
        boolean wanted = reveal;
        reveal = false;
        return wanted;
    }

    /** The text is a new one. */
    void restart() {
        clearNotes();
        reveal = false;
        if (body != null) body.rewind();
    }

    /** Leaves the view where it is. */
    void selectAll() {
        editor.select(0, editor.length());
        reveal = false;
    }

    void moveLines(int lines, boolean extend) {
        float x = Float.isNaN(goalX) ? Moves.x(galley(), editor.packedCaret(), 0) : goalX;
        editor.moveTo(Moves.down(galley(), editor.packedCaret(), lines, x), extend);
        goalX = x;
    }

    /** The text moves with the caret, so that one keeps its place in the view. */
    void page(int direction, boolean extend) {
        if (editor.document.isMultiline()) moveLines(body().scrollPage(direction), extend);
    }

    /** {@code response} is that of the field, whose content starts at its padding. */
    void follow(Engine engine, Node field, int response) {
        Pointer mouse = engine.pointer;
        if (!Response.has(response, Response.HELD)) pointer.release();
        boolean aims = Response.has(response, Response.CONTEXT) && !engine.focus.byKeyboard;
        if ((!Response.has(response, Response.HELD | Response.PRESSED) && !aims) || Float.isNaN(mouse.x)) return;
        int caret = body().caretAt(field, mouse.x, mouse.y);
        if (aims) {
            pointer.aimMenu(caret);
        } else if (Response.has(response, Response.PRESSED)) {
            pointer.press(caret, mouse.clicks, mouse.shifted);
        } else if (mouse.moved || !field.box.contains(mouse.x, mouse.y)) {
            pointer.drag(caret);
            reveal = false;
            engine.scrollTowardsPointer(field, 0);
            // One line scrolls by keeping its caret in view, a step in each frame.
            if (!field.box.contains(mouse.x, mouse.y)) engine.wakeIn(0);
        }
    }

    void clearNotes() {
        setHint("");
        markError(0, 0);
    }

    void setHint(String text) {
        hint = text;
        hintCompletes = false;
    }

    /** A hint that the arrow towards the end accepts. */
    void setCompletion(String rest) {
        hint = rest;
        hintCompletes = true;
    }

    /** Returns whether there was one. */
    boolean acceptCompletion() {
        if (!hintCompletes) return false;
        editor.replace(editor.length(), editor.length(), hint);
        return true;
    }

    void markError(int start, int end) {
        errorStart = Math.max(0, Math.min(start, editor.length()));
        errorEnd = Math.max(errorStart, Math.min(end, editor.length()));
    }

    EditorBody body() {
        return Objects.requireNonNull(body);
    }
}
