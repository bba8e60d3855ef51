package dev.handset.engine;

import dev.handset.draw.Rect;

/** The geometry of the bar at a scrolling element's right edge, or its left if it is mirrored. */
final class ScrollBar {
    /** How far from the edge a press still takes the bar, in units. */
    static final float REACH = 10;

    private static final float INSET = 4;
    private static final float MIN_LENGTH = 32;

    private ScrollBar() {}

    static Rect thumb(Node node, Scroller scroller, BoxLayout layout, boolean lit, Rect out) {
        int length = length(scroller, layout);
        int top = node.box.top
                + layout.pixels(INSET)
                + (int) ((long) travel(scroller, layout) * scroller.offset() / Math.max(1, scroller.limit()));
        int width = Math.max(2, layout.pixels(lit ? 6 : 4));
        int left = node.mirrored ? node.box.left + layout.pixels(3) : node.box.right - layout.pixels(3) - width;
        return out.set(left, top, left + width, top + length);
    }

    /** The offset that puts the thumb's top at framebuffer row {@code y}. */
    static float offsetAt(Node node, Scroller scroller, BoxLayout layout, float y) {
        float share = (y - node.box.top - layout.pixels(INSET)) / Math.max(1, travel(scroller, layout));
        return Math.max(0, Math.min(1, share)) * scroller.limit();
    }

    private static int travel(Scroller scroller, BoxLayout layout) {
        return track(scroller, layout) - length(scroller, layout);
    }

    private static int length(Scroller scroller, BoxLayout layout) {
        int track = track(scroller, layout);
        int proportional = (int) ((long) track * scroller.viewport / Math.max(1, scroller.content));
        return Math.min(track, Math.max(layout.pixels(MIN_LENGTH), proportional));
    }

    private static int track(Scroller scroller, BoxLayout layout) {
        return Math.max(0, scroller.viewport - 2 * layout.pixels(INSET));
    }
}
