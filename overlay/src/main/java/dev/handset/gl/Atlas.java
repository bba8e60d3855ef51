package dev.handset.gl;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.system.MemoryUtil;

/**
 * One texture of coverage masks for glyphs and corners, or of colour glyphs, packed in shelves. When it is full it starts
 * again empty: layers keep their pixels, and masks are made anew as they are needed, so nothing ever goes missing.
 */
final class Atlas implements AutoCloseable {
    static final int SIZE = 2048;
    static final int MISSING = -1;

    private static final int SLOTS = 16_384;

    /** For each slot: where its mask lies, its size, and its offset from the pen. */
    final short[] u = new short[SLOTS];

    final short[] v = new short[SLOTS];
    final short[] width = new short[SLOTS];
    final short[] height = new short[SLOTS];
    final short[] left = new short[SLOTS];
    final short[] top = new short[SLOTS];

    private final long[] keys = new long[SLOTS];
    private final HostState host;
    private final QuadBatch batch;
    private final int size;
    private final int format;
    private final int texture;
    private ByteBuffer pixels = MemoryUtil.memAlloc(4096);
    private int used;
    private int shelfX = 1;
    private int shelfY;
    private int shelfHeight = 1;

    private Atlas(HostState host, QuadBatch batch, int size, int storage, int format) {
        this.host = host;
        host.beforeUploads();
        this.batch = batch;
        this.size = size;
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
        int x0 = x + left[slot];
        int y0 = y + top[slot];
        batch.textured(x0, y0, x0 + width[slot], y0 + height[slot], u[slot], v[slot]);
    }

    /** {@code key} must not be 0. */
    int find(long key) {
        int slot = slotOf(key);
        return keys[slot] == key ? slot : MISSING;
    }

    /** Room for the next mask, row by row. */
    ByteBuffer pixels(int maskWidth, int maskHeight) {
        int bytes = maskWidth * maskHeight * (format == GL32C.GL_RGBA ? 4 : 1);
        if (pixels.capacity() < bytes) pixels = MemoryUtil.memRealloc(pixels, bytes);
        return pixels;
    }

    /** Stores what was written to {@link #pixels}. Each side must be below the atlas's size. */
    int add(long key, int maskWidth, int maskHeight, int offsetX, int offsetY) {
        if (shelfX + maskWidth > size) {
            shelfX = 0;
            shelfY += shelfHeight;
            shelfHeight = 0;
        }
        if (shelfY + maskHeight > size || used == SLOTS / 2) restart();
        int slot = slotOf(key);
        keys[slot] = key;
        u[slot] = (short) shelfX;
        v[slot] = (short) shelfY;
        width[slot] = (short) maskWidth;
        height[slot] = (short) maskHeight;
        left[slot] = (short) offsetX;
        top[slot] = (short) offsetY;
        if (maskWidth * maskHeight > 0) upload(shelfX, shelfY, maskWidth, maskHeight);
        shelfX += maskWidth;
        shelfHeight = Math.max(shelfHeight, maskHeight);
        used++;
        return slot;
    }

    @Override
    public void close() {
        GL32C.glDeleteTextures(texture);
        // Here and elsewhere, the cast avoids an overload that LWJGL 3.3.3 lacks.
        MemoryUtil.memFree((Buffer) pixels);
    }

    private void restart() {
        batch.queue.submit();
        Arrays.fill(keys, 0);
        used = 0;
        shelfX = 1;
        shelfY = 0;
        shelfHeight = 1;
    }

    private void upload(int x, int y, int maskWidth, int maskHeight) {
        host.beforeUploads();
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glPixelStorei(GL32C.GL_UNPACK_ALIGNMENT, 1);
        GL32C.glTexSubImage2D(
                GL32C.GL_TEXTURE_2D, 0, x, y, maskWidth, maskHeight, format, GL32C.GL_UNSIGNED_BYTE, pixels);
    }

    private int slotOf(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (SLOTS - 1);
        while (keys[slot] != 0 && keys[slot] != key) slot = (slot + 1) & (SLOTS - 1);
        return slot;
    }
}
