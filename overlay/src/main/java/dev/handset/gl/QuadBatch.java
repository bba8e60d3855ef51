package dev.handset.gl;

import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import dev.handset.draw.Rect;
import java.nio.ByteOrder;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.system.MemoryUtil;

/** Textured boxes on whole pixels, one texel to a pixel. They are clipped here, so a clip costs no draw call. */
final class QuadBatch implements AutoCloseable {
    private static final int VERTEX_BYTES = 20;
    private static final int MAX_VERTICES = 6 * 4096;
    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    /** In the target's pixels, y down. */
    final Rect clip = new Rect();

    /** Draw calls since the renderer last reset it. */
    int drawCalls;

    private final long memory = MemoryUtil.nmemAllocChecked((long) MAX_VERTICES * VERTEX_BYTES);
    private final int vertexArray = GL32C.glGenVertexArrays();
    private final int buffer = GL32C.glGenBuffers();
    private final Viewports viewports;
    private int vertices;
    private int color;
    private float scaleX;
    private float scaleY;
    private float scaleU;
    private float scaleV;
    private float originV;

    QuadBatch(Viewports viewports) {
        this.viewports = viewports;
        bind();
        GL32C.glVertexAttribPointer(0, 2, GL32C.GL_FLOAT, false, VERTEX_BYTES, 0);
        GL32C.glVertexAttribPointer(1, 2, GL32C.GL_FLOAT, false, VERTEX_BYTES, 8);
        GL32C.glVertexAttribPointer(2, 4, GL32C.GL_UNSIGNED_BYTE, true, VERTEX_BYTES, 16);
        for (int attribute = 0; attribute < 3; attribute++) GL32C.glEnableVertexAttribArray(attribute);
    }

    void bind() {
        GL32C.glBindVertexArray(vertexArray);
        GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, buffer);
    }

    void setTarget(int width, int height) {
        viewports.setViewport(0, 0, width, height);
        scaleX = 2f / width;
        scaleY = 2f / height;
    }

    /** {@code bottomUp} is for a texture that was rendered into. */
    void setTexture(int texture, int width, int height, boolean bottomUp) {
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        scaleU = 1f / width;
        scaleV = (bottomUp ? -1f : 1f) / height;
        originV = bottomUp ? 1 : 0;
    }

    /** Takes a straight colour and premultiplies it. */
    void setColor(int argb) {
        int alpha = argb >>> 24;
        int red = ((argb >> 16 & 0xFF) * alpha + 127) / 255;
        int green = ((argb >> 8 & 0xFF) * alpha + 127) / 255;
        int blue = ((argb & 0xFF) * alpha + 127) / 255;
        int rgba = red << 24 | green << 16 | blue << 8 | alpha;
        color = LITTLE_ENDIAN ? Integer.reverseBytes(rgba) : rgba;
    }

    /** Copies the texels from {@code u}, {@code v} on. */
    void textured(int left, int top, int right, int bottom, int u, int v) {
        int x0 = Math.max(left, clip.left);
        int y0 = Math.max(top, clip.top);
        int x1 = Math.min(right, clip.right);
        int y1 = Math.min(bottom, clip.bottom);
        if (x0 < x1 && y0 < y1) quad(x0, y0, x1, y1, u + x0 - left, v + y0 - top, u + x1 - left, v + y1 - top);
    }

    /** Stretches the texel at 0, 0, which the atlas keeps white. */
    void solid(int left, int top, int right, int bottom) {
        int x0 = Math.max(left, clip.left);
        int y0 = Math.max(top, clip.top);
        int x1 = Math.min(right, clip.right);
        int y1 = Math.min(bottom, clip.bottom);
        if (x0 < x1 && y0 < y1) quad(x0, y0, x1, y1, 0.5f, 0.5f, 0.5f, 0.5f);
    }

    /** Drops what has not been drawn. */
    void discard() {
        vertices = 0;
    }

    void flush() {
        if (vertices == 0) return;
        GL32C.nglBufferData(GL32C.GL_ARRAY_BUFFER, (long) vertices * VERTEX_BYTES, memory, GL32C.GL_STREAM_DRAW);
        GL32C.glDrawArrays(GL32C.GL_TRIANGLES, 0, vertices);
        vertices = 0;
        drawCalls++;
    }

    @Override
    public void close() {
        GL32C.glDeleteVertexArrays(vertexArray);
        GL32C.glDeleteBuffers(buffer);
        MemoryUtil.nmemFree(memory);
    }

    private void quad(int x0, int y0, int x1, int y1, float u0, float v0, float u1, float v1) {
        if (vertices == MAX_VERTICES) flush();
        vertex(x0, y0, u0, v0);
        vertex(x1, y0, u1, v0);
        vertex(x1, y1, u1, v1);
        vertex(x0, y0, u0, v0);
        vertex(x1, y1, u1, v1);
        vertex(x0, y1, u0, v1);
    }

    private void vertex(int x, int y, float u, float v) {
        long at = memory + (long) vertices++ * VERTEX_BYTES;
        memPutFloat(at, x * scaleX - 1);
        memPutFloat(at + 4, 1 - y * scaleY);
        memPutFloat(at + 8, u * scaleU);
        memPutFloat(at + 12, originV + v * scaleV);
        memPutInt(at + 16, color);
    }
}
