package dev.handset.engine;

/**
 * A place in a selectable region, packed into a long that sorts in the order of reading: the row of a list, the number
 * of the text element within that row or the region, and an index into its text.
 */
public final class TextPosition {
    private static final int INDEX_BITS = 24;
    private static final int ROW_SHIFT = 43;
    private static final int LAST_INDEX = (1 << INDEX_BITS) - 1;

    /** From one text element to the next. */
    static final long NEXT_TEXT = 1L << INDEX_BITS;

    private TextPosition() {}

    public static long ofRow(int row) {
        return (long) row << ROW_SHIFT;
    }

    static int row(long position) {
        return (int) (position >> ROW_SHIFT);
    }

    static long of(long text, int index) {
        return text + Math.min(LAST_INDEX, index);
    }

    /** A position as an index into one text: 0 if it lies before that, and beyond any text if it lies behind. */
    static int indexIn(long text, long position) {
        return (int) Math.max(0, Math.min(NEXT_TEXT, position - text));
    }
}
