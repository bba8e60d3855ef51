package dev.handset.engine;

import java.util.Arrays;

/**
 * The heights of a list's rows in pixels, each an estimate until it has been seen. Their differences from the estimate
 * are summed in a Fenwick tree, so neither a new row nor a measured one costs more in a longer list.
 */
final class RowHeights {
    private int[] heights = new int[0];
    private int[] sums = new int[1];
    private int estimate = 1;

    /** Another estimate, as at another scale, forgets what was measured. */
    void prepare(int count, int estimatedHeight) {
        if (estimate != Math.max(1, estimatedHeight)) {
            estimate = Math.max(1, estimatedHeight);
            Arrays.fill(heights, 0);
            Arrays.fill(sums, 0);
        }
        if (count <= heights.length) return;
        heights = Arrays.copyOf(heights, Math.max(count, 2 * heights.length));
        sums = new int[heights.length + 1];
        for (int row = 0; row < heights.length; row++) {
            if (heights[row] > 0) add(row, heights[row] - estimate);
        }
    }

    /** Returns by how much the row differs from what was thought. */
    int measure(int row, int height) {
        int change = Math.max(1, height) - (heights[row] > 0 ? heights[row] : estimate);
        heights[row] = Math.max(1, height);
        if (change != 0) add(row, change);
        return change;
    }

    /** A row never seen counts half, so that a high estimate leaves no gap in the view. */
    int atLeast(int row) {
        return heights[row] > 0 ? heights[row] : (estimate + 1) / 2;
    }

    int top(int row) {
        long top = (long) row * estimate;
        for (int i = row; i > 0; i -= i & -i) top += sums[i];
        return (int) Math.min(Integer.MAX_VALUE / 2, top);
    }

    /** The last of {@code count} rows that starts at or above {@code y}. */
    int rowAt(int y, int count) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (top(middle) <= y) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void add(int row, int change) {
        for (int i = row + 1; i < sums.length; i += i & -i) sums[i] += change;
    }
}
