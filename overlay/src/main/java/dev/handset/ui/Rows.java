package dev.handset.ui;

import dev.handset.engine.Copier;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.engine.Scroller;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** An open list, which steps through the rows that need declaring. Each row is a column with the list's gap. Valid until it is closed. */
public final class Rows implements AutoCloseable {
    /** Rows declared beyond the view for a player on the keyboard, so that the focus has somewhere to go. */
    private static final int LOOK_AHEAD = 3;

    private final Ui ui;
    private final Box list;
    private @Nullable Box row;
    private int count;
    private int index;

    /** The last row that was opened to be shown, or -1. */
    private int shown;

    private int first;
    private int end;
    private int pinned;
    private int stuck;
    private int kept;
    private @Nullable IntToLongFunction keys;

    Rows(Ui ui, Box list) {
        this.ui = ui;
        this.list = list;
    }

    /** Ends the last row and opens the next; false when there is none. When the player copies from a {@linkplain Modifiers#selectable selectable} list, the selected rows come first, in view or not, to be declared for their text. */
    public boolean next() {
        closeRow();
        int copied = shown < 0 ? ui.engine.selection.copier.nextRow(list.node, count) : Copier.NO_ROW;
        if (copied != Copier.NO_ROW) {
            ui.engine.tree.hideNext();
            return open(copied);
        }
        if (shown < 0) findRange();
        int following = Math.max(shown + 1, first);
        if (following >= end) following = count;
        if (pinned > shown) following = Math.min(following, pinned);
        if (stuck > shown) following = Math.min(following, stuck);
        if (kept > shown) following = Math.min(following, kept);
        if (following >= count) return false;
        shown = following;
        return open(shown);
    }

    /** The open row's index. */
    public int index() {
        return index;
    }

    /** The index of the row at the top of the view, from which to choose the header to {@link #stick}. */
    public int first() {
        return scroller().firstRow();
    }

    /** Jumps so that this row is at the top. Before the first {@link #next}, that shows in this very frame. */
    public void scrollTo(int rowIndex) {
        scroller().jumpToRow(rowIndex);
    }

    /** Jumps to the end, as a log does. */
    public void scrollToEnd() {
        scroller().jumpToEnd();
    }

    /** Jumps no further than it must for this row to be in view. */
    public void reveal(int rowIndex) {
        scroller().revealRow(rowIndex);
    }

    /** Keeps this row at the top of the view once it is scrolled past, as a header. Call it before the first {@link #next}. */
    public void stick(int rowIndex) {
        stuck = rowIndex;
    }

    /** Declares this row even out of view, as one that is to get the focus must be. Call it before the first {@link #next}. */
    public void keep(int rowIndex) {
        kept = rowIndex;
    }

    /**
     * Tells the rows apart by what they show instead of by index. Call it before the first {@link #next}.
     *
     * @param keyOfRow a key for each index, so that the focus, a press and an open menu stay with a row that moves
     * @param labelOfRow a label for each index, by which the test harness jumps to a row instead of paging to it
     */
    public void identify(IntToLongFunction keyOfRow, IntFunction<? extends CharSequence> labelOfRow) {
        keys = Objects.requireNonNull(keyOfRow, "keyOfRow");
        scroller().setLabels(Objects.requireNonNull(labelOfRow, "labelOfRow"));
    }

    /** The list itself: to make it a widget, or to read how far it is scrolled. */
    public Box box() {
        return list;
    }

    @Override
    public void close() {
        closeRow();
        keys = null;
        list.close();
    }

    Rows begin(int rowCount, float rowHeight) {
        Node node = list.node;
        float gap = Float.isNaN(node.spec.gap) ? Engine.DEFAULT_GAP : node.spec.gap;
        scroller().setRows(rowCount, ui.engine.pixels(rowHeight) + ui.engine.pixels(gap));
        count = rowCount;
        index = shown = stuck = kept = -1;
        keys = null;
        row = null;
        return this;
    }

    private boolean open(int rowIndex) {
        index = rowIndex;
        list.node.beginRow(index);
        if (index == stuck) ui.sticky();
        Box opened = ui.key(keys == null ? index : keys.applyAsLong(index))
                .gap(list.node.spec.gap)
                .column();
        opened.node.setCell(index, 0);
        row = opened;
        return true;
    }

    private void findRange() {
        Scroller scroller = scroller();
        boolean ahead = ui.engine.focus.byKeyboard;
        // Top padding shifts the rows down, so the row before the first may still show.
        first = Math.max(0, scroller.firstRow() - (ahead ? LOOK_AHEAD : list.node.spec.padTop > 0 ? 1 : 0));
        end = Math.min(count, scroller.endRow(ui.engine.tree.root.box.height()) + (ahead ? LOOK_AHEAD : 0));
        pinned = scroller.pinnedRow();
    }

    private void closeRow() {
        if (row != null) row.close();
        row = null;
    }

    private Scroller scroller() {
        return Objects.requireNonNull(list.node.scroller);
    }
}
