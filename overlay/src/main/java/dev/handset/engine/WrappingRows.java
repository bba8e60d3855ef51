package dev.handset.engine;

import static dev.handset.engine.BoxLayout.AUTO;
import static dev.handset.engine.BoxLayout.inFlow;

import dev.handset.element.Align;

/** Places children as words are: each as wide as it asks to be, and on a new line when one is full. */
final class WrappingRows {
    private WrappingRows() {}

    /** Returns the height. */
    static int measure(BoxLayout layout, Node node, int width) {
        Align align = node.spec.align == null ? Align.CENTER : node.spec.align;
        int y = 0;
        Node first = inFlow(node.first);
        while (first != null) {
            int used = -node.gap;
            int tallest = 0;
            Node next = first;
            for (; next != null; next = inFlow(next.next)) {
                int asked = layout.askedWidth(next, width, AUTO);
                int wanted = Math.min(width, asked == AUTO ? next.naturalWidth : asked);
                if (next != first && used + node.gap + wanted > width) break;
                layout.measure(next, wanted, layout.heightFor(next.spec, wanted, AUTO));
                used += node.gap + wanted;
                tallest = Math.max(tallest, next.height);
            }
            int x = node.padLeft + BoxLayout.lead(node.spec.justify, width - used);
            for (; first != next && first != null; first = inFlow(first.next)) {
                if (align == Align.STRETCH) layout.measure(first, first.width, tallest);
                first.x = x;
                first.y = node.padTop + y + BoxLayout.lead(align, tallest - first.height);
                x += first.width + node.gap;
            }
            y += tallest + node.gap;
        }
        return Math.max(0, y - node.gap);
    }
}
