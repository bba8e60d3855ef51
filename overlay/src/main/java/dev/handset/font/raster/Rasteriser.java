package dev.handset.font.raster;

import dev.handset.font.sfnt.Outline;

/**
 * Finds how much of each pixel an outline covers. Every edge leaves its signed height in the pixels that it crosses, and
 * the sum along a row is the coverage.
 */
public final class Rasteriser {
    /** How far a curve's chords may stray from it, in pixels. */
    private static final float TOLERANCE = 0.04f;

    private static final int MAX_CHORDS = 64;

    private final Area area;
    private final float[] cells;

    private Rasteriser(Area area) {
        this.area = area;
        cells = new float[area.pixels()];
    }

    /** From 0 to 1, row by row. The outline is in pixels. */
    public static float[] coverage(Outline outline, Area area) {
        Rasteriser rasteriser = new Rasteriser(area);
        for (int at = 0; at < outline.length() && area.pixels() > 0; at += Outline.CURVE_FLOATS) {
            rasteriser.curve(outline, at);
        }
        float[] cells = rasteriser.cells;
        for (int row = 0; row < cells.length; row += area.width()) {
            float sum = 0;
            for (int cell = row; cell < row + area.width(); cell++) {
                sum += cells[cell];
                cells[cell] = Math.min(1, Math.abs(sum));
            }
        }
        return cells;
    }

    private void curve(Outline outline, int at) {
        float bend = Math.max(bend(outline, at) + bend(outline, at + 1), bend(outline, at + 2) + bend(outline, at + 3));
        int chords = Math.max(1, Math.min(MAX_CHORDS, (int) Math.ceil(Math.sqrt(0.75f * bend / TOLERANCE))));
        float x = outline.coordinate(at) - area.left();
        float y = outline.coordinate(at + 1) - area.top();
        for (int chord = 1; chord <= chords; chord++) {
            float nextX = along(outline, at, (float) chord / chords) - area.left();
            float nextY = along(outline, at + 1, (float) chord / chords) - area.top();
            edge(x, y, nextX, nextY);
            x = nextX;
            y = nextY;
        }
    }

    private static float bend(Outline outline, int at) {
        return Math.abs(outline.coordinate(at) - 2 * outline.coordinate(at + 2) + outline.coordinate(at + 4));
    }

    private static float along(Outline outline, int at, float t) {
        float s = 1 - t;
        return s * s * (s * outline.coordinate(at) + 3 * t * outline.coordinate(at + 2))
                + t * t * (3 * s * outline.coordinate(at + 4) + t * outline.coordinate(at + 6));
    }

    private void edge(float x0, float y0, float x1, float y1) {
        float slope = (x1 - x0) / (y1 - y0);
        float bottom = Math.min(area.height(), Math.max(y0, y1));
        for (float y = Math.max(0, Math.min(y0, y1)), next; y < bottom; y = next) {
            next = Math.min(bottom, (int) y + 1);
            float enters = x0 + (y - y0) * slope;
            float leaves = x0 + (next - y0) * slope;
            cross((int) y, Math.min(enters, leaves), Math.max(enters, leaves), y1 > y0 ? next - y : y - next);
        }
    }

    private void cross(int row, float left, float right, float height) {
        if (right <= 0 || right - left < 1e-3f) {
            deposit(row, Math.max(0, left), height);
            return;
        }
        float perPixel = height / (right - left);
        if (left < 0) deposit(row, 0, -left * perPixel);
        for (float x = Math.max(0, left), next; x < Math.min(area.width(), right); x = next) {
            next = Math.min(right, (int) x + 1);
            deposit(row, (x + next) / 2, (next - x) * perPixel);
        }
    }

    /** The part of its own pixel that lies to the right of {@code x}, and all of the next. */
    private void deposit(int row, float x, float height) {
        int column = (int) x;
        if (column >= area.width()) return;
        cells[row * area.width() + column] += height * (1 - (x - column));
        if (column + 1 < area.width()) cells[row * area.width() + column + 1] += height * (x - column);
    }
}
