package dev.handset.editing;

import dev.handset.text.Boundaries;
import dev.handset.text.Caret;
import dev.handset.text.Carets;
import dev.handset.text.Line;
import dev.handset.text.TextBlock;

/** Where a {@link Caret} is in a galley, and where it goes from there. */
public final class Moves {
    private static final int MAX_LOOK_BACK = 1024;

    private Moves() {}

    /** @param within how far the caret is into the input method's text */
    public static float x(Galley galley, int caret, int within) {
        int piece = galley.pieceOf(caret);
        TextBlock block = galley.block(piece);
        int local = inBlock(galley, piece, caret, within);
        Line line = block.line(Carets.lineOf(block, local));
        return galley.left(line) + Carets.x(block, line, local);
    }

    /** The top of its line. */
    public static int y(Galley galley, int caret, int within) {
        int piece = galley.pieceOf(caret);
        TextBlock block = galley.block(piece);
        return galley.top(piece)
                + block.line(Carets.lineOf(block, inBlock(galley, piece, caret, within)))
                        .top();
    }

    /** The line that it is in. Valid until the galley lays out another piece. */
    public static Line line(Galley galley, int caret) {
        int piece = galley.pieceOf(caret);
        TextBlock block = galley.block(piece);
        return block.line(Carets.lineOf(block, galley.caretToBlock(piece, caret)));
    }

    public static int at(Galley galley, float x, float y) {
        int piece = galley.pieceAt(y);
        return inLine(galley, piece, galley.block(piece).lineAt(y - galley.top(piece)), x);
    }

    /**
     * One place to the right (1) or the left (−1) on screen. Off a line's end it goes on as its paragraph reads, and off a
     * paragraph's as the text is being read, so that a held key never turns back.
     */
    public static int sideways(Galley galley, int caret, int direction, boolean readingLeftwards) {
        int piece = galley.pieceOf(caret);
        TextBlock block = galley.block(piece);
        int local = galley.caretToBlock(piece, caret);
        int number = Carets.lineOf(block, local);
        Line line = block.line(number);
        int next = Carets.step(block, line, local, direction);
        if (next != Carets.NONE) return galley.caretFromBlock(piece, next);
        boolean forwards = (direction > 0) != line.isRightToLeft();
        if (forwards && number + 1 < block.lineCount()) {
            int start =
                    galley.caretFromBlock(piece, Caret.at(block.line(number + 1).start()));
            // The end of a wrapped line is already the start of the next.
            return Caret.index(start) == Caret.index(caret)
                    ? sideways(galley, start, direction, readingLeftwards)
                    : start;
        }
        if (!forwards && number > 0) {
            return galley.caretFromBlock(piece, Carets.lastStop(block, block.line(number - 1)));
        }
        int other = piece + ((direction > 0) != readingLeftwards ? 1 : -1);
        if (other < 0 || other == galley.pieceCount()) return caret;
        boolean fromStart = (direction > 0) != galley.block(other).line(0).isRightToLeft();
        int index = fromStart ? galley.start(other) : galley.document.textEnd(other);
        if (index != Caret.index(caret)) return Caret.at(index);
        // The two parts of a long paragraph share the place at their seam.
        CharSequence text = galley.document.characters();
        return Caret.at(fromStart ? Boundaries.nextGrapheme(text, index) : Boundaries.previousGrapheme(text, index));
    }

    /** Whether the text at a caret is read right to left. A paragraph with no letters goes with the one before it. */
    public static boolean readsLeftwards(Galley galley, int caret) {
        CharSequence text = galley.document.characters();
        int piece = galley.pieceOf(caret);
        for (int at = galley.document.textEnd(piece), steps = 0; at > 0 && steps < MAX_LOOK_BACK; at--, steps++) {
            if (!Character.isLetter(text.charAt(at - 1))) continue;
            piece = galley.pieceOf(Caret.at(at - 1));
            break;
        }
        return galley.block(piece).line(0).isRightToLeft();
    }

    /** So many lines down, as near to {@code x} as that line allows. Past the first or last line is that end of the text. */
    public static int down(Galley galley, int caret, int lines, float x) {
        int piece = galley.pieceOf(caret);
        int number = Carets.lineOf(galley.block(piece), galley.caretToBlock(piece, caret)) + lines;
        while (number < 0) {
            if (--piece < 0) return Caret.at(0);
            number += galley.block(piece).lineCount();
        }
        while (number >= galley.block(piece).lineCount()) {
            number -= galley.block(piece).lineCount();
            if (++piece == galley.pieceCount()) return Caret.at(galley.document.length());
        }
        return inLine(galley, piece, number, x);
    }

    public static int lineStart(Galley galley, int caret) {
        return galley.caretFromBlock(
                galley.pieceOf(caret), Caret.at(line(galley, caret).start()));
    }

    public static int lineEnd(Galley galley, int caret) {
        int piece = galley.pieceOf(caret);
        return fromLine(galley, piece, Carets.end(line(galley, caret)));
    }

    private static int inLine(Galley galley, int piece, int number, float x) {
        TextBlock block = galley.block(piece);
        Line line = block.line(number);
        return fromLine(galley, piece, Carets.at(block, line, x - galley.left(line)));
    }

    /** The seam between two parts of a paragraph is a wrap, though neither block knows it. */
    private static int fromLine(Galley galley, int piece, int local) {
        int caret = galley.caretFromBlock(piece, local);
        boolean atSeam = Caret.index(caret) == galley.start(piece + 1) && galley.document.goesOn(piece);
        return atSeam ? Caret.behind(Caret.index(caret)) : caret;
    }

    private static int inBlock(Galley galley, int piece, int caret, int within) {
        int local = galley.caretToBlock(piece, caret);
        return within == 0 ? local : Caret.behind(Caret.index(local) + within);
    }
}
