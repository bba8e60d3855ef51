package dev.handset.gl;

import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import java.nio.ByteBuffer;

/** Paints a shadow as four strips around what its element covers, from one small shadow in the atlas cut into nine. */
final class ShadowPainter {
    private static final int MOST_BLUR = 255;
    private static final int MOST_RADIUS = 700;

    private final QuadBatch batch;
    private final Atlas atlas;
    private final Rect area = new Rect();
    private final Rect outer = new Rect();

    ShadowPainter(QuadBatch batch, Atlas atlas) {
        this.batch = batch;
        this.atlas = atlas;
    }

    void paint(Shape shape) {
        Rect box = shape.box;
        int blur = Math.min(MOST_BLUR, shape.size);
        if (blur == 0) return;
        int half = Math.min(box.width(), box.height()) / 2;
        int radius = Math.min(Math.min(MOST_RADIUS, half), shape.radius + blur / 2);
        int inset = Math.min(shape.radius + blur / 4, radius);
        long key = 1L << 61 | (long) radius << 16 | blur;
        int slot = atlas.find(key);
        if (slot == Atlas.MISSING) slot = rasterise(key, radius, blur);
        area.set(batch.clip);
        outer.set(box).grow(blur);
        int corner = blur + radius;
        strip(slot, corner, outer.left, outer.top, outer.right, box.top + inset);
        strip(slot, corner, outer.left, box.bottom - inset, outer.right, outer.bottom);
        strip(slot, corner, outer.left, box.top + inset, box.left, box.bottom - inset);
        strip(slot, corner, box.right, box.top + inset, outer.right, box.bottom - inset);
    }

    private void strip(int slot, int corner, int left, int top, int right, int bottom) {
        if (batch.clip.set(left, top, right, bottom).intersect(area).isEmpty()) return;
        int u = atlas.u(slot);
        int v = atlas.v(slot);
        int x0 = outer.left + corner;
        int x1 = outer.right - corner;
        int y0 = outer.top + corner;
        int y1 = outer.bottom - corner;
        batch.textured(outer.left, outer.top, x0, y0, u, v);
        batch.textured(x1, outer.top, outer.right, y0, u + corner + 1, v);
        batch.textured(outer.left, y1, x0, outer.bottom, u, v + corner + 1);
        batch.textured(x1, y1, outer.right, outer.bottom, u + corner + 1, v + corner + 1);
        batch.stretched(x0, outer.top, x1, y0, u + corner, v, true);
        batch.stretched(x0, y1, x1, outer.bottom, u + corner, v + corner + 1, true);
        batch.stretched(outer.left, y0, x0, y1, u, v + corner, false);
        batch.stretched(x1, y0, outer.right, y1, u + corner + 1, v + corner, false);
    }

    /** It fades evenly, from {@code blur} inside the edge to as far outside. */
    private int rasterise(long key, int radius, int blur) {
        int corner = blur + radius;
        int size = 2 * corner + 1;
        ByteBuffer pixels = atlas.pixels(size, size);
        for (int y = 0; y <= corner; y++) {
            for (int x = 0; x <= corner; x++) {
                float dx = Math.max(0, corner - x - 0.5f);
                float dy = Math.max(0, corner - y - 0.5f);
                float outside = (float) Math.sqrt(dx * dx + dy * dy) - radius;
                byte coverage = (byte) Math.round(255 * Math.max(0, Math.min(1, 0.5f - outside / (2 * blur))));
                pixels.put(y * size + x, coverage).put(y * size + size - 1 - x, coverage);
                pixels.put((size - 1 - y) * size + x, coverage).put((size - y) * size - 1 - x, coverage);
            }
        }
        return atlas.add(key, size, size, 0, 0);
    }
}
