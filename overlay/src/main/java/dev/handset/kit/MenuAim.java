package dev.handset.kit;

import dev.handset.ui.Box;
import dev.handset.ui.Frame;

/** Tells whether the pointer is on its way to an open sub-menu, so that the items it crosses do not shut that. */
final class MenuAim {
    private static final float PATIENCE_SECONDS = 0.35f;

    /** In units: how far the pointer goes before its direction is judged, and by how much it may miss. */
    private static final float STRIDE = 3;

    private static final float SLACK = 16;

    private float fromX = Float.NaN;
    private float fromY;
    private double until;

    /** Call it in each frame in which the sub-menu is shown. */
    void follow(Frame frame, Box subMenu) {
        float x = frame.pointerX();
        float y = frame.pointerY();
        float scale = frame.scale();
        if (!subMenu.isNew()) {
            if (Math.abs(x - fromX) + Math.abs(y - fromY) < STRIDE * scale) return;
            float edge = fromX < subMenu.left() ? subMenu.left() : subMenu.left() + subMenu.width() * scale;
            float strides = (edge - fromX) / (x - fromX);
            float arrival = (fromY + (y - fromY) * strides - subMenu.top()) / scale;
            boolean aims = strides > 0 && arrival > -SLACK && arrival < subMenu.height() + SLACK;
            until = aims ? frame.time() + PATIENCE_SECONDS : 0;
        }
        fromX = x;
        fromY = y;
    }

    boolean isUnderWay(Frame frame) {
        float left = (float) (until - frame.time());
        if (left > 0) frame.wakeIn(left);
        return left > 0;
    }
}
