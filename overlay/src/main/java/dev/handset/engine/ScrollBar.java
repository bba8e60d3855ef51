package dev.handset.engine;

import dev.handset.draw.Rect;

/** The geometry of a scrolling element's bars: one at its end, which is the left if it is mirrored, and one at its bottom. */
final class ScrollBar {
    /** How far from the edge a press still takes the bar, in units. */
    private static final float REACH = 10;

    private static final float INSET = 4;
    private static final float MIN_LENGTH = 32;

    private ScrollBar() {}

    static Rect thumb(Node node, Axis axis, BoxLayout layout, boolean lit, Rect out) {
        int length = length(axis, layout);
        int start =
                layout.pixels(INSET) + (int) ((long) travel(axis, layout) * axis.offset() / Math.max(1, axis.limit()));
        int thickness = Math.max(2, layout.pixels(lit ? 6 : 4));
        int margin = layout.pixels(3);
        if (axis instanceof Scroller) {
            out.set(node.width - margin - thickness, start, node.width - margin, start + length);
        } else {
            out.set(start, node.height - margin - thickness, start + length, node.height - margin);
        }
        if (node.mirrored) out.move(node.width - out.left - out.right, 0);
        return out.move(node.box.left, node.box.top);
    }

    /** Whether a point in the framebuffer is near enough to take a bar. */
    static boolean isAt(Node node, Axis axis, BoxLayout layout, float x, float y) {
        float fromEnd = node.mirrored ? x - node.box.left + 1 : node.box.right - x;
        float fromEdge = axis instanceof Scroller ? fromEnd : node.box.bottom - y;
        return axis.limit() > 0 && node.visible.contains(x, y) && fromEdge <= layout.pixels(REACH);
    }

    /** How far a point in the framebuffer is along a bar, from the start of its track. */
    static float along(Node node, Axis axis, BoxLayout layout, float x, float y) {
        float sideways = node.mirrored ? node.box.right - x : x - node.box.left;
        return (axis instanceof Scroller ? y - node.box.top : sideways) - layout.pixels(INSET);
    }

    /** Where on the thumb a press so far along the bar takes it. Beside the thumb, that is its middle. */
    static float grip(Axis axis, BoxLayout layout, float along) {
        float within = along - (float) travel(axis, layout) * axis.offset() / Math.max(1, axis.limit());
        return within >= 0 && within < length(axis, layout) ? within : length(axis, layout) / 2f;
    }

    /** The offset that puts the thumb's start so far along the bar. */
    static double offsetAt(Axis axis, BoxLayout layout, float along) {
        return Math.max(0, Math.min(1, (double) along / Math.max(1, travel(axis, layout)))) * axis.limit();
    }

    private static int travel(Axis axis, BoxLayout layout) {
        return track(axis, layout) - length(axis, layout);
    }

    private static int length(Axis axis, BoxLayout layout) {
        int track = track(axis, layout);
        int proportional = (int) ((long) track * axis.viewport / Math.max(1, axis.content));
        return Math.min(track, Math.max(layout.pixels(MIN_LENGTH), proportional));
    }

    private static int track(Axis axis, BoxLayout layout) {
        return Math.max(0, axis.viewport - 2 * layout.pixels(INSET));
    }
}
