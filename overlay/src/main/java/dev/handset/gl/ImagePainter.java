package dev.handset.gl;

import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import dev.handset.element.Argb;
import dev.handset.element.Image;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL32C;

/**
 * Paints images, the small ones by way of {@link ImageStamps}. Of the others, one that is rounded, sliced, or a much scaled
 * part takes a draw call.
 */
final class ImagePainter implements AutoCloseable {
    /** A linear filter misses texels beyond this reduction. */
    private static final int MOST_PLAIN_REDUCTION = 2;

    private final HostState host;
    private final QuadBatch batch;
    private final ImageCache cache;
    private final ImageShaders shaders = new ImageShaders();
    private final Program faded = new Program(Program.FADED);
    private @Nullable ImageStamps stamps;

    /** The places of four uniforms, by shader. */
    private final Map<Program, int[]> uniforms = new HashMap<>();

    ImagePainter(HostState host, QuadBatch batch, BiConsumer<String, Throwable> failures) {
        this.host = host;
        this.batch = batch;
        cache = new ImageCache(host, failures);
    }

    /** Gives the shape its stamp, if it can have one. May leave the batch with another target. */
    void prepare(Shape shape, Image image) {
        shape.stamp = Shape.NO_STAMP;
        if (!ImageStamps.suits(shape)) return;
        if (stamps == null) stamps = new ImageStamps(host, batch);
        int slot = stamps.slotFor(shape, image, cache.of(image.whole()).serial);
        if (slot == Shelves.MISSING) return;
        if (!stamps.holds(slot, image)) {
            ImageCache.Texture texture = cache.ready(image.whole());
            if (!texture.canBeShown()) return;
            stamps.aimAt(slot, shape.box);
            batch.setColor(Argb.WHITE);
            batch.queue.setBlending(false);
            draw(shape, image, texture);
            batch.queue.setBlending(true);
        }
        stamps.noteHeld(slot, image);
        shape.stamp = slot;
    }

    /** The shape must be {@linkplain #prepare prepared}. Leaves the batch with another shader and texture. */
    void paint(Shape shape, Image image) {
        if (stamps != null && shape.stamp != Shape.NO_STAMP) {
            stamps.paint(shape.stamp, shape.box, faded);
            return;
        }
        ImageCache.Texture texture = cache.ready(image.whole());
        if (texture.canBeShown()) draw(shape, image, texture);
    }

    void invalidate() {
        if (stamps != null) stamps.invalidate();
    }

    /** Call it once the frame's draws have been made. */
    void endFrame() {
        cache.endFrame();
        if (stamps != null) stamps.endFrame();
    }

    @Override
    public void close() {
        if (stamps != null) stamps.close();
        faded.close();
        cache.close();
        shaders.close();
    }

    private void draw(Shape shape, Image image, ImageCache.Texture texture) {
        Rect box = shape.box;
        boolean part = image.whole() != image;
        int width = part ? image.width() : texture.width;
        int height = part ? image.height() : texture.height;
        boolean larger = box.width() > width || box.height() > height;
        boolean exact = box.width() == width && box.height() == height;
        boolean smooth = (larger || part) ? texture.smoothWhenLarger : texture.smoothWhenSmaller;
        int flags = (texture.hosts ? ImageShaders.STRAIGHT : 0) | (texture.srgb ? ImageShaders.SRGB : 0);
        int filtered = flags | (texture.hosts && smooth ? ImageShaders.MIXED : 0) | (part ? ImageShaders.PART : 0);
        int flipFrom = texture.bottomUp ? texture.height : 0;
        int u = part ? image.cut(0) : 0;
        int v = part ? image.cut(1) : 0;
        if (shape.radius > 0
                || (part && !isPlainPart(image, texture, exact || (larger ? !smooth : isSlight(box, image))))) {
            shaped(shape, image, texture, shaders.with(filtered | ImageShaders.SHAPED));
        } else if (exact) {
            batch.use(shaders.with(flags), texture.id, flipFrom);
            batch.textured(box.left, box.top, box.right, box.bottom, u, v);
        } else {
            batch.use(shaders.with(filtered | ImageShaders.SCALED), texture.id, flipFrom);
            batch.scissor(box);
            batch.scaled(box, u, v, width, height);
            batch.endScissor();
        }
    }

    /** {@code staysInside} is whether a filter at this scale reads nothing of its neighbours. */
    private static boolean isPlainPart(Image part, ImageCache.Texture texture, boolean staysInside) {
        boolean sliced = (part.cut(2) | part.cut(3) | part.cut(4) | part.cut(5)) != 0;
        return staysInside
                && !sliced
                && texture.width == part.whole().width()
                && texture.height == part.whole().height();
    }

    private static boolean isSlight(Rect box, Image part) {
        return part.width() <= MOST_PLAIN_REDUCTION * box.width()
                && part.height() <= MOST_PLAIN_REDUCTION * box.height();
    }

    /** Uniforms take effect at once, so what waits with this shader must be drawn first. */
    private void shaped(Shape shape, Image image, ImageCache.Texture texture, Program program) {
        batch.queue.submit();
        int[] places = uniforms.computeIfAbsent(program, ImagePainter::placesIn);
        Rect box = shape.box;
        boolean part = image.whole() != image;
        program.use();
        GL32C.glUniform4f(places[0], part ? image.cut(0) : 0, part ? image.cut(1) : 0, image.width(), image.height());
        GL32C.glUniform4f(places[1], image.cut(2), image.cut(3), image.cut(4), image.cut(5));
        GL32C.glUniform4f(places[2], box.width(), box.height(), shape.radius, shape.size / 64f);
        GL32C.glUniform3f(places[3], image.whole().width(), image.whole().height(), texture.bottomUp ? 1 : 0);
        batch.use(program, texture.id, 0);
        batch.textured(box.left, box.top, box.right, box.bottom, 0, 0);
    }

    private static int[] placesIn(Program program) {
        return Stream.of("source", "borders", "box", "whole")
                .mapToInt(program::uniform)
                .toArray();
    }
}
