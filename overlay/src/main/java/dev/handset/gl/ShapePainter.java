package dev.handset.gl;

import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import dev.handset.font.Fonts;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Hands each shape to the painter of its kind. All but NanoVG's share the batch. */
final class ShapePainter implements AutoCloseable {
    private final HostState host;
    private final QuadBatch batch;
    private final BiConsumer<String, Throwable> failures;
    private final Program program = new Program(Program.MASKED);
    private final Program solid = new Program(Program.SOLID);
    private final Atlas atlas;
    private final BoxPainter boxes;
    private final ShadowPainter shadows;
    private final ChartPainter charts;
    private final TextPainter text;
    private @Nullable ImagePainter images;
    private @Nullable VectorPainter vectors;
    private boolean inNanoVg;

    ShapePainter(HostState host, QuadBatch batch, Fonts fonts, BiConsumer<String, Throwable> failures) {
        this.host = host;
        this.batch = batch;
        this.failures = failures;
        atlas = Atlas.ofMasks(host, batch);
        boxes = new BoxPainter(batch, atlas);
        shadows = new ShadowPainter(batch, atlas);
        charts = new ChartPainter(batch, atlas);
        text = new TextPainter(host, fonts, batch, atlas, this::useMasks);
    }

    /** Call it before an image is painted in a frame, and before setting the target. */
    void prepare(Shape shape) {
        if (shape.image != null) images().prepare(shape, shape.image);
    }

    void invalidate() {
        if (images != null) images.invalidate();
    }

    /** @param surface where it goes; null for the host's framebuffer, which only {@linkplain Shape#isBatched batched} shapes can */
    void paint(Shape shape, DrawList list, Rect area, @Nullable Surface surface) {
        if (batch.clip.set(shape.visible).intersect(area).isEmpty()) return;
        if (!shape.isBatched()) {
            enterNanoVg(Objects.requireNonNull(surface)).paint(shape, list, batch.clip);
            return;
        }
        finish();
        batch.setColor(shape.argb);
        if (shape.image != null) {
            images().paint(shape, shape.image);
            return;
        }
        useMasks();
        switch (shape.kind) {
            case TEXT -> text.paint(shape, Objects.requireNonNull(shape.glyphs));
            case FILL -> boxes.fill(shape);
            case GRADIENT -> boxes.gradient(shape);
            case SHADOW -> shadows.paint(shape);
            case POLYLINE -> charts.line(shape, list);
            case POLYGON -> charts.area(shape, list);
            default -> boxes.outline(shape);
        }
    }

    /** Gives an area one colour, or with 0 none, whatever it had. */
    void replace(Rect area, int argb) {
        finish();
        batch.use(solid, 0, 0);
        batch.queue.setBlending(false);
        batch.setColor(argb);
        batch.clip.set(area);
        batch.solid(area.left, area.top, area.right, area.bottom);
        batch.queue.setBlending(true);
    }

    void drawNothing() {
        batch.nothing(program, atlas.texture, true);
        batch.nothing(solid, 0, false);
    }

    /** Has NanoVG draw what it holds. Call it before the target changes. */
    void finish() {
        if (!inNanoVg || vectors == null) return;
        inNanoVg = false;
        batch.queue.drawCalls += vectors.end();
    }

    /** Call it once the frame's draws have been made. */
    void endFrame() {
        if (images != null) images.endFrame();
    }

    /** After a failure, drops what waits to be drawn, which would otherwise land on the next surface. */
    void abandon() {
        batch.queue.discard();
        if (inNanoVg && vectors != null) vectors.cancel();
        inNanoVg = false;
    }

    @Override
    public void close() {
        if (vectors != null) {
            host.beforeNanoVg();
            vectors.close();
        }
        if (images != null) images.close();
        text.close();
        atlas.close();
        program.close();
        solid.close();
    }

    private VectorPainter enterNanoVg(Surface surface) {
        if (inNanoVg && vectors != null) return vectors;
        batch.queue.submit();
        host.beforeNanoVg();
        if (vectors == null) vectors = new VectorPainter();
        host.bindFramebuffer(surface.framebuffer);
        host.viewports.setViewport(0, 0, surface.width, surface.height);
        surface.ensureStencil();
        vectors.begin(surface.width, surface.height);
        inNanoVg = true;
        return vectors;
    }

    private ImagePainter images() {
        if (images == null) images = new ImagePainter(host, batch, failures);
        return images;
    }

    private void useMasks() {
        atlas.use(program);
    }
}
