package dev.handset.engine;

import static dev.handset.engine.BoxLayout.AUTO;
import static dev.handset.engine.BoxLayout.inFlow;

/**
 * Shares a row's width: sized children first, then those as wide as their content, then the weighted. When the content
 * is too wide, the widest children give way first.
 */
final class RowWidths {
    private final BoxLayout layout;

    RowWidths(BoxLayout layout) {
        this.layout = layout;
    }

    /** Sets each child's width, and returns the width used, gaps included. */
    int assign(Node row, int width, int height) {
        int used = -row.gap;
        float weights = 0;
        for (Node child = inFlow(row.first); child != null; child = inFlow(child.next)) {
            if (child.spec.weight > 0) {
                weights += child.spec.weight;
                child.width = layout.limitWidth(child.spec, 0);
            } else {
                int asked = layout.askedWidth(child, width, height);
                child.width = asked == AUTO ? child.naturalWidth : asked;
            }
            used += child.width + row.gap;
        }
        if (used > width) used -= shrink(row, used - width, true);
        if (used > width) return used - shrink(row, used - width, false);
        int spare = width - used;
        for (Node child = inFlow(row.first); child != null && weights > 0; child = inFlow(child.next)) {
            if (!(child.spec.weight > 0)) continue;
            int wider =
                    layout.limitWidth(child.spec, child.width + BoxLayout.portion(spare, child.spec.weight, weights));
            spare -= wider - child.width;
            weights -= child.spec.weight;
            child.width = wider;
        }
        return width - spare;
    }

    /** Caps widths at the highest level that frees {@code excess}; returns what it freed. */
    private int shrink(Node row, int excess, boolean onlyFlexible) {
        int low = 0;
        int high = 1 << 16;
        while (low < high) {
            int level = (low + high + 1) >>> 1;
            if (cap(row, level, onlyFlexible, false) >= excess) {
                low = level;
            } else {
                high = level - 1;
            }
        }
        return cap(row, low, onlyFlexible, true);
    }

    private int cap(Node row, int level, boolean onlyFlexible, boolean apply) {
        int freed = 0;
        for (Node child = inFlow(row.first); child != null; child = inFlow(child.next)) {
            Spec spec = child.spec;
            boolean sized = Spec.given(spec.width) || Spec.given(spec.widthShare) || Spec.given(spec.aspect);
            if (spec.is(Spec.Flag.UNCLAMPED) || (onlyFlexible && sized)) continue;
            int cut = Math.max(0, child.width - (onlyFlexible ? layout.limitWidth(spec, level) : level));
            freed += cut;
            if (apply) child.width -= cut;
        }
        return freed;
    }
}
