package dev.handset.widgets;

import dev.handset.ui.Box;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Text that was worked out for the last few objects, by identity. An element's own memory goes when it scrolls out of
 * view, and working the text out again on its return would make garbage. Only the elements that show one of the texts
 * hold them firmly, since the objects may be of a mod that is unloaded later.
 */
final class Memo {
    private static final int SIZE = 256;

    /** An element that remembers one keeps all of them. */
    private static final class Pair {
        final Object key;
        final Object value;
        final @Nullable Pair[] all;

        Pair(Object key, Object value, @Nullable Pair[] all) {
            this.key = key;
            this.value = value;
            this.all = all;
        }
    }

    private WeakReference<@Nullable Pair[]> kept = new WeakReference<>(null);
    private int oldest;

    /** What an element that remembers this was given. */
    static @Nullable Object valueIn(@Nullable Object memory) {
        return memory instanceof Pair pair ? pair.value : null;
    }

    <T> @Nullable T get(Box shownBy, Object key, Class<T> type) {
        Pair pair = shownBy.recall(Pair.class);
        if (pair == null || pair.key != key) {
            @Nullable Pair[] pairs = pairs();
            int slot = slotOf(pairs, key);
            pair = slot < 0 ? null : pairs[slot];
            shownBy.remember(pair);
        }
        return pair != null && type.isInstance(pair.value) ? type.cast(pair.value) : null;
    }

    <T> T put(Box shownBy, Object key, T value) {
        Pair pair = new Pair(key, value, pairs());
        int slot = slotOf(pair.all, key);
        if (slot < 0) {
            slot = oldest;
            oldest = (oldest + 1) % SIZE;
        }
        pair.all[slot] = pair;
        shownBy.remember(pair);
        return value;
    }

    private @Nullable Pair[] pairs() {
        @Nullable Pair[] pairs = kept.get();
        if (pairs == null) {
            pairs = new Pair[SIZE];
            kept = new WeakReference<>(pairs);
        }
        return pairs;
    }

    private static int slotOf(@Nullable Pair[] pairs, Object key) {
        for (int slot = 0; slot < SIZE; slot++) {
            Pair pair = pairs[slot];
            if (pair != null && pair.key == key) return slot;
        }
        return -1;
    }
}
