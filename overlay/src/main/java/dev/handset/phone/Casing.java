package dev.handset.phone;

import dev.handset.config.Entry;
import dev.handset.desk.InstalledApps;
import dev.handset.desk.OverlaySettings;
import dev.handset.desk.SavedPlace;
import dev.handset.element.Anchor;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Cursor;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import dev.handset.value.Vector;

/** The place and size of the phone, or of the tablet that it unfolds into, and the corners that change them. */
final class Casing {
    private static final float HEIGHT_SHARE = 0.75f;
    private static final float ASPECT = 0.52f;
    private static final float MIN_WIDTH = 300;
    private static final float TABLET_WIDTH = 1080;
    private static final float TABLET_HEIGHT = 756;
    private static final float LEAST_TABLET_WIDTH = 720;
    private static final float LEAST_TABLET_HEIGHT = 400;

    /** How far a corner must go outwards to unfold the phone, and inwards past the least width to fold it. */
    private static final float UNFOLD_PULL = 40;

    private static final float FOLD_PUSH = 160;
    private static final Painter GRIP = Casing::paintGrip;

    private final Frame frame;
    private final Entry<String> layout;
    private final SavedPlace phoneSpot;
    private final SavedPlace tabletSpot;
    private final Entry<Vector> tabletSize;
    private boolean tablet;

    /** While a corner is held: what the drag makes of it so far. The rest is in units, as of the press. */
    private boolean dragging;

    private boolean draggedOpen;
    private float draggedWidth;
    private float draggedHeight;
    private float pressX;
    private float pressY;
    private float left;
    private float top;
    private float width;
    private float height;

    Casing(Frame frame, OverlaySettings preferences) {
        this.frame = frame;
        layout = preferences.layout;
        phoneSpot = preferences.spot("Phone", 0.7f, 0);
        tabletSpot = preferences.spot("Tablet", 0, 0);
        tabletSize = tabletSpot.size(TABLET_WIDTH, TABLET_HEIGHT);
    }

    /** As of this frame. A window that is too small for the tablet shows the phone. */
    boolean isTablet() {
        return tablet;
    }

    boolean canUnfold() {
        return roomAcross() >= LEAST_TABLET_WIDTH && !layout.locked();
    }

    /** It is a way of looking and no edit, so it stays out of undo unless an override must be beaten. */
    void setUnfolded(boolean unfolded) {
        String value = unfolded ? OverlaySettings.TABLET : OverlaySettings.PHONE;
        layout.store(value);
        if (!layout.value().equals(value)) layout.set(value);
    }

    SavedPlace spot() {
        return tablet ? tabletSpot : phoneSpot;
    }

    /** Describes the next element. {@code windowUnits} is the window's height at the automatic scale. */
    void apply(Ui ui, float windowUnits) {
        tablet = roomAcross() >= LEAST_TABLET_WIDTH && (dragging ? draggedOpen : isUnfolded());
        ui.at(spot().placement());
        if (tablet) {
            ui.width(tabletWidth()).height(tabletHeight());
        } else {
            float tall = Math.min(HEIGHT_SHARE * windowUnits, frame.height() / frame.scale());
            ui.width(Math.max(MIN_WIDTH, tall * ASPECT)).height(tall);
        }
    }

    float tabletWidth() {
        return within(dragging ? draggedWidth : tabletSize.value().get(0), LEAST_TABLET_WIDTH, roomAcross());
    }

    float sideWidth() {
        return Math.round(Math.max(200, Math.min(300, tabletWidth() / 4)));
    }

    /** Adds the two lower corners to the body. */
    void corners(Ui ui, Box body) {
        if (!canUnfold()) {
            dragging = false;
            return;
        }
        corner(ui, body, -1);
        corner(ui, body, 1);
    }

    /** Forgets a drag that was not finished. */
    void release() {
        if (dragging) tabletSpot.revert();
        dragging = false;
    }

