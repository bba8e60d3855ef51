package dev.handset.ui;

import dev.handset.draw.Rect;
import dev.handset.element.Response;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.engine.Spec;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A position that the player can drag: the centre of an element in its parent panel, −1 to 1 with y up. Only a drag or
 * {@link #set} changes it, so an element that a small window pushes inwards goes back when the window grows.
 */
public final class Placement {
    private static final float SNAP_REACH = 10;
    private static final float SNAP_GAP = 8;
    private static final float DRAG_THRESHOLD = 3;

    /** A placement may outlive its overlay, which must not be kept by it. */
    private WeakReference<@Nullable Node> target = new WeakReference<>(null);

    private final Rect start = new Rect();
    private final Rect handleStart = new Rect();
    private float x;
    private float y;
    private boolean limitByHandle;
    private boolean snaps;
    private boolean moved;

    public Placement(float x, float y) {
        set(x, y);
    }

    /** Keeps only the handle inside the parent, rather than the whole target. */
    public Placement limitByHandle() {
        limitByHandle = true;
        return this;
    }

    /** Snaps to the parent's edges and to the other elements in it that have a placement. */
    public Placement snapping() {
        snaps = true;
        return this;
    }

    public float x() {
        return x;
    }

    public float y() {
        return y;
    }

    public void set(float x, float y) {
        if (!Float.isFinite(x) || !Float.isFinite(y)) {
            throw new IllegalArgumentException("a position must be finite, not " + x + ", " + y);
        }
        this.x = x;
        this.y = y;
    }

    void aimAt(Node node) {
        if (!target.refersTo(node)) target = new WeakReference<>(node);
    }

    void applyTo(Spec spec) {
        spec.givePlacement(this, x, y);
        if (limitByHandle) spec.set(Spec.Flag.UNCLAMPED);
    }

    boolean drag(Engine engine, Node handle, int response) {
        Node node = target.get();
        Node parent = node == null ? null : node.parent;
        if (node == null || parent == null || node.spec.placement != this) return false;
        if (Response.has(response, Response.PRESSED)) {
            start.set(node.box);
            handleStart.set(handle.box);
            moved = false;
        }
        if (!Response.has(response, Response.HELD | Response.RELEASED)) return false;
        float dx = engine.pointer.x - engine.pointer.pressX;
        float dy = engine.pointer.y - engine.pointer.pressY;
        moved |= Math.abs(dx) + Math.abs(dy) > engine.pixels(DRAG_THRESHOLD);
        if (moved && !Float.isNaN(dx)) {
            x = along(engine, node, parent, Math.round(dx), true);
            y = -along(engine, node, parent, Math.round(dy), false);
            // The target is usually open already; layout comes later, so it still moves in this frame.
            node.spec.moveTo(x, y);
        }
        return moved && Response.has(response, Response.RELEASED);
    }

    /** The position on one axis, −1 to 1, after moving by {@code distance} pixels. */
    private float along(Engine engine, Node node, Node parent, int distance, boolean horizontal) {
        Spec room = parent.spec;
        boolean padded = Spec.given(room.padLeft);
        int low = low(parent.box, horizontal) + (padded ? engine.pixels(horizontal ? room.padLeft : room.padTop) : 0);
        int high = high(parent.box, horizontal)
                - (padded ? engine.pixels(horizontal ? room.padRight : room.padBottom) : 0);
        int size = high(start, horizontal) - low(start, horizontal);
        int from = low(start, horizontal) + distance;
        if (snaps) from += snap(engine, node, from, from + size, low, high, horizontal);
        Rect kept = limitByHandle ? handleStart : start;
        int least = low - (low(kept, horizontal) - low(start, horizontal));
        int most = high - (high(kept, horizontal) - low(start, horizontal));
        // At an edge the position is the edge itself, so that it stays there at any resolution.
        if (!limitByHandle && from <= least) return -1;
        if (!limitByHandle && from >= most) return 1;
        from = Math.max(least, Math.min(most, from));
        return (2f * (from - low) + size) / Math.max(1, high - low) - 1;
    }

    private static int snap(Engine engine, Node node, int from, int to, int low, int high, boolean horizontal) {
        int reach = engine.pixels(SNAP_REACH);
        int gap = engine.pixels(SNAP_GAP);
        int pull = nearer(low - from, high - to);
        for (int i = 0; i < engine.placed.size(); i++) {
            Node other = engine.placed.get(i);
            boolean beside = low(other.box, !horizontal) < high(node.box, !horizontal) + 2 * reach
                    && high(other.box, !horizontal) > low(node.box, !horizontal) - 2 * reach;
            if (other == node || other.parent != node.parent || !beside) continue;
            int near = low(other.box, horizontal);
            int far = high(other.box, horizontal);
            pull = nearer(pull, nearer(nearer(near - from, far - to), nearer(far + gap - from, near - gap - to)));
        }
        return Math.abs(pull) <= reach ? pull : 0;
    }

    private static int nearer(int a, int b) {
        return Math.abs(a) <= Math.abs(b) ? a : b;
    }

    private static int low(Rect box, boolean horizontal) {
        return horizontal ? box.left : box.top;
    }

    private static int high(Rect box, boolean horizontal) {
        return horizontal ? box.right : box.bottom;
    }
}
