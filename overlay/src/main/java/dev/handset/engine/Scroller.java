package dev.handset.engine;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How far one element is scrolled: itself downwards, and {@link #across}. For a list it also knows the rows, so that only
 * those in view need to be declared.
 */
public final class Scroller extends Axis {
    /** A request that waits until the layout bears it out, since rows that were never seen have only an estimated place. */
    private enum Wish {
        NONE,
        ROW_AT_TOP,
        ROW_IN_VIEW,
        END
    }

    public final Axis across = new Axis();

    long id;
    final RowHeights rows = new RowHeights();

    /** A row that is declared even out of view, because it has the focus or the pointer; else -1. */
    int pinnedRow = -1;

    /** How much of the top of the view a sticky child covers. */
    int covered;

    /** The list's padding, and the gap that each row's height includes. */
    int padTop;

    int gap;

    private @Nullable IntFunction<? extends CharSequence> labels;
    private boolean listing;
    private int rowCount;
    private int anchorRow;
    private Wish wish = Wish.NONE;
    private Wish granted = Wish.NONE;
    private int wishedRow;

    Scroller(long id) {
        this.id = id;
    }

    /** Whether a new one would do as well. */
    boolean isUntouched() {
        return !listing && wish == Wish.NONE && offset + target + across.offset + across.target == 0;
    }

    /** For one that {@linkplain #isUntouched is untouched}. */
    Scroller reuseFor(long other) {
        id = other;
        setExtent(0, 0);
        across.setExtent(0, 0);
        covered = recordedOffset = 0;
        return this;
    }

    public int pinnedRow() {
        return pinnedRow < rowCount ? pinnedRow : -1;
    }

    @Override
    public void jumpTo(double position) {
        wish = Wish.NONE;
        super.jumpTo(position);
    }

    public void jumpToRow(int row) {
        wish = Wish.ROW_AT_TOP;
        wishedRow = row;
    }

    /** Scrolls no further than it must. */
    public void revealRow(int row) {
        wish = Wish.ROW_IN_VIEW;
        wishedRow = row;
    }

    public void jumpToEnd() {
        wish = Wish.END;
    }

    public void setRows(int count, int estimatedHeight) {
        rows.prepare(count, estimatedHeight);
        rowCount = count;
        listing = true;
        labels = null;
    }

    public void setLabels(@Nullable IntFunction<? extends CharSequence> labelOfRow) {
        labels = labelOfRow;
    }

    /** The first row whose label is known and wanted, or -1. */
    public int rowLabelled(Predicate<String> wanted) {
        for (int row = 0; labels != null && row < rowCount; row++) {
            if (wanted.test(labels.apply(row).toString())) return row;
        }
        return -1;
    }

    /** Whether the middle of an element has scrolled beneath a sticky one. */
    public static boolean isCovered(Node node) {
        Node area = node.scrollParent();
        if (area == null || area.scroller == null || area.scroller.offset() == 0 || node.sticksIn(area)) return false;
        return node.visible.top + node.visible.bottom < 2 * (area.box.top + area.scroller.covered);
    }

    /** The row at the top of the view, once what was asked for is done as well as is known so far. */
    public int firstRow() {
        int known = content;
        content = rows.top(rowCount) + padTop;
        grant();
        if (viewport > 0 && known > viewport && offset > limit() + viewport / 2.0) super.jumpTo(limit());
        content = known;
        anchorRow = rows.rowAt(offset());
        return anchorRow;
    }

    /** One past the last row in view. */
    public int endRow(int windowHeight) {
        int bottom = offset() + (viewport > 0 && content > viewport ? viewport : windowHeight);
        int row = anchorRow;
        for (int y = rows.top(row); row < rowCount && y < bottom; row++) y += rows.atLeast(row);
        return row;
    }

    @Override
    boolean glideBy(double distance) {
        wish = Wish.NONE;
        return super.glideBy(distance);
    }

    /** Call it before the content changes. A view that is at the end stays there. */
    void followEnd() {
        if (wish == Wish.NONE && target >= limit() - 1) wish = Wish.END;
    }

    /** A correction above the view moves the offset with it, so that what is shown stays still. */
    void measured(int row, int height) {
        int change = rows.measure(row, height);
        if (row < anchorRow) correct(change);
    }

    int rowsHeight() {
        return rows.top(rowCount);
    }

    /** With the layout final. Returns whether the view moved, which may have uncovered rows that were not declared. */
    boolean settle() {
        int before = offset();
        granted = wish;
        grant();
        clamp();
        across.clamp();
        if (offset() == before) wish = Wish.NONE;
        return offset() != before;
    }

    /** Notes how much is covered, after {@link #settle}. Returns whether a row that was just gone to must be placed anew. */
    boolean cover(int pixels) {
        boolean again = pixels != covered && (granted == Wish.ROW_AT_TOP || granted == Wish.ROW_IN_VIEW);
        if (again) wish = granted;
        covered = pixels;
        return again;
    }

    private void grant() {
        if (wish == Wish.NONE) return;
        int row = Math.max(0, Math.min(wishedRow, rowCount - 1));
        double position = wish == Wish.END ? limit() : rows.top(row) - covered;
        if (wish == Wish.ROW_IN_VIEW && viewport > 0 && row < rowCount) {
            position = Math.min(position, Math.max(offset, padTop + rows.top(row + 1) - gap - viewport));
        }
        super.jumpTo(viewport > 0 ? Math.min(position, limit()) : position);
    }
}
