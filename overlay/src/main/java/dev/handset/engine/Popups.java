package dev.handset.engine;

import dev.handset.draw.Rect;
import dev.handset.element.Anchor;
import dev.handset.element.Floating;

/** Lays out floating elements, which go where the element that owns them ended up. */
final class Popups {
    private static final float GAP = 6;
    private static final float MARGIN = 12;

    /** Clear of the cursor's arrow. */
    private static final float FOLLOWING_GAP = 14;

    private final Engine engine;
    private final BoxLayout layout;

    Popups(Engine engine, BoxLayout layout) {
        this.engine = engine;
        this.layout = layout;
    }

    /** Measures the popup and sets its position in the framebuffer. */
    void place(Node popup) {
        Node root = engine.tree.root;
        Node owner = popup.parent == null ? root : popup.parent;
        Floating place = popup.spec.floating;
        boolean atGivenPoint = place == Floating.POINTER && Spec.given(popup.spec.floatX);
        Rect stage =
                place == Floating.WINDOW || place == Floating.FOLLOWING || atGivenPoint ? root.box : owner.stage().box;
        if (place == Floating.STAGE || place == Floating.WINDOW) {
            if (place == Floating.STAGE) popup.spec.giveRounding(owner.stage().spec.corner, Float.NaN);
            layout.measure(popup, stage.width(), stage.height());
            popup.x = stage.left;
            popup.y = stage.top;
            return;
        }
        if (atGivenPoint) {
            atPoint(popup, stage, coordinate(popup.spec.floatX), coordinate(popup.spec.floatY));
        } else if (place == Floating.POINTER || place == Floating.FOLLOWING) {
            atPointer(popup, stage, place == Floating.FOLLOWING);
        } else if (place == Floating.BESIDE) {
            measureWithin(popup, stage, 0, stage.height());
            popup.x = beside(owner.box.left, owner.box.right, popup.width, stage.left, stage.right, popup.mirrored);
            popup.y = within(owner.box.top - popup.padTop, popup.height, stage.top, stage.bottom);
        } else {
            aboveOrBelow(popup, owner.box, stage);
        }
    }

    private void atPoint(Node popup, Rect stage, int x, int y) {
        Spec spec = popup.spec;
        Anchor anchor = spec.anchor == null ? Anchor.TOP_LEFT : spec.anchor;
        measureWithin(popup, stage, 0, stage.height());
        popup.x = x - popup.width * (1 + anchor.x()) / 2 + layout.pixels(spec.offsetX);
        popup.y = y - popup.height * (1 - anchor.y()) / 2 - layout.pixels(spec.offsetY);
        if (spec.is(Spec.Flag.UNCLAMPED)) return;
        popup.x = within(popup.x, popup.width, stage.left, stage.right);
        popup.y = within(popup.y, popup.height, stage.top, stage.bottom);
    }

    private void atPointer(Node popup, Rect stage, boolean following) {
        if (following || engine.tree.isNew(popup)) {
            Node focused = engine.tree.find(following ? engine.focus.id() : engine.focusAtFrameStart);
            Node near = focused != null && !focused.visible.isEmpty() ? focused : popup.parent;
            if (near != null && (engine.focus.byKeyboard || Float.isNaN(engine.pointer.x))) {
                popup.pointX = (near.visible.left + near.visible.right) / 2;
                popup.pointY = (near.visible.top + near.visible.bottom) / 2;
            } else {
                popup.pointX = coordinate(engine.pointer.x);
                popup.pointY = coordinate(engine.pointer.y);
            }
        }
        if (popup.spec.anchor != null) {
            atPoint(popup, stage, popup.pointX, popup.pointY);
            return;
        }
        int gap = following ? layout.pixels(FOLLOWING_GAP) : 0;
        measureWithin(popup, stage, 0, stage.height());
        popup.x = beside(popup.pointX - gap, popup.pointX + gap, popup.width, stage.left, stage.right, popup.mirrored);
        popup.y = beside(popup.pointY - gap, popup.pointY + gap, popup.height, stage.top, stage.bottom, false);
    }

    private void aboveOrBelow(Node popup, Rect anchor, Rect stage) {
        Floating place = popup.spec.floating;
        int gap = layout.pixels(GAP);
        int margin = layout.pixels(MARGIN);
        int least = place == Floating.UNDER ? anchor.width() : 0;
        measureWithin(popup, stage, least, stage.height());
        int above = anchor.top - stage.top - 2 * gap;
        int below = stage.bottom - anchor.bottom - 2 * gap;
        boolean up = place == Floating.ABOVE ? popup.height <= above : popup.height > below && above > below;
        int space = Math.max(0, up ? above : below);
        if (popup.height > space) layout.measure(popup, popup.width, space);
        int x = (place == Floating.BELOW) != popup.mirrored ? anchor.left : anchor.right - popup.width;
        if (place == Floating.ABOVE) x = middleFor(popup, anchor) - popup.width / 2;
        popup.x = within(x, popup.width, stage.left + margin, stage.right - margin);
        // Its parent may have been scrolled off the stage.
        int y = up ? anchor.top - gap - popup.height : anchor.bottom + gap;
        popup.y = within(y, popup.height, stage.top, stage.bottom);
    }

    /** Over something much wider, such as a table's row, a tooltip belongs where the pointer was when it appeared. */
    private int middleFor(Node popup, Rect anchor) {
        if (engine.tree.isNew(popup)) {
            boolean pointed =
                    !engine.focus.byKeyboard && engine.pointer.x >= anchor.left && engine.pointer.x < anchor.right;
            popup.pointX = pointed ? coordinate(engine.pointer.x) - anchor.left : -1;
        }
        boolean wide = anchor.width() > 2 * popup.width;
        return anchor.left + (wide && popup.pointX >= 0 ? popup.pointX : anchor.width() / 2);
    }

    private void measureWithin(Node popup, Rect stage, int leastWidth, int mostHeight) {
        int asked = layout.askedWidth(popup, stage.width(), stage.height());
        int wanted = Math.max(leastWidth, asked == BoxLayout.AUTO ? popup.naturalWidth : asked);
        int width = Math.max(0, Math.min(wanted, stage.width() - 2 * layout.pixels(MARGIN)));
        layout.measure(popup, width, layout.heightFor(popup.spec, width, stage.height()));
        if (popup.height > mostHeight) layout.measure(popup, width, mostHeight);
    }

    /** On one axis: behind a stretch, or before it if that is preferred or there is no room. */
    private static int beside(int start, int end, int size, int low, int high, boolean preferBefore) {
        boolean before = preferBefore ? start - size >= low : end + size > high;
        return within(before ? start - size : end, size, low, high);
    }

    private static int within(int start, int size, int low, int high) {
        return Math.max(low, Math.min(high - size, start));
    }

    /** A point behind a game's camera may project to anything. */
    private static int coordinate(float pixels) {
        return Math.round(Math.max(-BoxLayout.MAX_PIXELS, Math.min(BoxLayout.MAX_PIXELS, pixels)));
    }
}
