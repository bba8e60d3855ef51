package dev.handset.gl;

import static org.lwjgl.system.MemoryUtil.memPutLong;

import dev.handset.draw.Rect;
import java.nio.ByteOrder;

/**
 * Turns boxes into the queue's triangles. Those on whole pixels, one texel to a pixel, are clipped here, so that a clip
 * costs no draw call. Any other would come out differently when cut, and goes whole under a {@link #scissor}.
 */
final class QuadBatch {
    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    /** In the layer's pixels, y down. */
    final Rect clip = new Rect();

    final DrawQueue queue;

    private int targetWidth;
    private int targetHeight;
    private int originX;
    private int originY;
    private float scaleX;
    private float scaleY;
    private int color;
    private long ribbonLeft;
    private long ribbonRight;

    /** The height of a texture that is stored bottom up, or 0. */
    private int flipFrom;

    QuadBatch(DrawQueue queue) {
        this.queue = queue;
    }

    void setTarget(int framebuffer, int width, int height) {
        queue.setTarget(framebuffer, width, height);
        targetWidth = width;
        targetHeight = height;
        scaleX = 2f / width;
        scaleY = 2f / height;
        setOrigin(0, 0);
    }

    /** Where the layer's top left corner is in the target. */
    void setOrigin(int x, int y) {
        originX = x;
        originY = y;
    }

    /** {@code heightIfBottomUp} is 0 for a texture whose first row is its top. */
    void use(Program program, int texture, int heightIfBottomUp) {
        queue.use(program, texture);
        flipFrom = heightIfBottomUp;
    }

    /** Takes a straight colour and premultiplies it. */
    void setColor(int argb) {
        int alpha = argb >>> 24;
        int rgba = argb << 8 | alpha;
        if (alpha != 0xFF) {
            int red = ((argb >> 16 & 0xFF) * alpha + 127) / 255;
            int green = ((argb >> 8 & 0xFF) * alpha + 127) / 255;
            int blue = ((argb & 0xFF) * alpha + 127) / 255;
            rgba = red << 24 | green << 16 | blue << 8 | alpha;
        }
        color = LITTLE_ENDIAN ? Integer.reverseBytes(rgba) : rgba;
    }

    /** Copies the texels from {@code u}, {@code v} on. */
    void textured(int left, int top, int right, int bottom, int u, int v) {
        int x0 = Math.max(left, clip.left);
        int y0 = Math.max(top, clip.top);
        int x1 = Math.min(right, clip.right);
        int y1 = Math.min(bottom, clip.bottom);
        if (x0 >= x1 || y0 >= y1) return;
        quad(x0, y0, x1, y1, 2 * (u + x0 - left), 2 * (v + y0 - top), 2 * (u + x1 - left), 2 * (v + y1 - top));
    }

    /** As {@link #textured}, but with one column repeated across, or else one row repeated down. */
    void stretched(int left, int top, int right, int bottom, int u, int v, boolean across) {
        int x0 = Math.max(left, clip.left);
        int y0 = Math.max(top, clip.top);
        int x1 = Math.min(right, clip.right);
        int y1 = Math.min(bottom, clip.bottom);
        if (x0 >= x1 || y0 >= y1) return;
        if (across) {
            quad(x0, y0, x1, y1, 2 * u + 1, 2 * (v + y0 - top), 2 * u + 1, 2 * (v + y1 - top));
        } else {
            quad(x0, y0, x1, y1, 2 * (u + x0 - left), 2 * v + 1, 2 * (u + x1 - left), 2 * v + 1);
        }
    }

    /** Stretches the texel at 0, 0, which the atlas keeps white. */
    void solid(int left, int top, int right, int bottom) {
        int x0 = Math.max(left, clip.left);
        int y0 = Math.max(top, clip.top);
        int x1 = Math.min(right, clip.right);
        int y1 = Math.min(bottom, clip.bottom);
        if (x0 < x1 && y0 < y1) quad(x0, y0, x1, y1, 1, 1, 1, 1);
    }

    /** Fits a box of texels to a box of pixels. It is not clipped. */
    void scaled(Rect box, int u, int v, int width, int height) {
        quad(box.left, box.top, box.right, box.bottom, 2 * u, 2 * v, 2 * (u + width), 2 * (v + height));
    }

    /** Starts a line at a point, with the offset to its left edge. */
    void beginRibbon(float x, float y, float dx, float dy) {
        ribbonLeft = place(x + dx, y + dy);
        ribbonRight = place(x - dx, y - dy);
    }

    /** Continues the line. A row of texels runs across it. It is not clipped. */
    void ribbonTo(float x, float y, float dx, float dy, int u, int v, int texels) {
        long fromLeft = ribbonLeft;
        long fromRight = ribbonRight;
        long left = paint(2 * u + 1, 2 * v + 1);
        long right = paint(2 * (u + texels) - 1, 2 * v + 1);
        beginRibbon(x, y, dx, dy);
        put(fromLeft, left, ribbonLeft, left, ribbonRight, right, fromRight, right);
    }

    /** A draw that touches no pixel. */
    void nothing(Program program, int texture, boolean blends) {
        use(program, texture, 0);
        queue.setBlending(blends);
        quad(0, 0, 0, 0, 0, 0, 0, 0);
        queue.setBlending(true);
    }

    /** Has OpenGL apply the clip on those sides where a box crosses it, so that neighbours mostly share a draw call. */
    void scissor(Rect box) {
        if (clip.contains(box)) return;
        queue.setScissor(
                box.left < clip.left ? originX + clip.left : 0,
                box.top < clip.top ? originY + clip.top : 0,
                box.right > clip.right ? originX + clip.right : targetWidth,
                box.bottom > clip.bottom ? originY + clip.bottom : targetHeight);
    }

    void endScissor() {
        queue.setScissor(0, 0, 0, 0);
    }

    /** Texels are counted in halves. */
    private void quad(int x0, int y0, int x1, int y1, int u0, int v0, int u1, int v1) {
        int top = flipFrom == 0 ? v0 : 2 * flipFrom - v0;
        int bottom = flipFrom == 0 ? v1 : 2 * flipFrom - v1;
        put(
                place(x0, y0),
                paint(u0, top),
                place(x1, y0),
                paint(u1, top),
                place(x1, y1),
                paint(u1, bottom),
                place(x0, y1),
                paint(u0, bottom));
    }

    /** Four corners in order, each as the two halves of a vertex. */
    private void put(long a, long aPaint, long b, long bPaint, long c, long cPaint, long d, long dPaint) {
        long at = queue.nextQuad();
        memPutLong(at, a);
        memPutLong(at + 8, aPaint);
        memPutLong(at + 16, b);
        memPutLong(at + 24, bPaint);
        memPutLong(at + 32, c);
        memPutLong(at + 40, cPaint);
        memPutLong(at + 48, a);
        memPutLong(at + 56, aPaint);
        memPutLong(at + 64, c);
        memPutLong(at + 72, cPaint);
        memPutLong(at + 80, d);
        memPutLong(at + 88, dPaint);
    }

    private long place(float x, float y) {
        return pair(
                Float.floatToRawIntBits((x + originX) * scaleX - 1),
                Float.floatToRawIntBits(1 - (y + originY) * scaleY));
    }

    private long paint(int u, int v) {
        return pair(LITTLE_ENDIAN ? v << 16 | u : u << 16 | v, color);
    }

    private static long pair(int first, int second) {
        return LITTLE_ENDIAN
                ? (long) second << 32 | (first & 0xFFFFFFFFL)
                : (long) first << 32 | (second & 0xFFFFFFFFL);
    }
}
