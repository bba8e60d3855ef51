package dev.handset.text;

import java.util.Arrays;

/** Glyphs with their positions from some point on a baseline. Reused. */
public final class PlacedGlyphs {
    /** Horizontal positions are in this part of a pixel. */
    public static final int SUBPIXELS = 64;

    private static final int STRIDE = 3;

    private int[] values;
    private int used;

    public PlacedGlyphs(int capacity) {
        values = new int[STRIDE * capacity];
    }

    public int count() {
        return used / STRIDE;
    }

    /** As {@code Fonts} numbers them. */
    public int glyph(int index) {
        return values[STRIDE * index];
    }

    /** In {@link #SUBPIXELS}. */
    public int x(int index) {
        return values[STRIDE * index + 1];
    }

    /** In pixels, downwards. */
    public int y(int index) {
        return values[STRIDE * index + 2];
    }

    /** The first glyph in a range, which runs left to right, that is at or beyond so many pixels. */
    public int firstFrom(int pixels, int start, int end) {
        int low = start;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x(middle) / SUBPIXELS < pixels) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public void clear() {
        used = 0;
    }

    public void add(int glyph, int x, int y) {
        reserve(STRIDE);
        values[used] = glyph;
        values[used + 1] = x;
        values[used + 2] = y;
        used += STRIDE;
    }

    public void addAll(PlacedGlyphs other, int start, int end) {
        int length = STRIDE * (end - start);
        reserve(length);
        System.arraycopy(other.values, STRIDE * start, values, used, length);
        used += length;
    }

    static int subpixels(float pixels) {
        return (int) (pixels * SUBPIXELS);
    }

    private void reserve(int more) {
        if (used + more > values.length) values = Arrays.copyOf(values, Math.max(used + more, 2 * values.length));
    }
}
