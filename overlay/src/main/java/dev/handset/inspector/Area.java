package dev.handset.inspector;

import dev.handset.draw.Rect;

/** A box in framebuffer pixels that, unlike a {@link Rect}, keeps its value. */
record Area(float left, float top, float right, float bottom) {
    static final Area NONE = new Area(0, 0, 0, 0);

    static Area of(Rect rect) {
        return new Area(rect.left, rect.top, rect.right, rect.bottom);
    }

    boolean contains(float x, float y) {
        return x >= left && x < right && y >= top && y < bottom;
    }
}
