package dev.handset.font.sfnt;

import java.util.Arrays;

/** Closed contours of cubic curves, of which lines and quadratic curves are special cases. */
public final class Outline {
    /** Four points, x before y. */
    public static final int CURVE_FLOATS = 8;

    private static final int MAX_CURVES = 20_000;

    private float[] points = new float[32 * CURVE_FLOATS];
    private int used;
    private float startX;
    private float startY;
    private float penX;
    private float penY;

    public boolean isEmpty() {
        return used == 0;
    }

    /** How many coordinates there are. */
    public int length() {
        return used;
    }

    public float coordinate(int index) {
        return points[index];
    }

    /** Holds all the curves. */
    public Bounds bounds() {
        Bounds bounds = new Bounds();
        for (int i = 0; i < used; i += 2) bounds.add(points[i], points[i + 1]);
        return bounds;
    }

    /** Adds the contours of {@code other}, moved. */
    public Outline add(Outline other, Affine move) {
        reserve(other.used);
        for (int i = 0; i < other.used; i += 2) {
            put(move.x(other.points[i], other.points[i + 1]), move.y(other.points[i], other.points[i + 1]));
        }
        return this;
    }

    void moveTo(float x, float y) {
        close();
        startX = penX = x;
        startY = penY = y;
    }

    void lineTo(float x, float y) {
        quadTo((penX + x) / 2, (penY + y) / 2, x, y);
    }

    void quadTo(float viaX, float viaY, float x, float y) {
        curveTo((penX + 2 * viaX) / 3, (penY + 2 * viaY) / 3, (x + 2 * viaX) / 3, (y + 2 * viaY) / 3, x, y);
    }

    void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
        reserve(CURVE_FLOATS);
        put(penX, penY);
        put(x1, y1);
        put(x2, y2);
        put(x, y);
        penX = x;
        penY = y;
    }

    void close() {
        if (penX != startX || penY != startY) lineTo(startX, startY);
    }

    private void reserve(int floats) {
        if (used + floats > MAX_CURVES * CURVE_FLOATS) throw new IllegalArgumentException("a glyph is too intricate");
        if (used + floats > points.length) points = Arrays.copyOf(points, 2 * (used + floats));
    }

    private void put(float x, float y) {
        points[used++] = x;
        points[used++] = y;
    }
}
