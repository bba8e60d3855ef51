package dev.handset.draw;

/** A reusable box of whole pixels, y down; right and bottom are exclusive. */
public final class Rect {
    public int left;
    public int top;
    public int right;
    public int bottom;

    public Rect set(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
        return this;
    }

    public Rect set(Rect other) {
        return set(other.left, other.top, other.right, other.bottom);
    }

    public Rect move(int dx, int dy) {
        return set(left + dx, top + dy, right + dx, bottom + dy);
    }

    public Rect grow(int by) {
        return set(left - by, top - by, right + by, bottom + by);
    }

    public Rect intersect(Rect other) {
        return set(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    public Rect include(Rect other) {
        return set(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public boolean sameAs(Rect other) {
        return ((left ^ other.left) | (top ^ other.top) | (right ^ other.right) | (bottom ^ other.bottom)) == 0;
    }

    public boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    public int area() {
        return isEmpty() ? 0 : width() * height();
    }

    public boolean overlaps(Rect other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public boolean contains(Rect other) {
        return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
    }

    public boolean contains(float x, float y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    @Override
    public String toString() {
        return width() + "x" + height() + " at " + left + "," + top;
    }
}
