package dev.handset.element;

/** The point of an element that is put at its position. With no position, that point of the parent is used. */
public enum Anchor {
    TOP_LEFT(-1, 1),
    TOP(0, 1),
    TOP_RIGHT(1, 1),
    LEFT(-1, 0),
    CENTER(0, 0),
    RIGHT(1, 0),
    BOTTOM_LEFT(-1, -1),
    BOTTOM(0, -1),
    BOTTOM_RIGHT(1, -1);

    private final int x;
    private final int y;

    Anchor(int x, int y) {
        this.x = x;
        this.y = y;
    }

    /** −1 is left, 1 is right. */
    public int x() {
        return x;
    }

    /** −1 is the bottom, 1 is the top. */
    public int y() {
        return y;
    }
}
