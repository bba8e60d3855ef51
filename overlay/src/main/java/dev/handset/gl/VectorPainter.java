package dev.handset.gl;

import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.nanovg.NanoVGGL3;

/**
 * Paints thick lines and polygons with NanoVG. A shape is always sent whole and cut by NanoVG's scissor, so
 * that repainting a part of it gives the very pixels that painting all of it does.
 */
final class VectorPainter implements AutoCloseable {
    private final long context = NanoVGGL3.nvgCreate(NanoVGGL3.NVG_ANTIALIAS | NanoVGGL3.NVG_STENCIL_STROKES);
    private final NVGColor color;
    private int drawCalls;

    VectorPainter() {
        if (context == 0) throw new IllegalStateException("NanoVG could not start on this OpenGL context");
        color = NVGColor.calloc();
    }

    void begin(int width, int height) {
        NanoVG.nvgBeginFrame(context, width, height, 1);
        drawCalls = 0;
    }

    /** Returns the draw calls that it took. */
    int end() {
        NanoVG.nvgEndFrame(context);
        return drawCalls;
    }

    void cancel() {
        NanoVG.nvgCancelFrame(context);
    }

    void paint(Shape shape, DrawList list, Rect clip) {
        NanoVG.nvgScissor(context, clip.left, clip.top, clip.width(), clip.height());
        int argb = shape.argb;
        color.r((argb >> 16 & 0xFF) / 255f)
                .g((argb >> 8 & 0xFF) / 255f)
                .b((argb & 0xFF) / 255f)
                .a((argb >>> 24) / 255f);
        path(shape, list);
    }

    @Override
    public void close() {
        NanoVGGL3.nvgDelete(context);
        color.free();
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
