package dev.handset.ui;

import dev.handset.text.Boundaries;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * One line of text being edited: its caret, selection and undo history. Show it with {@link Ui#editor}. Positions are
 * indices into the text, and the caret never stops inside a grapheme.
 */
public final class TextEditor {
    private static final int MAX_UNDO = 100;
    private static final int MAX_LENGTH = 65_536;

    private record State(String text, int anchor, int caret) {}

    final EditorView view = new EditorView(this);

    private final Deque<State> undo = new ArrayDeque<>();
    private final Deque<State> redo = new ArrayDeque<>();
    private String text = "";
    private int anchor;
    private int caret;
    private boolean typing;

    public TextEditor() {}

    public String text() {
        return text;
    }

    public int caret() {
        return caret;
    }

    /** Replaces the text, puts the caret at its end and forgets the history. */
    public void setText(String value) {
        text = value;
        select(value.length(), value.length());
        undo.clear();
        redo.clear();
        view.clearNotes();
    }

    /** Replaces a range as one undo step and puts the caret behind it. Line breaks become spaces. */
    public void replace(int start, int end, String replacement) {
        edit(start, end, replacement, false);
    }

    /** Selects from {@code anchor} to {@code caret}, in either direction. */
    public void select(int anchor, int caret) {
        this.anchor = Boundaries.graphemeStart(text, anchor);
        this.caret = Boundaries.graphemeStart(text, caret);
        typing = false;
    }

    public int selectionStart() {
        return Math.min(anchor, caret);
    }

    public int selectionEnd() {
        return Math.max(anchor, caret);
    }

    /** Takes the keyboard the next time that it is shown. */
    public void requestFocus() {
        view.wantsFocus = true;
    }

    /** Underlines a range as wrong, until the text changes. */
    public void markError(int start, int end) {
        view.markError(start, end);
    }

    /** Shows dim text behind the end, until the text changes. */
    public void setHint(String hint) {
        view.setHint(hint);
    }

    void moveTo(int position, boolean extend) {
        select(extend ? anchor : position, position);
    }

    /** Characters typed in a row are one undo step, up to a space. */
    void type(int codePoint) {
        edit(selectionStart(), selectionEnd(), Character.toString(codePoint), typing && codePoint != ' ');
        typing = true;
    }

    /** Deletes the selection, or else from the caret to {@code position}. */
    void deleteTowards(int position) {
        int other = anchor == caret ? position : anchor;
        if (other != caret) replace(Math.min(other, caret), Math.max(other, caret), "");
    }

    void undo() {
        travel(undo, redo);
    }

    void redo() {
        travel(redo, undo);
    }

    private void edit(int start, int end, String replacement, boolean joinLastStep) {
        String clean = replacement.replaceAll("\\R|\\t", " ").replaceAll("\\p{Cc}", "");
        int room = Math.max(0, MAX_LENGTH - text.length() + end - start);
        if (clean.length() > room) clean = clean.substring(0, Boundaries.graphemeStart(clean, room));
        if (!joinLastStep) undo.push(new State(text, anchor, caret));
        if (undo.size() > MAX_UNDO) undo.removeLast();
        redo.clear();
        text = text.substring(0, start) + clean + text.substring(end);
        int behind = start + clean.length();
        // What was typed may have joined the grapheme that follows it.
        anchor = caret =
                Boundaries.graphemeStart(text, behind) == behind ? behind : Boundaries.nextGrapheme(text, behind);
        typing = false;
        view.clearNotes();
    }

    private void travel(Deque<State> from, Deque<State> to) {
        State state = from.poll();
        if (state == null) return;
        to.push(new State(text, anchor, caret));
        text = state.text();
        select(state.anchor(), state.caret());
        view.clearNotes();
    }
}
