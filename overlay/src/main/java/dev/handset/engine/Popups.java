package dev.handset.engine;

import dev.handset.draw.Rect;

/** Lays out popups, tooltips and dialogs, which go where the element that owns them ended up. */
final class Popups {
    private Popups() {}

    /** Measures the popup and sets its position in the framebuffer. */
    static void place(Node popup, Node root, Layout layout) {
        Node owner = popup.parent == null ? root : popup.parent;
        Rect stage = owner.stage().box;
        if (popup.spec.floating == Spec.Floating.OVER_STAGE) {
            layout.measure(popup, stage.width(), stage.height());
            popup.x = stage.left;
            popup.y = stage.top;
            return;
        }
        boolean tooltip = popup.spec.floating == Spec.Floating.ABOVE;
        Rect anchor = owner.box;
        int gap = layout.pixels(6);
        int margin = layout.pixels(12);
        int width = tooltip ? popup.naturalWidth : Math.max(popup.naturalWidth, anchor.width());
        width = Math.max(0, Math.min(width, stage.width() - 2 * margin));
        layout.measure(popup, width, Layout.AUTO);
        int above = anchor.top - stage.top - 2 * gap;
        int below = stage.bottom - anchor.bottom - 2 * gap;
        boolean up = tooltip ? popup.height <= above : popup.height > below && above > below;
        int space = Math.max(0, up ? above : below);
        if (popup.height > space) layout.measure(popup, width, space);
        int x = tooltip ? (anchor.left + anchor.right - width) / 2 : anchor.right - width;
        popup.x = Math.max(stage.left + margin, Math.min(x, stage.right - margin - width));
        popup.y = up ? anchor.top - gap - popup.height : anchor.bottom + gap;
    }
}
