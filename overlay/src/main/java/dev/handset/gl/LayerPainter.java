package dev.handset.gl;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.Damage;
import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import dev.handset.element.Image;
import dev.handset.font.Fonts;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL32C;

/** Brings a surface up to date with its layer: shifts what scrolled, then repaints the damaged boxes. */
final class LayerPainter implements AutoCloseable {
    private static final float[] TRANSPARENT = new float[4];

    private final HostState host;
    private final QuadBatch batch;
    private final BiConsumer<String, Throwable> failures;
    private final Program program = new Program(Program.MASKED);
    private final Atlas atlas;
    private final BoxPainter boxes;
    private final TextPainter text;
    private @Nullable VectorPainter vectors;
    private @Nullable SpritePainter sprites;
    private @Nullable Surface scratch;
    private boolean inNanoVg;

    LayerPainter(HostState host, QuadBatch batch, Fonts fonts, BiConsumer<String, Throwable> failures) {
        this.host = host;
        this.batch = batch;
        this.failures = failures;
        atlas = Atlas.ofMasks(batch);
        boxes = new BoxPainter(batch, atlas);
        text = new TextPainter(fonts, batch, atlas, this::resumeBatch);
    }

    void repaint(CachedLayer layer, Surface surface) {
        Damage damage = layer.damage;
        if (damage.shift != 0) shift(surface, damage);
        surface.bind();
        batch.setTarget(surface.width, surface.height);
        resumeBatch();
        for (int i = 0; i < damage.count(); i++) repaint(layer.list(), damage.box(i), surface);
        leaveNanoVg();
        batch.flush();
    }

    /** After a failure, drops what waits to be drawn, which would otherwise land on the next surface. */
    void abandon() {
        batch.discard();
        if (inNanoVg && vectors != null) vectors.cancel();
        inNanoVg = false;
    }

    @Override
    public void close() {
        if (vectors != null) {
            host.beforeNanoVg();
            vectors.close();
        }
        if (scratch != null) scratch.close();
        if (sprites != null) sprites.close();
        text.close();
        atlas.close();
        program.close();
    }

    /** A framebuffer cannot be copied onto itself where the two areas overlap, so this goes by way of another. */
    private void shift(Surface surface, Damage damage) {
        if (scratch == null || scratch.width < surface.width || scratch.height < surface.height) {
            if (scratch != null) scratch.close();
            int width = Math.max(surface.width, scratch == null ? 0 : scratch.width);
            scratch = new Surface(width, Math.max(surface.height, scratch == null ? 0 : scratch.height));
        }
        scratch.copyFrom(surface, damage.shifted, damage.shift);
        surface.copyFrom(scratch, damage.shifted, 0);
    }

    private void repaint(DrawList list, Rect area, Surface surface) {
        int first = list.lastHiding(area);
        if (first < 0) clear(area, surface);
        for (int i = Math.max(0, first); i < list.count(); i++) {
            Shape shape = list.get(i);
            if (!shape.visible.overlaps(area)) continue;
            batch.clip.set(shape.visible).intersect(area);
            if (shape.image != null && shape.image.whole() != shape.image) {
                sprite(shape, shape.image);
                continue;
            }
            if (!shape.isBatched()) {
                enterNanoVg(surface, shape).paint(shape, list, batch.clip);
                continue;
            }
            leaveNanoVg();
            batch.setColor(shape.argb);
            if (shape.kind == Shape.Kind.TEXT) {
                if (shape.glyphs != null) text.paint(shape, shape.glyphs);
            } else if (shape.kind == Shape.Kind.FILL) {
                boxes.fill(shape);
            } else if (shape.kind == Shape.Kind.GRADIENT) {
                boxes.gradient(shape);
            } else {
                boxes.outline(shape);
            }
        }
    }

    private void clear(Rect area, Surface surface) {
        leaveNanoVg();
        batch.flush();
        host.viewports.setScissoring(0, true);
        host.viewports.setScissor(0, area.left, surface.height - area.bottom, area.width(), area.height());
        GL32C.glClearBufferfv(GL32C.GL_COLOR, 0, TRANSPARENT);
        host.viewports.setScissoring(0, false);
    }

    private void sprite(Shape shape, Image image) {
        leaveNanoVg();
        ImageCache.Upload upload = vectors().images().upload(image.whole());
        if (sprites == null) sprites = new SpritePainter(batch);
        if (upload.texture() != 0) sprites.paint(shape, image, upload);
        resumeBatch();
    }

    private VectorPainter vectors() {
        batch.flush();
        host.beforeNanoVg();
        if (vectors == null) vectors = new VectorPainter(failures);
        return vectors;
    }

    private VectorPainter enterNanoVg(Surface surface, Shape shape) {
        VectorPainter painter = vectors();
        if (shape.kind == Shape.Kind.POLYGON || shape.kind == Shape.Kind.POLYLINE) surface.ensureStencil();
        if (!inNanoVg) painter.begin(surface.width, surface.height);
        inNanoVg = true;
        return painter;
    }

    private void leaveNanoVg() {
        if (!inNanoVg || vectors == null) return;
        inNanoVg = false;
        batch.drawCalls += vectors.end();
        resumeBatch();
    }

    private void resumeBatch() {
        program.use();
        batch.bind();
        atlas.bind();
    }
}
