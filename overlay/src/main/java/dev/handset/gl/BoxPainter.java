package dev.handset.gl;

import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import dev.handset.element.Argb;
import java.nio.ByteBuffer;

/** Paints filled and outlined boxes as flat strips and four quarters of a disc or ring from the atlas. */
final class BoxPainter {
    private static final int MAX_CORNER = (Atlas.SIZE - 2) / 2;

    /** A box up to this height has both corners of a side in one mask, which saves four quads of seven. */
    private static final int MAX_CAPPED = 48;

    private final QuadBatch batch;
    private final Atlas atlas;
    private final Rect whole = new Rect();

    BoxPainter(QuadBatch batch, Atlas atlas) {
        this.batch = batch;
        this.atlas = atlas;
    }

    void fill(Shape shape) {
        Rect box = shape.box;
        int corner = Math.min(MAX_CORNER, shape.radius);
        if (corner > 0 && (box.height() <= MAX_CAPPED || box.height() == 2 * corner)) {
            caps(box, corner);
            batch.solid(box.left + corner, box.top, box.right - corner, box.bottom);
            return;
        }
        if (corner > 0) {
            corners(box, corner, corner, 0);
            batch.solid(box.left + corner, box.top, box.right - corner, box.top + corner);
            batch.solid(box.left + corner, box.bottom - corner, box.right - corner, box.bottom);
        }
        batch.solid(box.left, box.top + corner, box.right, box.bottom - corner);
    }

    /** Bands of one colour, which come out the same under any clip, as interpolated colours would not. */
    void gradient(Shape shape) {
        Rect area = whole.set(batch.clip);
        boolean sideways = shape.size == 1;
        int limit = sideways ? area.right : area.bottom;
        for (int end = sideways ? area.left : area.top; end < limit; ) {
            int start = end;
            int argb = colorAt(shape, start);
            while (end < limit && colorAt(shape, end) == argb) end++;
            if (sideways) {
                batch.clip.set(start, area.top, end, area.bottom);
            } else {
                batch.clip.set(area.left, start, area.right, end);
            }
            batch.setColor(argb);
            fill(shape);
        }
    }

    void outline(Shape shape) {
        Rect box = shape.box;
        int thickness = Math.min(MAX_CORNER, shape.size);
        int radius = Math.min(MAX_CORNER, shape.radius);
        int corner = Math.max(radius, thickness);
        if (thickness == 0) return;
        corners(box, corner, radius, thickness);
        batch.solid(box.left + corner, box.top, box.right - corner, box.top + thickness);
        batch.solid(box.left + corner, box.bottom - thickness, box.right - corner, box.bottom);
        batch.solid(box.left, box.top + corner, box.left + thickness, box.bottom - corner);
        batch.solid(box.right - thickness, box.top + corner, box.right, box.bottom - corner);
    }

    private void caps(Rect box, int radius) {
        long key = 1L << 62 | (long) box.height() << 32 | (long) radius << 16;
        int slot = atlas.find(key);
        if (slot == Atlas.MISSING) slot = rasterise(key, radius, box.height(), radius, 0);
        int u = atlas.u(slot);
        int v = atlas.v(slot);
        if (box.width() == 2 * radius) {
            batch.textured(box.left, box.top, box.right, box.bottom, u, v);
        } else {
            batch.textured(box.left, box.top, box.left + radius, box.bottom, u, v);
            batch.textured(box.right - radius, box.top, box.right, box.bottom, u + radius, v);
        }
    }

    private void corners(Rect box, int corner, int radius, int thickness) {
        long key = 1L << 62 | (long) radius << 16 | thickness;
        int slot = atlas.find(key);
        if (slot == Atlas.MISSING) slot = rasterise(key, corner, 2 * corner, radius, thickness);
        int u = atlas.u(slot);
        int v = atlas.v(slot);
        batch.textured(box.left, box.top, box.left + corner, box.top + corner, u, v);
        batch.textured(box.right - corner, box.top, box.right, box.top + corner, u + corner, v);
        batch.textured(box.left, box.bottom - corner, box.left + corner, box.bottom, u, v + corner);
        batch.textured(box.right - corner, box.bottom - corner, box.right, box.bottom, u + corner, v + corner);
    }

    private int rasterise(long key, int corner, int height, int radius, int thickness) {
        int width = 2 * corner;
        ByteBuffer pixels = atlas.pixels(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float dx = Math.max(0, Math.abs(x + 0.5f - corner) - (corner - radius));
                float dy = Math.max(0, Math.abs(y + 0.5f - height / 2f) - (height / 2f - radius));
                float distance = (float) Math.sqrt(dx * dx + dy * dy);
                float coverage = radius == 0 ? 1 : covered(radius - distance);
                if (thickness > 0 && thickness < radius) coverage -= covered(radius - thickness - distance);
                pixels.put(y * width + x, (byte) Math.round(coverage * 255));
            }
        }
        return atlas.add(key, width, height, 0, 0);
    }

    private static int colorAt(Shape gradient, int position) {
        Rect box = gradient.box;
        float share = gradient.size == 1
                ? (position - box.left + 0.5f) / box.width()
                : (position - box.top + 0.5f) / box.height();
        return Argb.mix(gradient.argb, (int) gradient.content, share);
    }

    /** How much of a pixel lies inside an edge that is {@code depth} beyond its centre. */
    private static float covered(float depth) {
        return Math.max(0, Math.min(1, depth + 0.5f));
    }
}
