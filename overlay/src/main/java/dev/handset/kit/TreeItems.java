package dev.handset.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The nodes of a tree whose ancestors are all expanded, depth first. */
final class TreeItems<T> extends Items<T> {
    private static final int PARENT = 0;
    private static final int PLACE = 1;
    private static final int DEPTH = 2;
    private static final int CHILDREN = 3;
    private static final int FIELDS = 4;

    final IdSet expanded = new IdSet();

    private final Function<? super T, ? extends List<? extends T>> children;

    /** For each row: its parent's row, its index among its siblings, its depth, and how many children it had. */
    private int[] facts = new int[0];

    TreeItems(ToLongFunction<? super T> ids, Function<? super T, ? extends List<? extends T>> children) {
        super(ids);
        this.children = Objects.requireNonNull(children, "children");
    }

    /** -1 for a root. */
    int parent(int row) {
        return facts[FIELDS * row + PARENT];
    }

    int depth(int row) {
        return facts[FIELDS * row + DEPTH];
    }

    boolean isBranch(int row) {
        return facts[FIELDS * row + CHILDREN] > 0;
    }

    boolean isOpen(int row) {
        return isBranch(row) && expanded.contains(id(row));
    }

    void setExpanded(long id, boolean open) {
        stale |= expanded.contains(id) != open;
        expanded.set(id, open);
    }

    /** Without recursion, which a deep tree would overflow. */
    @Override
    void fill() {
        List<List<? extends T>> path = new ArrayList<>();
        path.add(source);
        int parent = -1;
        int place = 0;
        while (parent >= 0 || place < source.size()) {
            List<? extends T> siblings = path.get(path.size() - 1);
            if (place >= siblings.size()) {
                path.remove(path.size() - 1);
                place = facts[FIELDS * parent + PLACE] + 1;
                parent = parent(parent);
                continue;
            }
            T node = siblings.get(place);
            List<? extends T> below = children.apply(node);
            int row = add(node, parent, place++, below.size());
            if (isOpen(row)) {
                path.add(below);
                parent = row;
                place = 0;
            }
        }
    }

    @Override
    @Nullable
    T original(int row) {
        int parent = parent(row);
        List<? extends T> siblings = parent < 0 ? source : children.apply(rows.get(parent));
        int place = facts[FIELDS * row + PLACE];
        if (place >= siblings.size() || (parent >= 0 && siblings.size() != facts[FIELDS * parent + CHILDREN])) {
            return null;
        }
        T node = siblings.get(place);
        return children.apply(node).size() == facts[FIELDS * row + CHILDREN] ? node : null;
    }

    private int add(T node, int parent, int place, int childCount) {
        int row = count();
        requireRoom(row + 1);
        if (facts.length == FIELDS * row) facts = Arrays.copyOf(facts, FIELDS * Math.max(16, 2 * row));
        facts[FIELDS * row + PARENT] = parent;
        facts[FIELDS * row + PLACE] = place;
        facts[FIELDS * row + DEPTH] = parent < 0 ? 0 : depth(parent) + 1;
        facts[FIELDS * row + CHILDREN] = childCount;
        rows.add(node);
        return row;
    }
}
