package dev.handset.gl;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.Scene;
import dev.handset.font.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Shows scenes on the OpenGL context that is current when it is made. */
public final class Renderer implements AutoCloseable {
    private final HostState host;
    private final DrawQueue queue;
    private final QuadBatch batch;
    private final ShapePainter shapes;
    private final LayerPainter painter;
    private final Compositor compositor;
    private final Surfaces surfaces;
    private final Stillness stillness = new Stillness();

    /** The frame's layers that are not drawn directly, and the surface of each. */
    private final List<CachedLayer> cached = new ArrayList<>();

    private final List<Surface> shown = new ArrayList<>();
    private final BiConsumer<String, Throwable> failures;
    private int repaintedArea;

    /**
     * @param failures hears of a picture or a frame that cannot be shown
     * @throws IllegalStateException if no context of OpenGL 3.2 or later is current, or a native library is missing
     */
    public Renderer(Fonts fonts, BiConsumer<String, Throwable> failures) {
        Prerequisites.requireContext();
        Prerequisites.requireNatives();
        this.failures = failures;
        host = new HostState();
        host.save();
        try {
            queue = new DrawQueue(host);
            batch = new QuadBatch(queue);
            shapes = new ShapePainter(host, batch, fonts, failures);
            painter = new LayerPainter(host, batch, shapes);
            surfaces = new Surfaces(host);
            compositor = new Compositor(batch);
            Warmup.run(host, batch, shapes, compositor, fonts);
        } finally {
            host.restore();
        }
    }

    /** From now on, draws on the window itself, whichever framebuffer the host has bound. */
    public void drawOnWindow() {
        host.onWindow = true;
    }

    /** Draws into the framebuffer that is bound, and returns false if that failed. An empty scene makes no GL call. */
    public boolean render(Scene scene) {
        queue.drawCalls = 0;
        repaintedArea = 0;
        if (scene.layerCount() == 0) return true;
        Prerequisites.requireContext();
        host.save();
        try {
            if (stillness.follow(scene) && queue.canRepeat()) {
                for (int i = 0; i < shown.size(); i++) shown.get(i).serial++;
                queue.repeat();
            } else {
                repaint(scene);
                show(scene);
                queue.endFrame();
            }
            shapes.endFrame();
            return true;
        } catch (Throwable failure) {
            shapes.abandon();
            invalidate();
            failures.accept("Drawing the overlay", failure);
            return false;
        } finally {
            host.restore();
        }
    }

    /**
     * Runs other drawing code on the host's framebuffer, which has this size, with premultiplied blending. The code may
     * upload, bind a program, a vertex array, its buffer and a texture, and scissor if it switches that off again.
     */
    public void guard(int width, int height, Runnable drawing) {
        Prerequisites.requireContext();
        host.save();
        try {
            host.beforeNanoVg();
            host.viewports.saveAllScissors();
            host.bindHostFramebuffer();
            host.viewports.setViewport(0, 0, width, height);
            drawing.run();
        } finally {
            host.restore();
        }
    }

    /** Makes the next frame repaint everything. */
    public void invalidate() {
        stillness.forget();
        surfaces.invalidate();
        shapes.invalidate();
    }

    /** Of the last frame. */
    public int drawCalls() {
        return queue.drawCalls;
    }

    /** The pixels that the last frame repainted. */
    public int repaintedArea() {
        return repaintedArea;
    }

    @Override
    public void close() {
        Prerequisites.requireContext();
        host.save();
        try {
            surfaces.close();
            compositor.close();
            painter.close();
            shapes.close();
            queue.close();
        } finally {
            host.restore();
            host.close();
        }
    }

    private void repaint(Scene scene) {
        cached.clear();
        shown.clear();
        for (int i = 0; i < scene.layerCount(); i++) {
            CachedLayer layer = scene.layer(i);
            int before = queue.drawCalls;
            if (layer.isDirect()) {
                painter.prepareImages(layer.list(), null);
            } else {
                cached.add(layer);
            }
            layer.drawCalls = queue.drawCalls - before;
        }
        surfaces.keepFor(cached);
        for (int i = 0; i < cached.size(); i++) {
            CachedLayer layer = cached.get(i);
            Surface surface = surfaces.of(layer);
            shown.add(surface);
            if (surface.layerId != layer.id() || surface.serial != layer.serial() - 1) {
                layer.damage.all(layer.bounds.width(), layer.bounds.height());
            }
            surface.layerId = layer.id();
            surface.serial = layer.serial();
            if (layer.damage.isEmpty()) continue;
            int before = queue.drawCalls;
            painter.repaint(layer, surface);
            layer.drawCalls = queue.drawCalls - before;
        }
        surfaces.trim(shown.size());
    }

    private void show(Scene scene) {
        batch.setTarget(DrawQueue.HOST, scene.width(), scene.height());
        for (int i = 0, next = 0; i < scene.layerCount(); i++) {
            CachedLayer layer = scene.layer(i);
            int before = queue.drawCalls;
            if (layer.isDirect()) {
                painter.paintDirectly(layer);
            } else {
                compositor.draw(layer, shown.get(next++));
            }
            layer.drawCalls += queue.drawCalls - before;
            repaintedArea += layer.damage.area();
        }
    }
}
