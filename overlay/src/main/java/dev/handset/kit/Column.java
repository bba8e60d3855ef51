package dev.handset.kit;

import dev.handset.element.Align;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** One column of a table. */
final class Column<T> {
    static final float MIN_WIDTH = 32;
    static final float MAX_WIDTH = 4000;

    final String name;
    final float declaredWidth;
    final Align align;
    final @Nullable Comparator<? super T> order;
    float width;

    Column(String name, float width, Align align, @Nullable Comparator<? super T> order) {
        this.name = name;
        this.align = align;
        this.order = order;
        resize(width);
        declaredWidth = this.width;
    }

    void resize(float units) {
        width = Math.round(Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, units)));
    }
}
