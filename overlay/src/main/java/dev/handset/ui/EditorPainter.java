package dev.handset.ui;

import dev.handset.editing.Galley;
import dev.handset.editing.Moves;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.engine.Pen;
import dev.handset.host.Notice;
import dev.handset.text.Line;
import dev.handset.text.TextBlock;

/** Paints the lines of an editor that are in view, with its selection, its notes and its caret. */
final class EditorPainter {
    private final Engine engine;
    private final TextEditor editor;
    private final EditorBody body;
    private final Galley galley;

    EditorPainter(Engine engine, TextEditor editor, EditorBody body) {
        this.engine = engine;
        this.editor = editor;
        this.body = body;
        galley = body.galley;
    }

    void paint(Node node, Pen pen) {
        int inset = node.scroller == null ? (node.box.height() - galley.lineHeight()) / 2 : 0;
        int caretPiece = galley.pieceOf(editor.packedCaret());
        boolean caretInView = false;
        for (int piece = galley.pieceAt(pen.top());
                piece < galley.pieceCount() && galley.top(piece) < pen.bottom();
                piece++) {
            TextBlock block = galley.block(piece);
            int top = inset + galley.top(piece);
            for (int number = block.lineAt(pen.top() - top); number <= block.lineAt(pen.bottom() - top); number++) {
                paintLine(node, pen, piece, block, block.line(number), top);
            }
            if (piece == galley.pieceCount() - 1) paintHint(node, pen, block.line(block.lineCount() - 1), top);
            caretInView |= piece == caretPiece;
        }
        if (!body.editing) return;
        // Typing brings a caret that is out of view back, so until then any place in the field will do.
        if (!editor.readOnly) engine.composition.caretBox.set(node.box);
        if (caretInView) paintCaret(node, pen, inset);
    }

    private void paintLine(Node node, Pen pen, int piece, TextBlock block, Line line, int top) {
        int x = body.shift + galley.left(line);
        int start = editor.selectionStart();
        int end = editor.selectionEnd();
        int next = galley.start(piece + 1);
        if (body.editing && start < end && start < next && end > galley.start(piece)) {
            boolean takesBreak = end >= next && piece + 1 < galley.pieceCount();
            pen.select(
                    block,
                    line,
                    galley.toBlock(piece, start),
                    galley.toBlock(piece, end) + (takesBreak ? 1 : 0),
                    x,
                    top);
        }
        pen.line(block, line, x, top, node.ink);
        int bottom = top + line.top() + line.height();
        int thickness = Math.max(1, engine.pixels(1));
        int errorStart = galley.toBlock(piece, editor.view.errorStart);
        int errorEnd = galley.toBlock(piece, editor.view.errorEnd);
        int alarm = Palette.color(Notice.Level.ERROR, node.theme);
        pen.mark(block, line, errorStart, errorEnd, x, bottom - thickness, bottom + thickness, alarm);
        if (piece == galley.pieceOf(editor.packedCaret())) {
            int at = galley.toBlock(piece, editor.caret());
            pen.mark(block, line, at, at + body.composition().length(), x, bottom - thickness, bottom, node.ink);
        }
    }

    private void paintHint(Node node, Pen pen, Line last, int top) {
        boolean blank = editor.length() == 0 && last.width() == 0;
        String text = blank && editor.view.hint.isEmpty() ? editor.view.placeholder : editor.view.hint;
        if (text.isEmpty() || !body.editing) return;
        TextBlock hint = engine.lettering.line(text, node.family, node.style);
        int left = body.shift + galley.left(last);
        int x = last.isRightToLeft() ? left - hint.width() : left + last.width();
        if (x < 0 || x + hint.width() > galley.width() + body.caretWidth()) return;
        pen.line(hint, hint.line(0), x, top + last.baseline() - hint.line(0).baseline(), node.theme.dimText());
    }

    private void paintCaret(Node node, Pen pen, int inset) {
        // A space at a wrap hangs outside the text, where the caret must not follow it.
        int x = Math.round(Moves.x(galley, editor.packedCaret(), body.composedCaret())) + body.shift;
        int left = Math.max(0, Math.min(galley.width(), x));
        int top = inset + Moves.y(galley, editor.packedCaret(), body.composedCaret());
        int right = left + body.caretWidth();
        int bottom = top + galley.lineHeight();
        pen.fill(left, top, right, bottom, pen.accent());
        if (editor.readOnly) return;
        int scrolled = node.scroller == null ? 0 : node.scroller.offset();
        engine.composition.caretBox.set(left, top, right, bottom).move(node.innerLeft(), node.innerTop() - scrolled);
    }
}
