package dev.handset.widgets;

import dev.handset.ui.Box;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Text that was worked out for the last few objects, by identity. An element's own memory goes when it scrolls out of
 * view, and working the text out again on its return would make garbage. Only the element that shows a text holds it
 * firmly, since the objects may be of a mod that is unloaded later.
 */
final class Memo {
    private static final int SIZE = 256;

    private record Pair(Object key, Object value) {}

    private final @Nullable WeakReference<?>[] pairs = new WeakReference<?>[SIZE];
    private int oldest;

    /** What an element that remembers this was given. */
    static @Nullable Object valueIn(@Nullable Object memory) {
        return memory instanceof Pair pair ? pair.value() : null;
    }

    <T> @Nullable T get(Box shownBy, Object key, Class<T> type) {
        Pair pair = shownBy.recall(Pair.class);
        if (pair == null || pair.key() != key) {
            int slot = slotOf(key);
            pair = slot < 0 ? null : pairAt(slot);
            shownBy.remember(pair);
        }
        return pair != null && type.isInstance(pair.value()) ? type.cast(pair.value()) : null;
    }

    <T> T put(Box shownBy, Object key, T value) {
        int slot = slotOf(key);
        if (slot < 0) {
            slot = oldest;
            oldest = (oldest + 1) % SIZE;
        }
        Pair pair = new Pair(key, value);
        shownBy.remember(pair);
        pairs[slot] = new WeakReference<>(pair);
        return value;
    }

    private int slotOf(Object key) {
        for (int slot = 0; slot < SIZE; slot++) {
            Pair pair = pairAt(slot);
            if (pair != null && pair.key() == key) return slot;
        }
        return -1;
    }

    private @Nullable Pair pairAt(int slot) {
        WeakReference<?> reference = pairs[slot];
        return reference == null ? null : (Pair) reference.get();
    }
}
