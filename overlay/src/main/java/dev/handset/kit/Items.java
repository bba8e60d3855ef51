package dev.handset.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A mod's items in the order of their rows. It is a copy, so the mod may change its own list at any time, also in the
 * middle of the loop over the rows. Each row is checked against the original as it is shown.
 */
abstract class Items<T> {
    static final int MAX = 1_000_000;

    final ToLongFunction<? super T> ids;
    final List<T> rows = new ArrayList<>();
    List<? extends T> source = List.of();
    boolean stale;

    private int sourceSize;

    Items(ToLongFunction<? super T> ids) {
        this.ids = Objects.requireNonNull(ids, "id");
    }

    final int count() {
        return rows.size();
    }

    final long id(int row) {
        return ids.applyAsLong(rows.get(row));
    }

    /** The row with this ID, or -1. */
    final int find(long id) {
        for (int row = 0; row < rows.size(); row++) {
            if (id(row) == id) return row;
        }
        return -1;
    }

    /** Checks the list and a range of rows, and makes the rows anew if anything differs. Returns whether it did. */
    final boolean update(List<? extends T> latest, int from, int to) {
        stale |= latest.size() != sourceSize || (latest != source && sourceSize > 0);
        source = latest;
        for (int row = from; row < Math.min(to, count()) && !stale; row++) check(row);
        if (!stale) return false;
        sourceSize = latest.size();
        rows.clear();
        fill();
        stale = false;
        return true;
    }

    /** Takes the mod's newest object for a row, or notes that another item is in its place. */
    final void check(int row) {
        T original = original(row);
        if (original != null && ids.applyAsLong(original) == id(row)) {
            rows.set(row, original);
        } else {
            stale = true;
        }
    }

    static void requireRoom(int count) {
        if (count > MAX) throw new IllegalArgumentException("at most " + MAX + " rows can be shown, not " + count);
    }

    abstract void fill();

    /** What is now at the place that a row came from. */
    abstract @Nullable T original(int row);
}
