package dev.handset.text;

import java.util.Arrays;

/**
 * A text's glyphs and what is known of each character, in the order of reading and before any line is broken. The
 * graphemes of a ligature share its width evenly, which gives a caret its places there. Reused.
 */
final class Shaped {
    /** A grapheme starts here. */
    static final int GRAPHEME = 1;

    /** No glyph reaches across the start of this character, so the text can be cut here. */
    static final int CLUSTER = 2;

    /** A script without spaces allows a line to start here. */
    static final int WORD = 4;

    /** The paragraph that starts here runs right to left. */
    static final int RIGHT_TO_LEFT = 8;

    /** One glyph to a character, and no mark or level but the obvious; only the advances and glyphs are filled in. */
    boolean plain;

    /** Whether {@link #levels} is filled in. If not, all are 0. */
    boolean mixed;

    /** Whether a glyph may reach further from its baseline than Latin ones do. */
    boolean tall;

    /** In pixels. */
    float[] advances = new float[Source.FIRST_CAPACITY];

    byte[] marks = new byte[Source.FIRST_CAPACITY];
    byte[] levels = new byte[Source.FIRST_CAPACITY];

    /** For each character, the number of glyphs up to and including its own. */
    int[] glyphEnds = new int[Source.FIRST_CAPACITY];

    /** Each placed from the left edge of its character. */
    final PlacedGlyphs glyphs = new PlacedGlyphs(Source.FIRST_CAPACITY);

    void reset(int length) {
        if (length > advances.length) {
            int capacity = Math.max(length, 2 * advances.length);
            advances = new float[capacity];
            marks = new byte[capacity];
            levels = new byte[capacity];
            glyphEnds = new int[capacity];
        }
        plain = mixed = tall = false;
        glyphs.clear();
    }

    boolean is(int mark, int character) {
        return plain ? mark <= CLUSTER : (marks[character] & mark) != 0;
    }

    void mark(int mark, int character) {
        marks[character] = (byte) (marks[character] | mark);
    }

    boolean canCutAt(int character) {
        return is(GRAPHEME, character) && is(CLUSTER, character);
    }

    int level(int character) {
        return mixed ? levels[character] : 0;
    }

    /** The number of glyphs that the characters before this one have. */
    int glyphsBefore(int character) {
        return plain || character == 0 ? character : glyphEnds[character - 1];
    }

    float width(int start, int end) {
        float width = 0;
        for (int at = start; at < end; at++) width += advances[at];
        return width;
    }

    void clearMarks(int length) {
        Arrays.fill(marks, 0, length, (byte) 0);
        Arrays.fill(advances, 0, length, 0);
    }

    void copy(Shaped other, int length) {
        reset(length);
        mixed = other.mixed;
        tall = other.tall;
        System.arraycopy(other.advances, 0, advances, 0, length);
        System.arraycopy(other.marks, 0, marks, 0, length);
        System.arraycopy(other.levels, 0, levels, 0, length);
        System.arraycopy(other.glyphEnds, 0, glyphEnds, 0, length);
        glyphs.addAll(other.glyphs, 0, other.glyphs.count());
    }
}
