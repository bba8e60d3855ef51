package dev.handset.gl;

import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import dev.handset.element.Image;
import java.util.function.BiConsumer;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NVGPaint;
import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.nanovg.NanoVGGL3;

/**
 * Paints shadows, lines, polygons and images with NanoVG. A shape is always sent whole and cut by NanoVG's scissor, so
 * that repainting a part of it gives the very pixels that painting all of it does.
 */
final class VectorPainter implements AutoCloseable {
    private final long context = NanoVGGL3.nvgCreate(NanoVGGL3.NVG_ANTIALIAS | NanoVGGL3.NVG_STENCIL_STROKES);
    private final NVGColor color;
    private final NVGColor clear;
    private final NVGPaint paint;
    private final ImageCache images;
    private final Rect part = new Rect();
    private int drawCalls;

    VectorPainter(BiConsumer<String, Throwable> failures) {
        if (context == 0) throw new IllegalStateException("NanoVG could not start on this OpenGL context");
        color = NVGColor.calloc();
        clear = NVGColor.calloc();
        paint = NVGPaint.calloc();
        images = new ImageCache(context, failures);
    }

    void begin(int width, int height) {
        images.trim();
        NanoVG.nvgBeginFrame(context, width, height, 1);
        drawCalls = 0;
    }

    /** Returns the draw calls that it took. */
    int end() {
        NanoVG.nvgEndFrame(context);
        return drawCalls;
    }

    /** Between NanoVG frames only. */
    ImageCache images() {
        images.trim();
        return images;
    }

    void cancel() {
        NanoVG.nvgCancelFrame(context);
    }

    void paint(Shape shape, DrawList list, Rect clip) {
        NanoVG.nvgScissor(context, clip.left, clip.top, clip.width(), clip.height());
        NanoVG.nvgShapeAntiAlias(context, shape.kind != Shape.Kind.SHADOW);
        int argb = shape.argb;
        color.r((argb >> 16 & 0xFF) / 255f)
                .g((argb >> 8 & 0xFF) / 255f)
                .b((argb & 0xFF) / 255f)
                .a((argb >>> 24) / 255f);
        if (shape.kind == Shape.Kind.SHADOW) {
            shadow(shape, clip);
        } else if (shape.image != null) {
            image(shape, shape.image);
        } else {
            path(shape, list);
        }
    }

    @Override
    public void close() {
        NanoVGGL3.nvgDelete(context);
        color.free();
        clear.free();
        paint.free();
    }

    /** Four strips around the part that the element itself covers. */
    private void shadow(Shape shape, Rect clip) {
        Rect box = shape.box;
        int blur = shape.size;
        NanoVG.nvgBoxGradient(
                context,
                box.left,
                box.top,
                box.width(),
                box.height(),
                shape.radius + blur / 2f,
                2f * blur,
                color,
                clear,
                paint);
        NanoVG.nvgFillPaint(context, paint);
        int inset = Math.min(shape.radius + blur / 4, Math.min(box.width(), box.height()) / 2);
        strip(part.set(box.left - blur, box.top - blur, box.right + blur, box.top + inset), clip);
        strip(part.set(box.left - blur, box.bottom - inset, box.right + blur, box.bottom + blur), clip);
        strip(part.set(box.left - blur, box.top + inset, box.left, box.bottom - inset), clip);
        strip(part.set(box.right, box.top + inset, box.right + blur, box.bottom - inset), clip);
    }

    private void strip(Rect strip, Rect clip) {
        if (strip.isEmpty() || !strip.overlaps(clip)) return;
        NanoVG.nvgBeginPath(context);
        NanoVG.nvgRect(context, strip.left, strip.top, strip.width(), strip.height());
        NanoVG.nvgFill(context);
        drawCalls++;
    }

    private void image(Shape shape, Image image) {
        int handle = images.upload(image).handle();
        if (handle == 0) return;
        Rect box = shape.box;
        NanoVG.nvgImagePattern(context, box.left, box.top, box.width(), box.height(), 0, handle, 1, paint);
        paint.innerColor(color).outerColor(color);
        NanoVG.nvgBeginPath(context);
        NanoVG.nvgRoundedRect(context, box.left, box.top, box.width(), box.height(), shape.radius);
        NanoVG.nvgFillPaint(context, paint);
        NanoVG.nvgFill(context);
        drawCalls += 2;
    }

    private void path(Shape shape, DrawList list) {
        NanoVG.nvgBeginPath(context);
        NanoVG.nvgMoveTo(context, list.point(shape.start), list.point(shape.start + 1));
        for (int i = shape.start + 2; i < shape.end; i += 2) {
            NanoVG.nvgLineTo(context, list.point(i), list.point(i + 1));
        }
        if (shape.kind == Shape.Kind.POLYGON) {
            NanoVG.nvgFillColor(context, color);
            NanoVG.nvgFill(context);
        } else {
            NanoVG.nvgLineCap(context, NanoVG.NVG_ROUND);
            NanoVG.nvgLineJoin(context, NanoVG.NVG_ROUND);
            NanoVG.nvgStrokeWidth(context, shape.size / 64f);
            NanoVG.nvgStrokeColor(context, color);
            NanoVG.nvgStroke(context);
        }
        drawCalls += 3;
    }
}
