package dev.handset.gl;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.Rect;
import dev.handset.element.Argb;

/** Draws cached layers over the host's picture. The part of a layer that is known to be opaque is not blended. */
final class Compositor implements AutoCloseable {
    /** Blending fewer pixels than this costs less than the draw call that would spare it. */
    private static final int LEAST_UNBLENDED_PIXELS = 64 * 64;

    private final QuadBatch batch;
    private final Program faded = new Program(Program.FADED);
    private final Program copied = new Program(Program.COPIED);

    Compositor(QuadBatch batch) {
        this.batch = batch;
    }

    void draw(CachedLayer layer, Surface surface) {
        Rect opaque = layer.opaque;
        int width = layer.bounds.width();
        int height = layer.bounds.height();
        batch.use(layer.opacity < 1 ? faded : copied, surface.texture, surface.height);
        batch.setColor(Argb.fade(Argb.WHITE, layer.opacity));
        batch.clip.set(layer.clip);
        if (layer.opacity < 1 || opaque.isEmpty() || opaque.width() * opaque.height() < LEAST_UNBLENDED_PIXELS) {
            part(layer, 0, 0, width, height);
            return;
        }
        part(layer, 0, 0, width, opaque.top);
        part(layer, 0, opaque.bottom, width, height);
        part(layer, 0, opaque.top, opaque.left, opaque.bottom);
        part(layer, opaque.right, opaque.top, width, opaque.bottom);
        batch.queue.setBlending(false);
        part(layer, opaque.left, opaque.top, opaque.right, opaque.bottom);
        batch.queue.setBlending(true);
    }

    void drawNothing(Surface surface) {
        batch.nothing(faded, surface.texture, true);
        batch.nothing(copied, surface.texture, true);
        batch.nothing(copied, surface.texture, false);
    }

    @Override
    public void close() {
        faded.close();
        copied.close();
    }

    private void part(CachedLayer layer, int left, int top, int right, int bottom) {
        int x = layer.bounds.left;
        int y = layer.bounds.top;
        batch.textured(x + left, y + top, x + right, y + bottom, left, top);
    }
}
