package dev.handset.editing;

import dev.handset.font.Family;
import dev.handset.font.Fonts;
import dev.handset.text.Boundaries;
import dev.handset.text.Caret;
import dev.handset.text.Line;
import dev.handset.text.TextBlock;
import dev.handset.text.Typesetter;
import org.jspecify.annotations.Nullable;

/**
 * A document as it is shown: the pieces that were asked for are laid out, and the rest have a guessed height. Lengths
 * are pixels from the top left of the whole text.
 */
public final class Galley {
    private static final int SLOTS = 256;
    private static final char BULLET = '•';

    /** Stands for the further characters of a hidden grapheme, so that the mask has the text's indices. */
    private static final char FILLER = 0x200C;

    private static final class Slot {
        final TextBlock block;
        int piece = -1;
        int revision;
        int look;

        Slot(Typesetter typesetter) {
            block = new TextBlock(typesetter);
        }
    }

    public final Typesetter typesetter;

    final Document document;

    private final @Nullable Slot[] slots;
    private final StringBuilder shown = new StringBuilder();
    private Family family = Family.STANDARD;
    private boolean strong;
    private int size = 1;
    private int width;
    private boolean mirrored;
    private boolean masked;
    private String composition = "";
    private int compositionAt;
    private int generation;

    /** Changes with all else but the document that decides a layout. */
    private int look;

    public Galley(Typesetter typesetter, Document document) {
        this.typesetter = typesetter;
        this.document = document;
        slots = new Slot[document.isMultiline() ? SLOTS : 1];
    }

    /** Appends a bullet for each grapheme in a range. */
    public static void mask(CharSequence text, int start, int end, boolean keepIndices, StringBuilder out) {
        for (int at = start; at < end; ) {
            int next = Math.min(end, Boundaries.nextGrapheme(text, at));
            out.append(BULLET);
            while (++at < next) {
                if (keepIndices) out.append(FILLER);
            }
        }
    }

    public void setLook(Family newFamily, boolean isStrong, int pixels, boolean isMasked, boolean isMirrored) {
        mirrored = isMirrored;
        int fonts = typesetter.fonts.generation();
        if (newFamily == family && isStrong == strong && pixels == size && isMasked == masked && fonts == generation) {
            return;
        }
        family = newFamily;
        strong = isStrong;
        size = pixels;
        masked = isMasked;
        generation = fonts;
        look++;
    }

    public void setWidth(int pixels) {
        if (pixels == width) return;
        width = pixels;
        look++;
        document.estimateLines(2 * width / size);
    }

    /** Shows an input method's unfinished text at an index. It is no part of the document. */
    public void setComposition(String text, int index) {
        if (text.equals(composition) && (text.isEmpty() || index == compositionAt)) return;
        composition = text;
        compositionAt = index;
        look++;
    }

    public int width() {
        return width;
    }

    public int lineHeight() {
        return Fonts.lineHeight(size);
    }

    public int height() {
        return top(pieceCount());
    }

    public int pieceCount() {
        return document.pieces.count();
    }

    public int top(int piece) {
        return document.pieces.firstLine(piece) * lineHeight();
    }

    public int pieceAt(float y) {
        return document.pieces.atLine((int) (y / lineHeight()));
    }

    public int pieceOf(int caret) {
        int piece = document.pieces.atCharacter(Caret.index(caret));
        boolean atSeam = piece > 0 && start(piece) == Caret.index(caret) && document.goesOn(piece - 1);
        return atSeam && Caret.isBehind(caret) && composition.isEmpty() ? piece - 1 : piece;
    }

    /** For the piece past the last, the document's length. */
    public int start(int piece) {
        return document.pieces.start(piece);
    }

    /** A piece, laid out. That may change its height. Valid until another is asked for. */
    public TextBlock block(int piece) {
        Slot slot = slots[piece % slots.length];
        if (slot == null) {
            slot = new Slot(typesetter);
            slots[piece % slots.length] = slot;
        }
        if (slot.piece != piece || slot.revision != document.revision() || slot.look != look) {
            slot.piece = piece;
            slot.revision = document.revision();
            slot.look = look;
            layOut(piece, slot.block);
        }
        document.pieces.setLineCount(piece, slot.block.lineCount());
        return slot.block;
    }

    /** Where a line starts. One that runs right to left keeps to the right. */
    public int left(Line line) {
        boolean followsPhone = mirrored && (!document.isMultiline() || line.start() == line.end());
        boolean right = line.isRightToLeft() || (followsPhone && line.width() <= width);
        return right ? width - line.width() : 0;
    }

    /** An index of the document as one of a piece's block; the nearer end, if it is not in the piece. */
    public int toBlock(int piece, int index) {
        int local = Math.max(0, Math.min(document.textEnd(piece), index) - start(piece));
        return isComposingIn(piece) && index > compositionAt ? local + composition.length() : local;
    }

    int caretToBlock(int piece, int caret) {
        return Caret.shifted(caret, toBlock(piece, Caret.index(caret)) - Caret.index(caret));
    }

    int caretFromBlock(int piece, int caret) {
        int beyond = isComposingIn(piece) ? Caret.index(caret) + start(piece) - compositionAt : 0;
        return Caret.shifted(caret, start(piece) - Math.max(0, Math.min(composition.length(), beyond)));
    }

    private boolean isComposingIn(int piece) {
        return !composition.isEmpty() && document.pieces.atCharacter(compositionAt) == piece;
    }

    private void layOut(int piece, TextBlock block) {
        CharSequence text = document.characters();
        int start = start(piece);
        int end = document.textEnd(piece);
        block.setLook(family, strong, size, 1, true);
        if (masked || isComposingIn(piece)) {
            int split = isComposingIn(piece) ? Math.min(end, compositionAt) : end;
            shown.setLength(0);
            show(text, start, split);
            if (isComposingIn(piece)) show(composition, 0, composition.length());
            show(text, split, end);
            block.set(shown, 0, shown.length(), null);
        } else {
            block.set(text, start, end, null);
        }
        block.fit(document.isMultiline() ? width : Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    private void show(CharSequence text, int start, int end) {
        if (masked) {
            mask(text, start, end, true, shown);
        } else {
            shown.append(text, start, end);
        }
    }
}
