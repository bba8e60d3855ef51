package dev.handset.kit;

import java.util.Objects;

/** Which items are selected, and which row is current. Both go by ID, and so stay with their items. */
final class RowSelection<T> {
    private static final int UNKNOWN = -2;

    final SelectionMode mode;

    /** The row that the keys move from, or -1. */
    int current = -1;

    /** Counts the changes of the selection. */
    int version;

    private final Items<T> items;
    private IdSet ids = new IdSet();
    private long currentId;
    private long anchorId;

    /** Where a range starts, or -1. */
    private int anchor = -1;

    private int first = UNKNOWN;

    RowSelection(Items<T> items, SelectionMode mode) {
        this.items = items;
        this.mode = Objects.requireNonNull(mode, "mode");
    }

    boolean contains(long id) {
        return ids.contains(id);
    }

    int size() {
        return ids.size();
    }

    /** The current row if it is selected, else the first that is, else -1. */
    int lead() {
        if (ids.size() == 0) return -1;
        if (current >= 0 && contains(currentId)) return current;
        if (first == UNKNOWN) {
            first = items.count() - 1;
            for (int row = first; row >= 0; row--) {
                if (contains(items.id(row))) first = row;
            }
        }
        return first >= 0 && contains(items.id(first)) ? first : -1;
    }

    void moveTo(int row) {
        current = row;
        if (row >= 0) currentId = items.id(row);
    }

    /** Goes to a row as a click does: {@code extend} is Shift, and {@code keep} is Control. */
    void choose(int row, boolean extend, boolean keep) {
        int from = anchor >= 0 ? anchor : current;
        moveTo(row);
        if (mode == SelectionMode.MULTIPLE && extend && from >= 0) {
            if (!keep) clear();
            for (int i = Math.min(from, row); i <= Math.max(from, row); i++) set(items.id(i), true);
            anchorAt(from);
            return;
        }
        boolean wanted = !(keep && contains(currentId));
        if (!(keep && mode == SelectionMode.MULTIPLE) && !(size() == 1 && contains(currentId))) clear();
        set(currentId, wanted);
        anchorAt(row);
    }

    void selectAll() {
        for (int row = 0; row < items.count(); row++) set(items.id(row), true);
    }

    void set(long id, boolean selected) {
        if (mode == SelectionMode.NONE || contains(id) == selected) return;
        ids.set(id, selected);
        noteChange();
    }

    void clear() {
        if (ids.size() > 0) noteChange();
        ids.clear();
    }

    /** After the rows were made anew. Returns whether the current item has gone; a neighbour is then current. */
    boolean follow() {
        int found = -1;
        int kept = 0;
        boolean anchored = anchor >= 0;
        anchor = -1;
        first = UNKNOWN;
        for (int row = 0; row < items.count() && (current >= 0 || size() > 0); row++) {
            long id = items.id(row);
            if (current >= 0 && id == currentId) found = row;
            if (anchored && id == anchorId) anchor = row;
            if (contains(id)) kept++;
        }
        if (kept < size()) dropMissing();
        boolean gone = current >= 0 && found < 0;
        moveTo(gone ? Math.min(current, items.count() - 1) : found);
        return gone;
    }

    private void dropMissing() {
        IdSet before = ids;
        ids = new IdSet();
        for (int row = 0; row < items.count(); row++) {
            if (before.contains(items.id(row))) ids.set(items.id(row), true);
        }
        noteChange();
    }

    private void anchorAt(int row) {
        anchor = row;
        anchorId = items.id(row);
    }

    private void noteChange() {
        version++;
        first = UNKNOWN;
    }
}
