package dev.handset.font.sfnt;

/** The least box around some points. */
public final class Bounds {
    public float minX = Float.POSITIVE_INFINITY;
    public float minY = Float.POSITIVE_INFINITY;
    public float maxX = Float.NEGATIVE_INFINITY;
    public float maxY = Float.NEGATIVE_INFINITY;

    /** Also where a point was not a number. */
    public boolean isEmpty() {
        return !(minX <= maxX && minY <= maxY);
    }

    public float centerX() {
        return (minX + maxX) / 2;
    }

    public void add(float x, float y) {
        minX = Math.min(minX, x);
        minY = Math.min(minY, y);
        maxX = Math.max(maxX, x);
        maxY = Math.max(maxY, y);
    }

    public void add(Bounds other) {
        if (other.isEmpty()) return;
        add(other.minX, other.minY);
        add(other.maxX, other.maxY);
    }
}
