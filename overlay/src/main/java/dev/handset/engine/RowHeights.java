package dev.handset.engine;

import java.util.Arrays;

/**
 * The heights of a list's rows in pixels, each an estimate until it has been seen. Their differences from the estimate
 * are summed in a Fenwick tree, so neither a new row nor a measured one costs more in a longer list.
 */
final class RowHeights {
    /** Empty for as long as every row has borne the estimate out, so that such a list needs no memory for its rows. */
    private int[] heights = new int[0];

    private int[] sums = new int[1];
    private int estimate = 1;
    private int count;

    /** Until there are heights: the neighbouring rows that were seen last. */
    private int seenFrom;

    private int seenTo;

    /** Another estimate, as at another scale, forgets what was measured. */
    void prepare(int rows, int estimatedHeight) {
        count = rows;
        if (estimate != Math.max(1, estimatedHeight)) {
            estimate = Math.max(1, estimatedHeight);
            Arrays.fill(heights, 0);
            Arrays.fill(sums, 0);
            seenFrom = seenTo = 0;
        }
        if (heights.length > 0 && count > heights.length) grow();
    }

    /** Returns by how much the row differs from what was thought. */
    int measure(int row, int height) {
        if (heights.length == 0) {
            if (Math.max(1, height) == estimate) {
                boolean adjoins = row >= seenFrom - 1 && row <= seenTo;
                seenFrom = adjoins ? Math.min(seenFrom, row) : row;
                seenTo = adjoins ? Math.max(seenTo, row + 1) : row + 1;
                return 0;
            }
            grow();
            Arrays.fill(heights, Math.min(seenFrom, count), Math.min(seenTo, count), estimate);
        }
        int change = Math.max(1, height) - (heights[row] > 0 ? heights[row] : estimate);
        heights[row] = Math.max(1, height);
        if (change != 0) add(row, change);
        return change;
    }

    /** A row never seen counts half, so that a high estimate leaves no gap in the view. */
    int atLeast(int row) {
        int known = heights.length > 0 ? heights[row] : row >= seenFrom && row < seenTo ? estimate : 0;
        return known > 0 ? known : (estimate + 1) / 2;
    }

    int top(int row) {
        long top = (long) row * estimate;
        for (int i = heights.length == 0 ? 0 : row; i > 0; i -= i & -i) top += sums[i];
        return (int) Math.min(Integer.MAX_VALUE / 2, top);
    }

    /** The last of {@code count} rows that starts at or above {@code y}. */
    int rowAt(int y) {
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

    private void grow() {
        heights = Arrays.copyOf(heights, Math.max(count, 2 * heights.length));
        sums = new int[heights.length + 1];
        for (int row = 0; row < heights.length; row++) {
            if (heights[row] > 0) add(row, heights[row] - estimate);
        }
    }

    private void add(int row, int change) {
        for (int i = row + 1; i < sums.length; i += i & -i) sums[i] += change;
    }
}
