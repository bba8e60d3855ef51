package dev.handset.bidi;

import java.util.Arrays;

/** Puts the items of one line into their order on screen, by their levels (L2). Reused. */
public final class Order {
    private int[] items = new int[64];
    private byte[] levels = new byte[64];
    private int count;
    private int highest;

    public void clear() {
        count = 0;
        highest = 0;
    }

    /** In the order of reading. */
    public void add(int item, int level) {
        if (count == items.length) {
            items = Arrays.copyOf(items, 2 * count);
            levels = Arrays.copyOf(levels, 2 * count);
        }
        items[count] = item;
        levels[count++] = (byte) level;
        highest = Math.max(highest, level);
    }

    /** The levels need not move with their items: a stretch that is reversed stays within all of the lower ones. */
    public void arrange() {
        for (int level = highest; level > 0; level--) {
            for (int from = 0; from < count; from++) {
                int to = from;
                while (to < count && levels[to] >= level) to++;
                reverse(from, to - 1);
                from = to;
            }
        }
    }

    public int count() {
        return count;
    }

    /** From the left, once arranged. */
    public int item(int place) {
        return items[place];
    }

    private void reverse(int first, int last) {
        for (int left = first, right = last; left < right; left++, right--) {
            int item = items[left];
            items[left] = items[right];
            items[right] = item;
        }
    }
}