    private void corner(Ui ui, Box body, int side) {
        int outwards = body.isMirrored() ? -side : side;
        ui.anchor(side < 0 ? Anchor.BOTTOM_LEFT : Anchor.BOTTOM_RIGHT)
                .unclamped()
                .offset(side * 4, -4);
        try (Box grip = ui.cursor(outwards < 0 ? Cursor.RESIZE_X : Cursor.RESIZE_CORNER)
                .width(24)
                .height(24)
                .leaf()) {
            String label = ui.translate(side < 0 ? "phone.corner.other" : "phone.corner");
            int response = grip.interact(Role.HANDLE, label, Sense.DRAG);
            grip.followDirection();
            grip.paint(
                    GRIP, grip.animate(0, Response.has(response, Response.HOVERED | Response.HELD) ? 1 : 0), side, 0);
            float x = frame.pointerX() / frame.scale();
            float y = frame.pointerY() / frame.scale();
            if (Response.has(response, Response.PRESSED)) begin(body, x, y);
            boolean moved = Response.has(response, Response.DRAGGED) && !Float.isNaN(x + pressX);
            if (moved) drag(outwards, (x - pressX) * outwards, y - pressY);
            if (Response.has(response, Response.RELEASED) && dragging) finish();
        }
    }

    private void begin(Box body, float x, float y) {
        pressX = x;
        pressY = y;
        left = body.left() / frame.scale();
        top = body.top() / frame.scale();
        width = body.width();
        height = body.height();
    }

    /** The opposite upper corner stays, as far as the window allows. */
    private void drag(int side, float wider, float taller) {
        dragging = true;
        if (isUnfolded()) {
            draggedOpen = width + wider > LEAST_TABLET_WIDTH - FOLD_PUSH;
            draggedWidth = width + wider;
            draggedHeight = height + taller;
        } else {
            draggedOpen = Math.max(wider, taller) > UNFOLD_PULL;
            draggedWidth = Math.max(width + wider, tabletSize.value().get(0));
            draggedHeight = Math.max(height + taller, tabletSize.value().get(1));
        }
        float from = side > 0 ? left : left + width - tabletWidth();
        tabletSpot.placement().set(centre(from, tabletWidth(), roomAcross()), -centre(top, tabletHeight(), roomDown()));
    }

    private void finish() {
        if (draggedOpen) {
            tabletSize.set(Vector.of(Math.round(tabletWidth()), Math.round(tabletHeight())));
            tabletSpot.save();
        }
        release();
        setUnfolded(draggedOpen);
    }

    private boolean isUnfolded() {
        return layout.value().equals(OverlaySettings.TABLET);
    }

    private float tabletHeight() {
        return within(dragging ? draggedHeight : tabletSize.value().get(1), LEAST_TABLET_HEIGHT, roomDown());
    }

    private float roomAcross() {
        return frame.width() / frame.scale() - 2 * InstalledApps.MARGIN;
    }

    private float roomDown() {
        return frame.height() / frame.scale() - 2 * InstalledApps.MARGIN;
    }

    /** A file may hold any number, NaN too. */
    private static float within(float length, float least, float room) {
        return Math.min(room, length > least ? length : least);
    }

    private static float centre(float from, float length, float room) {
        float inside = Math.max(0, Math.min(room - length, from - InstalledApps.MARGIN));
        return (2 * inside + length) / room - 1;
    }

    private static void paintGrip(Canvas canvas) {
        float lit = canvas.value(0);
        boolean right = canvas.value(1) > 0;
        float radius = Phone.CORNER - Phone.BEZEL / 2;
        float inset = Phone.CORNER - 4;
        int ink = Argb.fade(Argb.mix(Argb.WHITE, canvas.theme().argb(Channel.SYSTEM), lit), 0.35f + 0.65f * lit);
        float middle = right ? 0.375f : 0.625f;
        canvas.arc(
                right ? canvas.width() - inset : inset,
                canvas.height() - inset,
                radius,
                middle - 0.035f,
                middle + 0.035f,
                3,
                ink);
    }
}
