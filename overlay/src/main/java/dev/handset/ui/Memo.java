package dev.handset.ui;

import org.jspecify.annotations.Nullable;

/**
 * Text that was worked out for the last few objects, by identity. An element's own memory goes when it scrolls out of
 * view, and working the text out again on its return would make garbage.
 */
final class Memo {
    private static final int SIZE = 64;

    private final @Nullable Object[] keys = new Object[SIZE];
    private final @Nullable Object[] values = new Object[SIZE];
    private int oldest;

    <T> @Nullable T get(Object key, Class<T> type) {
        int slot = slotOf(key);
        return slot >= 0 && type.isInstance(values[slot]) ? type.cast(values[slot]) : null;
    }

    <T> T put(Object key, T value) {
        int slot = slotOf(key);
        if (slot < 0) {
            slot = oldest;
            oldest = (oldest + 1) % SIZE;
        }
        keys[slot] = key;
        values[slot] = value;
        return value;
    }

    private int slotOf(Object key) {
        for (int slot = 0; slot < SIZE; slot++) {
            if (keys[slot] == key) return slot;
        }
        return -1;
    }
}
