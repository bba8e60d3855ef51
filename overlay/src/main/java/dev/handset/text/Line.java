package dev.handset.text;

/** One line of a {@link TextBlock}. Lengths are pixels, from the line's left and the block's top. Pooled. */
public final class Line {
    /** Its characters, without a line feed. */
    int start;

    int end;

    /** The spaces from here to the end hang outside its width. */
    int inkEnd;

    /** Whether its paragraph goes on in the next line. */
    boolean wraps;

    boolean rightToLeft;

    /** The room of the ellipsis at its end, or 0. */
    int ellipsis;

    int width;
    int top;
    int height;
    int baseline;
    int firstRun;
    int endRun;

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public boolean wraps() {
        return wraps;
    }

    public boolean isRightToLeft() {
        return rightToLeft;
    }

    /** Includes the ellipsis. */
    public int width() {
        return width;
    }

    public int top() {
        return top;
    }

    public int height() {
        return height;
    }

    public int baseline() {
        return baseline;
    }

    public int firstRun() {
        return firstRun;
    }

    public int endRun() {
        return endRun;
    }
}
