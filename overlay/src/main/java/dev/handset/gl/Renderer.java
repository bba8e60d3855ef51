package dev.handset.gl;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.Scene;
import dev.handset.font.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Shows scenes on the OpenGL context that is current when it is made. */
public final class Renderer implements AutoCloseable {
    /** Surfaces of layers that left are kept for the next popup or toast, up to this many. */
    private static final int MAX_IDLE_SURFACES = 6;

    private final HostState host;
    private final QuadBatch batch;
    private final LayerPainter painter;
    private final Compositor compositor;
    private final List<Surface> surfaces = new ArrayList<>();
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
            host.beforePainting();
            batch = new QuadBatch(host.viewports);
            painter = new LayerPainter(host, batch, fonts, failures);
            compositor = new Compositor(batch);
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
        batch.drawCalls = 0;
        repaintedArea = 0;
        if (scene.layerCount() == 0) return true;
        Prerequisites.requireContext();
        host.save();
        try {
            repaint(scene);
            host.bindHostFramebuffer();
            batch.bind();
            batch.setTarget(scene.width(), scene.height());
            for (int i = 0; i < scene.layerCount(); i++) {
                int before = batch.drawCalls;
                compositor.draw(scene.layer(i), shown.get(i));
                scene.layer(i).drawCalls += batch.drawCalls - before;
            }
            return true;
        } catch (Throwable failure) {
            painter.abandon();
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
            batch.setTarget(width, height);
            drawing.run();
        } finally {
            host.restore();
        }
    }

    /** Makes the next frame repaint everything. */
    public void invalidate() {
        for (int i = 0; i < surfaces.size(); i++) surfaces.get(i).layerId = 0;
    }

    /** Of the last frame. */
    public int drawCalls() {
        return batch.drawCalls;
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
            surfaces.forEach(Surface::close);
            compositor.close();
            painter.close();
            batch.close();
        } finally {
            host.restore();
            host.close();
        }
    }

    private void repaint(Scene scene) {
        shown.clear();
        for (int i = 0; i < surfaces.size(); i++) surfaces.get(i).inUse = isWanted(surfaces.get(i), scene);
        for (int i = 0; i < scene.layerCount(); i++) {
            CachedLayer layer = scene.layer(i);
            Surface surface = surfaceFor(layer);
            shown.add(surface);
            if (surface.layerId != layer.id() || surface.serial != layer.serial() - 1) {
                layer.damage.all(layer.bounds.width(), layer.bounds.height());
            }
            surface.layerId = layer.id();
            surface.serial = layer.serial();
            layer.drawCalls = 0;
            if (layer.damage.isEmpty()) continue;
            host.beforePainting();
            int before = batch.drawCalls;
            painter.repaint(layer, surface);
            layer.drawCalls = batch.drawCalls - before;
            repaintedArea += layer.damage.area();
        }
        for (int i = 0; i < surfaces.size() && surfaces.size() > shown.size() + MAX_IDLE_SURFACES; ) {
            if (surfaces.get(i).inUse) {
                i++;
            } else {
                surfaces.remove(i).close();
            }
        }
    }

    private Surface surfaceFor(CachedLayer layer) {
        Surface idle = null;
        for (int i = 0; i < surfaces.size(); i++) {
            Surface surface = surfaces.get(i);
            if (!suits(surface, layer)) continue;
            if (surface.inUse && surface.layerId == layer.id()) return surface;
            if (!surface.inUse) idle = surface;
        }
        if (idle == null) {
            host.beforePainting();
            idle = new Surface(layer.bounds.width(), layer.bounds.height());
            surfaces.add(idle);
        }
        idle.inUse = true;
        idle.layerId = 0;
        return idle;
    }

    private static boolean isWanted(Surface surface, Scene scene) {
        for (int i = 0; i < scene.layerCount(); i++) {
            if (scene.layer(i).id() == surface.layerId && suits(surface, scene.layer(i))) return true;
        }
        // Its picture goes stale from here on.
        surface.layerId = 0;
        return false;
    }

    private static boolean suits(Surface surface, CachedLayer layer) {
        return surface.suits(layer.bounds.width(), layer.bounds.height());
    }
}
