package dev.handset.kit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The items of a flat list, in its own order or a comparator's. */
final class SortedItems<T> extends Items<T> {
    private @Nullable Comparator<? super T> order;
    private boolean descending;

    /** For each row, its index in the mod's list. */
    private int[] places = new int[0];

    private int[] spare = new int[0];

    /** How many of the places are an order of that many items. A comparator that throws leaves none. */
    private int placed;

    SortedItems(ToLongFunction<? super T> ids) {
        super(ids);
    }

    void sortBy(@Nullable Comparator<? super T> comparator, boolean downwards) {
        stale |= comparator != order || downwards != descending;
        order = comparator;
        descending = downwards;
    }

    @Override
    void fill() {
        int count = source.size();
        requireRoom(count);
        if (places.length < count) places = Arrays.copyOf(places, count + count / 4);
        // The last order is mostly right still, and what is in order costs one comparison for each row.
        if (order == null || count < placed) placed = 0;
        for (int i = placed; i < count; i++) places[i] = i;
        placed = 0;
        if (order != null) {
            if (spare.length < count) spare = new int[places.length];
            sort(order, 0, count);
        }
        placed = count;
        for (int i = 0; i < count; i++) rows.add(source.get(places[i]));
    }

    @Override
    @Nullable
    T original(int row) {
        return places[row] < source.size() ? source.get(places[row]) : null;
    }

    /** A stable merge sort. Unlike the JDK's, it sorts indexes unboxed, and stands a comparator that contradicts itself. */
    private void sort(Comparator<? super T> by, int from, int to) {
        if (to - from < 2) return;
        int middle = (from + to) >>> 1;
        sort(by, from, middle);
        sort(by, middle, to);
        if (inOrder(by, places[middle - 1], places[middle])) return;
        System.arraycopy(places, from, spare, from, middle - from);
        int left = from;
        int right = middle;
        for (int at = from; left < middle; at++) {
            places[at] = right == to || inOrder(by, spare[left], places[right]) ? spare[left++] : places[right++];
        }
    }

    private boolean inOrder(Comparator<? super T> by, int first, int second) {
        int comparison = by.compare(source.get(first), source.get(second));
        return comparison == 0 ? first < second : (comparison > 0) == descending;
    }
}
