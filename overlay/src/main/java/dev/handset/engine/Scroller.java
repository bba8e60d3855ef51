package dev.handset.engine;

import java.util.Arrays;

/**
 * The scroll position of one element, in pixels. For a list it also keeps every row's height, an estimate until the row
 * has been seen, so that only the rows in view need to be declared.
 */
public final class Scroller {
    /** The time in which a smooth scroll covers 63% of what is left. */
    private static final float EASE_SECONDS = 0.045f;

    final long id;
    int content;
    int viewport;

    /** The offset at which it was last recorded. */
    int recordedOffset;

    /** A row that is declared even out of view, because it has the focus or the pointer; else -1. */
    int pinnedRow = -1;

    private float offset;
    private float target;
    private int rowCount;
    private int estimate = 1;
    private int[] heights = new int[0];
    private int[] tops = new int[1];
    private int staleFrom;
    private int anchorRow;
    private boolean toEnd;

    Scroller(long id) {
        this.id = id;
    }

    public int offset() {
        return Math.round(offset);
    }

    public int limit() {
        return Math.max(0, content - viewport);
    }

    public int pinnedRow() {
        return pinnedRow < rowCount ? pinnedRow : -1;
    }

    public void jumpTo(float position) {
        offset = target = Math.max(0, position);
    }

    public void jumpToRow(int row) {
        int top = tops[Math.max(0, Math.min(row, rowCount))];
        jumpTo(viewport > 0 ? Math.min(top, rowsHeight() - viewport) : top);
    }

    /** Stays at the end through this frame's layout, whatever the rows turn out to measure. */
    public void jumpToEnd() {
        jumpToRow(rowCount);
        toEnd = true;
    }

    /** Returns whether there was any room to move. */
    boolean glideBy(float distance) {
        float before = target;
        target = Math.max(0, Math.min(limit(), target + distance));
        return target != before;
    }

    void glideTo(float position) {
        glideBy(position - target);
    }

    /** Returns whether it moved. */
    boolean advance(float seconds, boolean motion) {
        toEnd = false;
        if (offset == target) return false;
        offset += (target - offset) * (motion ? 1 - (float) Math.exp(-seconds / EASE_SECONDS) : 1);
        if (Math.abs(target - offset) < 0.5f) offset = target;
        return true;
    }

    void setExtent(int content, int viewport) {
        this.content = content;
        this.viewport = viewport;
        if (toEnd) jumpTo(limit());
        offset = Math.max(0, Math.min(offset, limit()));
        target = Math.max(0, Math.min(target, limit()));
    }

    public void setRows(int count, int estimatedHeight) {
        if (count > heights.length) {
            heights = Arrays.copyOf(heights, Math.max(count, 2 * heights.length));
            tops = new int[heights.length + 1];
        }
        if (count != rowCount || estimatedHeight != estimate) staleFrom = 0;
        rowCount = count;
        estimate = Math.max(1, estimatedHeight);
        refreshTops();
    }

    /** The row at the top of the view. */
    public int firstRow() {
        int found = Arrays.binarySearch(tops, 0, rowCount + 1, offset());
        anchorRow = Math.max(0, Math.min(rowCount - 1, found >= 0 ? found : -found - 2));
        return anchorRow;
    }

    /** One past the last row in view. Rows never seen count half, so that a high estimate leaves no gap. */
    public int endRow(int windowHeight) {
        int bottom = offset() + (viewport > 0 && content > viewport ? viewport : windowHeight);
        int row = anchorRow;
        for (int y = tops[row]; row < rowCount && y < bottom; row++) {
            y += heights[row] > 0 ? heights[row] : (estimate + 1) / 2;
        }
        return row;
    }

    /** A correction above the view moves the offset with it, so that what is shown stays still. */
    void measured(int row, int height) {
        int change = Math.max(1, height) - heightOf(row);
        heights[row] = Math.max(1, height);
        if (change == 0) return;
        staleFrom = Math.min(staleFrom, row);
        if (row < anchorRow) correct(change);
    }

    /** The content above the view has turned out so much taller. */
    public void correct(int change) {
        offset += change;
        target += change;
        recordedOffset += change;
    }

    void refreshTops() {
        for (int row = staleFrom; row < rowCount; row++) tops[row + 1] = tops[row] + heightOf(row);
        staleFrom = Integer.MAX_VALUE;
    }

    int top(int row) {
        return tops[row];
    }

    int rowsHeight() {
        return tops[rowCount];
    }

    private int heightOf(int row) {
        return heights[row] > 0 ? heights[row] : estimate;
    }
}
