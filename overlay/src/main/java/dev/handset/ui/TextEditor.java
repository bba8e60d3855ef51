package dev.handset.ui;

import dev.handset.editing.Document;
import dev.handset.editing.Edits;
import dev.handset.text.Boundaries;
import dev.handset.text.Caret;
import java.util.regex.Pattern;

/**
 * Text being edited: its caret, selection and undo history. Show it with {@link Ui#editor}. Positions are indices into
 * the text, and the caret never stops inside a grapheme.
 */
public final class TextEditor {
    private static final int MAX_LINE = 65_536;
    private static final int MAX_TEXT = 1 << 24;
    private static final Pattern BREAK = Pattern.compile("\\R");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    final Document document;
    final EditorView view;

    boolean readOnly;
    boolean password;

    private final Edits edits;
    private int anchor;

    /** A {@link Caret}. */
    private int caret;

    private boolean typing;

    /** An editor of one line. */
    public TextEditor() {
        this(false);
    }

    private TextEditor(boolean multiline) {
        document = new Document(multiline);
        edits = new Edits(document);
        view = new EditorView(this);
    }

    /** An editor whose text wraps and scrolls. Enter starts a new line, and Control with Enter submits. */
    public static TextEditor multiline() {
        return new TextEditor(true);
    }

    /** The first call after an edit copies the whole text, so ask for a very long one only when it is needed. */
    public String text() {
        return document.text();
    }

    public int length() {
        return document.length();
    }

    public int caret() {
        return Caret.index(caret);
    }

    /** Replaces the text, puts the caret at its end and forgets the history. Many lines are shown from their top. */
    public void setText(String value) {
        document.replace(0, length(), value);
        select(value.length(), value.length());
        edits.clear();
        view.restart();
    }

    /** Replaces a range as one undo step and puts the caret behind it. In one line, line breaks become spaces. */
    public void replace(int start, int end, String replacement) {
        edit(
                splitsPair(start) ? start - 1 : start,
                splitsPair(end) ? end + (start == end ? -1 : 1) : end,
                replacement,
                false);
    }

    /** Selects from {@code anchor} to {@code caret}, in either direction, and scrolls to the caret. */
    public void select(int anchor, int caret) {
        place(anchor, Caret.at(Math.max(0, Math.min(length(), caret))));
        view.endDrag();
    }

    public int selectionStart() {
        return Math.min(anchor, caret());
    }

    public int selectionEnd() {
        return Math.max(anchor, caret());
    }

    /** Lets the player select and copy, but change nothing. The calls of this class still change the text. */
    public void setReadOnly(boolean readOnly) {
        this.readOnly = readOnly;
    }

    /** Shows and narrates a bullet for each character, and keeps the text from being copied. */
    public void setPassword(boolean password) {
        this.password = password;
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

    /** A hint that the arrow key towards the end accepts. */
    public void setCompletion(String rest) {
        view.setCompletion(rest);
    }

    public boolean isMultiline() {
        return document.isMultiline();
    }

    int anchor() {
        return anchor;
    }

    /** The caret with the side that it clings to. */
    int packedCaret() {
        return caret;
    }

    boolean canCopy() {
        return anchor != caret() && !password;
    }

    boolean canUndo() {
        return edits.canUndo();
    }

    /** {@code to} is a {@link Caret}. */
    void place(int from, int to) {
        anchor = Boundaries.graphemeStart(document.characters(), from);
        caret = Caret.shifted(to, Boundaries.graphemeStart(document.characters(), Caret.index(to)) - Caret.index(to));
        typing = false;
        view.caretMoved();
    }

    /** {@code to} is a {@link Caret}. */
    void moveTo(int to, boolean extend) {
        place(extend ? anchor : Caret.index(to), to);
    }

    /** Characters typed in a row are one undo step, up to a space. */
    void type(int codePoint) {
        if (readOnly) return;
        edit(selectionStart(), selectionEnd(), Character.toString(codePoint), typing && codePoint > ' ');
        typing = true;
    }

    void paste(String text) {
        if (!readOnly && !text.isEmpty()) replace(selectionStart(), selectionEnd(), text);
    }

    /** Deletes the selection, or else from the caret to {@code position}. */
    void deleteTowards(int position) {
        int other = anchor == caret() ? position : anchor;
        if (!readOnly && other != caret()) replace(Math.min(other, caret()), Math.max(other, caret()), "");
    }

    void undo() {
        Edits.Step step = readOnly ? null : edits.undo();
        if (step == null) return;
        select(step.anchor(), step.caret());
        view.clearNotes();
    }

    void redo() {
        Edits.Step step = readOnly ? null : edits.redo();
        if (step != null) finishEdit(step.end());
    }

    private boolean splitsPair(int index) {
        CharSequence text = document.characters();
        return index > 0 && index < length() && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    }

    private void edit(int start, int end, String replacement, boolean joinLastStep) {
        String removed = document.text(start, end);
        String clean =
                CONTROL.matcher(BREAK.matcher(replacement).replaceAll("\n")).replaceAll("");
        if (!document.isMultiline()) clean = clean.replace('\n', ' ').replace('\t', ' ');
        int room = Math.max(0, (document.isMultiline() ? MAX_TEXT : MAX_LINE) - length() + removed.length());
        if (clean.length() > room) clean = clean.substring(0, Boundaries.graphemeStart(clean, room));
        edits.apply(new Edits.Step(start, removed, clean, anchor, caret()), joinLastStep);
        finishEdit(start + clean.length());
    }

    private void finishEdit(int behind) {
        CharSequence text = document.characters();
        // What was typed may have joined the grapheme that follows it.
        int index = Boundaries.graphemeStart(text, behind) == behind ? behind : Boundaries.nextGrapheme(text, behind);
        place(index, Caret.behind(index));
        view.clearNotes();
    }
}
