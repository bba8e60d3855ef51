package dev.handset.gl;

import java.util.Arrays;

/** Finds room in a square texture for small pictures, row by row, and finds each again by its key. The texel at 0, 0 stays free. */
final class Shelves {
    static final int MISSING = -1;
    static final int SLOTS = 16_384;

    private static final int CELL = 8;

    private final int size;
    private final long[] keys = new long[SLOTS];

    /** For each slot, side by side: where its picture lies, its size, and its offset from the pen. */
    private final short[] cells = new short[CELL * SLOTS];

    private int used;
    private int shelfX = 1;
    private int shelfY;
    private int shelfHeight = 1;

    Shelves(int size) {
        this.size = size;
    }

    /** {@code key} must not be 0. */
    int find(long key) {
        int slot = slotOf(key);
        return keys[slot] == key ? slot : MISSING;
    }

    /** Returns {@link #MISSING} if there is no room. Each side must be below the texture's size. */
    int add(long key, int width, int height, int offsetX, int offsetY) {
        if (shelfX + width > size) {
            shelfX = 0;
            shelfY += shelfHeight;
            shelfHeight = 0;
        }
        if (shelfY + height > size || used == SLOTS / 2) return MISSING;
        int slot = slotOf(key);
        keys[slot] = key;
        int at = CELL * slot;
        cells[at] = (short) shelfX;
        cells[at + 1] = (short) shelfY;
        cells[at + 2] = (short) width;
        cells[at + 3] = (short) height;
        cells[at + 4] = (short) offsetX;
        cells[at + 5] = (short) offsetY;
        shelfX += width;
        shelfHeight = Math.max(shelfHeight, height);
        used++;
        return slot;
    }

    /** With the pen at {@code x}, {@code y}. */
    void paint(QuadBatch batch, int slot, int x, int y) {
        int at = CELL * slot;
        int left = x + cells[at + 4];
        int top = y + cells[at + 5];
        batch.textured(left, top, left + cells[at + 2], top + cells[at + 3], cells[at], cells[at + 1]);
    }

    int u(int slot) {
        return cells[CELL * slot];
    }

    int v(int slot) {
        return cells[CELL * slot + 1];
    }

    int width(int slot) {
        return cells[CELL * slot + 2];
    }

    void clear() {
        Arrays.fill(keys, 0);
        used = 0;
        shelfX = 1;
        shelfY = 0;
        shelfHeight = 1;
    }

    private int slotOf(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (SLOTS - 1);
        while (keys[slot] != 0 && keys[slot] != key) slot = (slot + 1) & (SLOTS - 1);
        return slot;
    }
}
