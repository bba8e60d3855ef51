package dev.handset.text;

/** A stretch of one line, from left to right, that is painted in one look. Pooled. */
public final class Run {
    /** The range of the block's placed glyphs, whose positions are from {@link #left}. */
    int firstGlyph;

    int endGlyph;
    int start;
    int end;
    boolean ellipsized;
    int left;
    int right;
    int size;
    long hash;
    Span span;

    Run(Span span) {
        this.span = span;
    }

    public int firstGlyph() {
        return firstGlyph;
    }

    public int endGlyph() {
        return endGlyph;
    }

    /** The first of its characters in the order of reading. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public boolean isEllipsized() {
        return ellipsized;
    }

    /** In pixels from the line's left. */
    public int left() {
        return left;
    }

    public int right() {
        return right;
    }

    /** The em size, in pixels. */
    public int size() {
        return size;
    }

    /** Of its glyphs and their places. */
    public long hash() {
        return hash;
    }

    public Span span() {
        return span;
    }
}
