package dev.handset.engine;

import dev.handset.draw.Rect;

/** Lays out popups, tooltips and dialogs, which go where the element that owns them ended up. */
final class Popups {
    private Popups() {}

    /** Measures the popup and sets its position in the framebuffer. */
    static void place(Node popup, Node root, BoxLayout layout, Pointer pointer) {
        Node owner = popup.parent == null ? root : popup.parent;
        Rect stage = owner.stage().box;
        if (popup.spec.floating == Spec.Floating.OVER_STAGE) {
            layout.measure(popup, stage.width(), stage.height());
            popup.x = stage.left;
            popup.y = stage.top;
            return;
        }
        if (popup.spec.floating == Spec.Floating.AT_POINTER) {
            layout.measure(popup, Math.min(popup.naturalWidth, stage.width()), BoxLayout.AUTO);
            popup.x = beside(pointer.menuX, popup.width, stage.left, stage.right, popup.mirrored);
            popup.y = beside(pointer.menuY, popup.height, stage.top, stage.bottom, false);
            return;
        }
        boolean tooltip = popup.spec.floating == Spec.Floating.ABOVE;
        Rect anchor = owner.box;
        int gap = layout.pixels(6);
        int margin = layout.pixels(12);
        int width = tooltip ? popup.naturalWidth : Math.max(popup.naturalWidth, anchor.width());
        width = Math.max(0, Math.min(width, stage.width() - 2 * margin));
        layout.measure(popup, width, BoxLayout.AUTO);
        int above = anchor.top - stage.top - 2 * gap;
        int below = stage.bottom - anchor.bottom - 2 * gap;
        boolean up = tooltip ? popup.height <= above : popup.height > below && above > below;
        int space = Math.max(0, up ? above : below);
        if (popup.height > space) layout.measure(popup, width, space);
        int x = tooltip
                ? (anchor.left + anchor.right - width) / 2
                : owner.mirrored ? anchor.left : anchor.right - width;
        popup.x = Math.max(stage.left + margin, Math.min(x, stage.right - margin - width));
        popup.y = up ? anchor.top - gap - popup.height : anchor.bottom + gap;
    }

    /** On one axis: next to a point, on the other side of it if there is no room. */
    private static int beside(int point, int size, int low, int high, boolean preferBefore) {
        boolean before = preferBefore ? point - size >= low : point + size > high;
        return Math.max(low, Math.min(high - size, before ? point - size : point));
    }
}
