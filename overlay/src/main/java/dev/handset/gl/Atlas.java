package dev.handset.gl;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.system.MemoryUtil;

/**
 * One texture of coverage masks for glyphs and corners, or of colour glyphs. When it is full it starts
 * again empty: layers keep their pixels, and masks are made anew as they are needed, so nothing ever goes missing.
 */
final class Atlas implements AutoCloseable {
    static final int SIZE = 2048;
    static final int MISSING = Shelves.MISSING;

    final int texture;

    private final Shelves shelves;
    private final HostState host;
    private final QuadBatch batch;
    private final int format;
    private ByteBuffer pixels = MemoryUtil.memAlloc(4096);

    private Atlas(HostState host, QuadBatch batch, int size, int storage, int format) {
        this.host = host;
        host.beforeUploads();
        this.batch = batch;
        shelves = new Shelves(size);
        this.format = format;
        texture = Textures.create(storage, format, size, size);
        pixels(1, 1).putInt(0, -1);
        upload(0, 0, 1, 1);
    }

    static Atlas ofMasks(HostState host, QuadBatch batch) {
        return new Atlas(host, batch, SIZE, GL32C.GL_R8, GL32C.GL_RED);
    }

    static Atlas ofColors(HostState host, QuadBatch batch, int size) {
        return new Atlas(host, batch, size, GL32C.GL_RGBA8, GL32C.GL_RGBA);
    }

    void use(Program program) {
        batch.use(program, texture, 0);
    }

    /** With the pen at {@code x}, {@code y}. */
    void paint(int slot, int x, int y) {
        shelves.paint(batch, slot, x, y);
    }

    boolean hasPixels(int slot) {
        return shelves.width(slot) > 0;
    }

    int u(int slot) {
        return shelves.u(slot);
    }

    int v(int slot) {
        return shelves.v(slot);
    }

    /** {@code key} must not be 0. */
    int find(long key) {
        return shelves.find(key);
    }

    /** Room for the next mask, row by row. */
    ByteBuffer pixels(int maskWidth, int maskHeight) {
        int bytes = maskWidth * maskHeight * (format == GL32C.GL_RGBA ? 4 : 1);
        if (pixels.capacity() < bytes) pixels = MemoryUtil.memRealloc(pixels, bytes);
        return pixels;
    }

    /** Stores what was written to {@link #pixels}. Each side must be below the atlas's size. */
    int add(long key, int maskWidth, int maskHeight, int offsetX, int offsetY) {
        int slot = shelves.add(key, maskWidth, maskHeight, offsetX, offsetY);
        if (slot == MISSING) {
            batch.queue.submit();
            shelves.clear();
            slot = shelves.add(key, maskWidth, maskHeight, offsetX, offsetY);
        }
        if (maskWidth * maskHeight > 0) upload(u(slot), v(slot), maskWidth, maskHeight);
        return slot;
    }

    @Override
    public void close() {
        GL32C.glDeleteTextures(texture);
        // Here and elsewhere, the cast avoids an overload that LWJGL 3.3.3 lacks.
        MemoryUtil.memFree((Buffer) pixels);
    }

    private void upload(int x, int y, int maskWidth, int maskHeight) {
        host.beforeUploads();
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glPixelStorei(GL32C.GL_UNPACK_ALIGNMENT, 1);
        GL32C.glTexSubImage2D(
                GL32C.GL_TEXTURE_2D, 0, x, y, maskWidth, maskHeight, format, GL32C.GL_UNSIGNED_BYTE, pixels);
    }
}
