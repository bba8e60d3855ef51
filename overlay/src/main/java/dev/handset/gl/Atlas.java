package dev.handset.gl;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.system.MemoryUtil;

/**
 * One texture of coverage masks, for glyphs and corners, packed in shelves. When it is full it starts again empty:
 * layers keep their pixels, and masks are made anew as they are needed, so nothing ever goes missing.
 */
final class Atlas implements AutoCloseable {
    static final int SIZE = 2048;
    static final int MISSING = -1;

    private static final int SLOTS = 16_384;

    final int texture = Textures.create(GL32C.GL_R8, GL32C.GL_RED, SIZE, SIZE);

    /** For each slot: where its mask lies, its size, and its offset from the pen. */
    final short[] u = new short[SLOTS];

    final short[] v = new short[SLOTS];
    final short[] width = new short[SLOTS];
    final short[] height = new short[SLOTS];
    final short[] left = new short[SLOTS];
    final short[] top = new short[SLOTS];

    private final long[] keys = new long[SLOTS];
    private final QuadBatch batch;
    private ByteBuffer pixels = MemoryUtil.memAlloc(4096);
    private int used;
    private int shelfX = 1;
    private int shelfY;
    private int shelfHeight = 1;

    Atlas(QuadBatch batch) {
        this.batch = batch;
        pixels(1, 1).put(0, (byte) 0xFF);
        upload(0, 0, 1, 1);
    }

    /** {@code key} must not be 0. */
    int find(long key) {
        int slot = slotOf(key);
        return keys[slot] == key ? slot : MISSING;
    }

    /** Room for the next mask, row by row. */
    ByteBuffer pixels(int maskWidth, int maskHeight) {
        if (pixels.capacity() < maskWidth * maskHeight) pixels = MemoryUtil.memRealloc(pixels, maskWidth * maskHeight);
        return pixels;
    }

    /** Stores what was written to {@link #pixels}. The atlas must be the bound texture; each side is below its size. */
    int add(long key, int maskWidth, int maskHeight, int offsetX, int offsetY) {
        if (shelfX + maskWidth > SIZE) {
            shelfX = 0;
            shelfY += shelfHeight;
            shelfHeight = 0;
        }
        if (shelfY + maskHeight > SIZE || used == SLOTS / 2) restart();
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
        batch.flush();
        Arrays.fill(keys, 0);
        used = 0;
        shelfX = 1;
        shelfY = 0;
        shelfHeight = 1;
    }

    private void upload(int x, int y, int maskWidth, int maskHeight) {
        GL32C.glPixelStorei(GL32C.GL_UNPACK_ALIGNMENT, 1);
        GL32C.glTexSubImage2D(
                GL32C.GL_TEXTURE_2D, 0, x, y, maskWidth, maskHeight, GL32C.GL_RED, GL32C.GL_UNSIGNED_BYTE, pixels);
    }

    private int slotOf(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (SLOTS - 1);
        while (keys[slot] != 0 && keys[slot] != key) slot = (slot + 1) & (SLOTS - 1);
        return slot;
    }
}
