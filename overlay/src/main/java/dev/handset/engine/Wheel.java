package dev.handset.engine;

import dev.handset.element.Sense;
import org.jspecify.annotations.Nullable;

/** Gives each turn of the wheel to the element that takes it. A gesture stays with the one where it began. */
final class Wheel {
    private static final float STEP = 72;

    /** With the pointer still, a turn this soon after the last is of the same gesture. */
    private static final long GESTURE_NANOS = 1_000_000_000;

    /** At the end of a list, a pause this long is enough to go on with the one around it. */
    private static final long PAUSE_NANOS = 250_000_000;

    private final Engine engine;
    private long owner;
    private long lastTurn;
    private float beganX;
    private float beganY;
    private float notches;

    Wheel(Engine engine) {
        this.engine = engine;
    }

    void beginFrame() {
        notches = 0;
    }

    /** This frame's turns for an element that senses them. */
    float notchesFor(Node node) {
        return node.id == owner ? notches : 0;
    }

    void turn(@Nullable Node under, float amount, boolean sideways) {
        Pointer pointer = engine.pointer;
        Node taker = engine.tree.find(owner);
        long pause = engine.now - lastTurn;
        boolean still =
                Math.abs(pointer.x - beganX) + Math.abs(pointer.y - beganY) < engine.pixels(Pointer.DRAG_THRESHOLD);
        boolean goesOn = taker != null
                && still
                && under != null
                && under.layerRoot() == taker.layerRoot()
                && pause < (canTake(taker, amount, sideways) ? GESTURE_NANOS : PAUSE_NANOS);
        if (!goesOn) {
            taker = under;
            while (taker != null && !canTake(taker, amount, sideways)) taker = taker.enclosing();
            beganX = pointer.x;
            beganY = pointer.y;
        }
        lastTurn = engine.now;
        if (taker == null || taker.id != owner) notches = 0;
        owner = taker == null ? 0 : taker.id;
        if (taker == null) return;
        if (taker.senses(Sense.WHEEL)) {
            notches += amount;
        } else if (taker.scroller != null) {
            axisOf(taker.scroller, sideways).glideBy(-amount * STEP * engine.scale());
        }
    }

    private static boolean canTake(Node node, float amount, boolean sideways) {
        return node.senses(Sense.WHEEL)
                || (node.scroller != null && axisOf(node.scroller, sideways).canGlide(-amount));
    }

    /** An element that scrolls on one axis only takes any turn for that one. */
    private static Axis axisOf(Scroller scroller, boolean sideways) {
        return scroller.across.limit() > 0 && (sideways || scroller.limit() == 0) ? scroller.across : scroller;
    }
}
