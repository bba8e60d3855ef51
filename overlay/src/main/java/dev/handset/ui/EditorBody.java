package dev.handset.ui;

import dev.handset.editing.Galley;
import dev.handset.editing.Moves;
import dev.handset.engine.Body;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.engine.Pen;
import dev.handset.engine.Scroller;
import dev.handset.text.Line;
import dev.handset.text.TextBlock;

/** An editor's text inside an element: scrolls it, and lays out the part that comes into view. */
final class EditorBody implements Body {
    private static final float CARET_WIDTH = 1.5f;

    /** Laying out what is in view corrects guessed heights, which can bring more into view. */
    private static final int MAX_PASSES = 4;

    /** How far beyond its field one line follows a drag in each frame, in units. */
    private static final float DRAG_REACH = 24;

    final Galley galley;

    /** How far one line is moved to the right to keep its caret in view, in pixels. */
    int shift;

    boolean editing;

    private final Engine engine;
    private final TextEditor editor;
    private final EditorPainter painter;
    private final StringBuilder spoken = new StringBuilder();
    private int viewHeight;
    private int pendingScroll;
    private boolean rewound;

    /** The piece that was at the top of the view, which stays still while heights above it are corrected. */
    private int topPiece;

    EditorBody(Engine engine, TextEditor editor) {
        this.engine = engine;
        this.editor = editor;
        galley = new Galley(engine.typesetter, editor.document);
        painter = new EditorPainter(engine, editor, this);
    }

    void prepare(Node field, boolean isEditing) {
        if (!editing) shift = 0;
        editing = isEditing;
        int size = engine.textPixels(field.textSize);
        galley.setLook(field.family, field.style.strong(), size, editor.password, field.mirrored);
        galley.setComposition("", 0);
        if (galley.width() == 0 || !editor.document.isMultiline()) setWidth(field.innerWidth());
    }

    void rewind() {
        rewound = true;
    }

    int caretWidth() {
        return Math.max(1, engine.pixels(CARET_WIDTH));
    }

    /** The input method's text in this editor. */
    String composition() {
        return editing && !editor.readOnly ? engine.composition.text() : "";
    }

    /** How far the caret is into {@link #composition}. */
    int composedCaret() {
        return composition().isEmpty() ? 0 : engine.composition.caret();
    }

    /** The caret for a point in the framebuffer. */
    int caretAt(Node field, float x, float y) {
        float reach = engine.pixels(DRAG_REACH);
        float inside = Math.max(field.box.left - reach, Math.min(field.box.right + reach, x)) - field.innerLeft();
        if (field.scroller == null) return Moves.at(galley, inside - shift, 0);
        float down = Math.max(field.box.top, Math.min(field.box.bottom, y)) - field.innerTop();
        return Moves.at(galley, inside, down + field.scroller.offset());
    }

    /** Scrolls by a page, and returns how many lines that is. */
    int scrollPage(int direction) {
        int lines = direction * Math.max(1, viewHeight / galley.lineHeight() - 1);
        pendingScroll += lines * galley.lineHeight();
        return lines;
    }

    @Override
    public int measure(Node node, int width, int height) {
        galley.setComposition(composition(), editor.caret());
        viewHeight = height;
        if (node.scroller == null) {
            setWidth(width);
            shiftToCaret();
        } else {
            layOutView(node.scroller, width);
        }
        return galley.height();
    }

    @Override
    public void paint(Node node, Pen pen) {
        painter.paint(node, pen);
    }

    /** The line that has the caret. */
    @Override
    public CharSequence spoken() {
        Line line = Moves.line(galley, editor.packedCaret());
        TextBlock block = galley.block(galley.pieceOf(editor.packedCaret()));
        spoken.setLength(0);
        return spoken.append(block.characters(), line.start(), line.end() - line.start());
    }

    private void setWidth(int inner) {
        galley.setWidth(Math.max(0, inner - caretWidth()));
    }

    private void shiftToCaret() {
        Line line = galley.block(0).line(0);
        int x = Math.round(Moves.x(galley, editor.packedCaret(), composedCaret()));
        int hidden = Math.max(0, line.width() - galley.width());
        shift = Math.max(-x, Math.min(galley.width() - x, shift));
        shift = line.isRightToLeft() ? Math.max(0, Math.min(hidden, shift)) : Math.max(-hidden, Math.min(0, shift));
    }

    private void layOutView(Scroller scroller, int width) {
        boolean reveal = editor.view.takeReveal() || !composition().isEmpty();
        if (rewound || pendingScroll != 0) scroller.jumpTo(rewound ? 0 : scroller.offset() + pendingScroll);
        topPiece = rewound ? 0 : Math.min(topPiece, galley.pieceCount() - 1);
        rewound = false;
        pendingScroll = 0;
        int stillAt = galley.top(topPiece);
        setWidth(width);
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            int heightBefore = galley.height();
            int caretTop = reveal ? Moves.y(galley, editor.packedCaret(), composedCaret()) : 0;
            scroller.correct(galley.top(topPiece) - stillAt);
            stillAt = galley.top(topPiece);
            int top = Math.min(scroller.offset(), Math.max(0, galley.height() - viewHeight));
            if (reveal) top = Math.min(caretTop, Math.max(top, caretTop + galley.lineHeight() - viewHeight));
            if (reveal) scroller.jumpTo(top);
            // The padding shows a little more on each side.
            int bottom = top + viewHeight + galley.lineHeight();
            for (int piece = galley.pieceAt(top - galley.lineHeight());
                    piece < galley.pieceCount() && galley.top(piece) < bottom;
                    piece++) {
                galley.block(piece);
            }
            if (galley.height() == heightBefore && galley.top(topPiece) == stillAt) break;
        }
        topPiece = galley.pieceAt(scroller.offset());
    }
}
