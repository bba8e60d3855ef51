package dev.handset.editing;

import dev.handset.text.Boundaries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An editor's text, in pieces that are laid out one by one. A piece is a paragraph with its line feed, or part of a very
 * long one. A document of one line is one piece, whatever it holds.
 */
public final class Document {
    private static final int MAX_PIECE = 8192;

    /** A part of a paragraph that has shrunk below this is joined with its neighbours. */
    private static final int MIN_PIECE = 1024;

    final Pieces pieces = new Pieces();

    private final GapBuffer characters = new GapBuffer();
    private final boolean multiline;
    private @Nullable String whole = "";
    private int revision;
    private int charactersPerLine = 40;

    public Document(boolean multiline) {
        this.multiline = multiline;
        pieces.insert(0, 1);
    }

    public boolean isMultiline() {
        return multiline;
    }

    /** A view, which follows the edits. */
    public CharSequence characters() {
        return characters;
    }

    public int length() {
        return characters.length();
    }

    /** The same String until the next edit. */
    public String text() {
        if (whole == null) whole = characters.toString();
        return whole;
    }

    public String text(int start, int end) {
        return characters.subSequence(start, end);
    }

    /** Changes with each edit. */
    public int revision() {
        return revision;
    }

    public void replace(int start, int end, String replacement) {
        Objects.checkFromToIndex(start, end, length());
        int first = pieces.atCharacter(start);
        int last = pieces.atCharacter(end);
        int growth = replacement.length() - (end - start);
        if (replacement.indexOf('\n') >= 0 || pieces.start(last + 1) - pieces.start(first) + growth < MIN_PIECE) {
            if (first > 0 && goesOn(first - 1)) first--;
            if (goesOn(last)) last++;
        }
        whole = start == 0 && end == length() ? replacement : null;
        characters.replace(start, end, replacement);
        revision++;
        cutAnew(first, last, growth);
    }

    /** Whether the next piece is of the same paragraph. */
    boolean goesOn(int piece) {
        return piece + 1 < pieces.count() && characters.charAt(pieces.start(piece + 1) - 1) != '\n';
    }

    /** The end of a piece without its line break. */
    int textEnd(int piece) {
        int end = pieces.start(piece + 1);
        if (piece + 1 == pieces.count() || goesOn(piece)) return end;
        return end - 1 > pieces.start(piece) && characters.charAt(end - 2) == '\r' ? end - 2 : end - 1;
    }

    /** Guesses each piece's number of lines. It is corrected when the piece is laid out. */
    void estimateLines(int perLine) {
        charactersPerLine = Math.max(1, perLine);
        for (int piece = 0; piece < pieces.count(); piece++) {
            pieces.setLineCount(piece, estimate(pieces.start(piece + 1) - pieces.start(piece)));
        }
    }

    private void cutAnew(int first, int last, int growth) {
        int start = pieces.start(first);
        int end = pieces.start(last + 1) + growth;
        boolean endsDocument = last + 1 == pieces.count();
        int linesBefore = first == last ? pieces.lineCount(first) : 0;
        pieces.remove(first, last + 1);
        for (int from = start; from < end; ) {
            int to = multiline ? pieceEnd(from, end) : end;
            pieces.insert(to - from, from == start && to == end && linesBefore > 0 ? linesBefore : estimate(to - from));
            from = to;
        }
        if (endsDocument && (end == 0 || (multiline && characters.charAt(end - 1) == '\n'))) pieces.insert(0, 1);
    }

    private int pieceEnd(int start, int limit) {
        for (int at = start; at < Math.min(limit, start + MAX_PIECE); at++) {
            if (characters.charAt(at) == '\n') return at + 1;
        }
        if (limit - start <= MAX_PIECE) return limit;
        int middle = start + MAX_PIECE / 2;
        int cut = middle;
        while (cut > middle - MIN_PIECE && characters.charAt(cut - 1) != ' ') cut--;
        int boundary = Boundaries.graphemeStart(characters, cut);
        return boundary > start ? boundary : middle;
    }

    private int estimate(int length) {
        return multiline ? 1 + length / charactersPerLine : 1;
    }
}
