package dev.handset.font.raster;

import dev.handset.font.sfnt.Bounds;

/** The pixels of a glyph, counted from the pen, y down. */
public record Area(int left, int top, int width, int height) {
    /** What lies beyond {@code maxSide} pixels is cut off. */
    public static Area around(Bounds bounds, int maxSide) {
        float reach = Short.MAX_VALUE;
        boolean near = bounds.minX > -reach && bounds.minY > -reach && bounds.maxX < reach && bounds.maxY < reach;
        if (bounds.isEmpty() || !near) return new Area(0, 0, 0, 0);
        int left = (int) Math.floor(bounds.minX);
        int top = (int) Math.floor(bounds.minY);
        return new Area(
                left,
                top,
                Math.min(maxSide, (int) Math.ceil(bounds.maxX) - left),
                Math.min(maxSide, (int) Math.ceil(bounds.maxY) - top));
    }

    public int pixels() {
        return width * height;
    }
}
