package dev.handset.engine;

import dev.handset.draw.Rect;
import dev.handset.element.Cursor;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hover, press, click, and scrolling by a bar or by the content. Hits are tested against the last frame's boxes. */
public final class Pointer {
    /** In units. */
    static final float DRAG_THRESHOLD = 6;

    private static final long DOUBLE_CLICK_NANOS = 400_000_000;

    /** A released drag coasts on for this long at its last speed. */
    private static final float COAST_SECONDS = 0.12f;

    /** What the held button is doing. */
    private enum Gesture {
        NONE,
        PRESS,
        CONTENT,
        BAR,
        BOTTOM_BAR
    }

    /** In framebuffer pixels; NaN when there is no pointer. */
    public float x = Float.NaN;

    public float y = Float.NaN;
    public float pressX;
    public float pressY;

    /** Whether it moved, or went down, in this frame. */
    public boolean moved;

    /** Of the last press: 1, 2 or 3 quick clicks in one place, and whether Shift was down. */
    public int clicks;

    public boolean shifted;

    /** Whether it went down in this frame, anywhere but on a scroll bar. */
    boolean wentDown;

    /** What takes the pointer, back to front. */
    final List<Node> targets = new ArrayList<>();

    private final Engine engine;
    private final BoxLayout layout;
    private Gesture gesture = Gesture.NONE;
    private long hot;
    private long hotSince;
    private long draggedOver;
    private long held;
    private long scrolling;
    private long pressed;
    private long released;
    private boolean clicked;
    private boolean travelled;

    /** The element that another button than the left went down on in this frame, and that as a {@link Response}. */
    private long otherPressed;

    private int otherButton;
    private long pressTime;
    private long lastPressed;
    private float grip;
    private float speed;

    Pointer(Engine engine, BoxLayout layout) {
        this.engine = engine;
        this.layout = layout;
    }

    /** The topmost element that takes the pointer at a point. */
    public @Nullable Node hit(float atX, float atY) {
        for (int i = targets.size() - 1; i >= 0; i--) {
            if (targets.get(i).visible.contains(atX, atY)) return targets.get(i);
        }
        return null;
    }

    /** The element that was pressed in this frame, if any. */
    public @Nullable Node pressed() {
        return engine.tree.find(pressed);
    }

    public boolean isDown() {
        return gesture != Gesture.NONE;
    }

    /**
     * Whether the pointer has rested unpressed for so long on this element, or on one inside it that has no tooltip of its
     * own. The moment that it has gets a frame.
     */
    public boolean hasRestedOn(Node node, long nanos) {
        Node under = gesture == Gesture.NONE ? engine.tree.find(hot) : null;
        while (under != null && under != node && !under.explained) under = under.enclosing();
        if (under != node) return false;
        long left = nanos - (engine.now - hotSince);
        if (left > 0) engine.wakeIn(left / 1e9f);
        return left <= 0;
    }

    /** How many boxes {@link #hit} tries. */
    public int targetCount() {
        return targets.size();
    }

    public Rect target(int index) {
        return targets.get(index).visible;
    }

    /** The shape that the cursor should have; null if it is not over the overlay. */
    public @Nullable Cursor cursor() {
        Node top = held != 0 ? held() : under();
        if (engine.drag.payload() != null && !engine.drag.isCarried()) return Cursor.MOVE;
        if (top == null) return hit(x, y) == null ? null : Cursor.ARROW;
        if (top.disabled || barAt(top) != Gesture.NONE) return Cursor.ARROW;
        for (Node node = top; node != null; node = node.enclosing()) {
            if (node.spec.cursor != null) return node.spec.cursor;
            if (node.role == Role.LINK) return Cursor.HAND;
            if (node.region == node || (node.role == Role.INPUT && node.senses(Sense.TEXT))) return Cursor.TEXT;
            // A widget's own shape is given to the box around its parts.
            if (node.senses(Sense.POINTER) && node != top) break;
        }
        return Cursor.ARROW;
    }

    @Nullable
    Node held() {
        return engine.tree.find(held);
    }

    /** What is under it, unless a popup or a dialog keeps input from that. */
    @Nullable
    Node under() {
        Node node = hit(x, y);
        Node modal = engine.focus.modal();
        return node == null || modal == null || node.isWithin(modal) ? node : null;
    }

    int response(Node node) {
        long id = node.id;
        int flags = id == otherPressed ? otherButton : 0;
        if (id == hot) flags |= Response.HOVERED;
        if (id == held) flags |= travelled ? Response.HELD | Response.DRAGGED : Response.HELD;
        if (id == pressed) flags |= clicks == 2 ? Response.PRESSED | Response.DOUBLE_PRESSED : Response.PRESSED;
        if (id == released) flags |= clicked ? Response.RELEASED | Response.CLICKED : Response.RELEASED;
        if ((hot | draggedOver) != 0 && node.visible.contains(x, y)) {
            Node under = engine.tree.find(hot | draggedOver);
            if (under != null && under.isWithin(node)) flags |= hot != 0 ? Response.INSIDE : Response.DRAGGED_OVER;
        }
        return flags;
    }

    void beginFrame() {
        pressed = released = otherPressed = 0;
        moved = wentDown = false;
        speed *= 0.5f;
    }

    /** Called once the frame's input is in. */
    void updateHover() {
        Node under = under();
        boolean busyElsewhere = gesture != Gesture.NONE && (under == null || under.id != held);
        long now = under == null || busyElsewhere || engine.focus.byKeyboard ? 0 : under.id;
        if (now != hot) hotSince = engine.now;
        hot = now;
        draggedOver = under != null && busyElsewhere && held != 0 ? under.id : 0;
    }

    void move(float toX, float toY) {
        float rise = y - toY;
        if (!Float.isNaN(toX) && (toX != x || toY != y)) engine.focus.byKeyboard = false;
        moved = true;
        x = toX;
        y = toY;
        travelled |= Math.abs(x - pressX) + Math.abs(y - pressY) > layout.pixels(DRAG_THRESHOLD);
        Node area = engine.tree.find(scrolling);
        if (area == null || area.scroller == null || Float.isNaN(rise)) return;
        if (gesture == Gesture.PRESS && Math.abs(y - pressY) > layout.pixels(DRAG_THRESHOLD)) {
            endPress(false);
            gesture = Gesture.CONTENT;
            rise = pressY - y;
        }
        if (gesture == Gesture.CONTENT) {
            area.scroller.jumpTo(Math.min(area.scroller.limit(), area.scroller.offset() + (double) rise));
            speed = rise / Math.max(engine.seconds, 0.004f);
        } else if (gesture != Gesture.PRESS) {
            Axis axis = gesture == Gesture.BAR ? area.scroller : area.scroller.across;
            axis.jumpTo(ScrollBar.offsetAt(axis, layout, ScrollBar.along(area, axis, layout, x, y) - grip));
        }
    }

    /** The right or the middle button, as its {@link Response}. */
    void pressOther(int button) {
        Node under = under();
        if (under == null) engine.focus.dismissModal();
        if (under == null || isDown()) return;
        engine.focus.byKeyboard = false;
        tell(under, button);
    }

    /** Gives another button's press to the nearest element, from this one outwards, that asks for it. */
    boolean tell(@Nullable Node from, int button) {
        Node node = from;
        while (node != null && !node.senses(Sense.BUTTONS) && !(button == Response.CONTEXT && node.hasEditMenu())) {
            node = node.enclosing();
        }
        otherPressed = node == null ? 0 : node.id;
        otherButton = button;
        return node != null;
    }

    void press(boolean withShift) {
        moved = wentDown = true;
        travelled = false;
        shifted = withShift;
        engine.focus.byKeyboard = false;
        Node under = under();
        if (under == null) {
            if (!engine.focus.dismissModal()) engine.focus.set(null);
            return;
        }
        boolean again = under.id == lastPressed
                && engine.now - pressTime < DOUBLE_CLICK_NANOS
                && Math.abs(x - pressX) + Math.abs(y - pressY) < layout.pixels(DRAG_THRESHOLD);
        pressX = x;
        pressY = y;
        pressTime = engine.now;
        clicks = again ? clicks % 3 + 1 : 1;
        lastPressed = under.id;
        if (!takeBar(under)) hold(under.region == null || under.senses(Sense.POINTER) ? under : under.region);
    }

    /** Ends the gesture; {@code click} is false when it was cancelled. */
    void release(boolean click) {
        Node area = gesture == Gesture.CONTENT && engine.motion ? engine.tree.find(scrolling) : null;
        if (area != null && area.scroller != null) area.scroller.glideBy(speed * COAST_SECONDS);
        Node under = hit(x, y);
        boolean dragging = engine.drag.payload() != null && !engine.drag.isCarried();
        if (click && dragging) engine.drag.drop();
        endPress(click && !dragging && under != null && under.id == held);
        gesture = Gesture.NONE;
        scrolling = 0;
    }

    boolean isOnBar(Node area, Axis axis) {
        Gesture bar = axis instanceof Scroller ? Gesture.BAR : Gesture.BOTTOM_BAR;
        if (gesture != Gesture.NONE) return gesture == bar && scrolling == area.id;
        Node under = ScrollBar.isAt(area, axis, layout, x, y) ? engine.tree.find(hot) : null;
        return under != null && under.isWithin(area);
    }

    private boolean takeBar(Node under) {
        for (Node area = under; area != null; area = area.enclosing()) {
            Gesture bar = barAt(area);
            if (bar == Gesture.NONE || area.scroller == null) continue;
            Axis axis = bar == Gesture.BAR ? area.scroller : area.scroller.across;
            grip = ScrollBar.grip(axis, layout, ScrollBar.along(area, axis, layout, x, y));
            gesture = bar;
            wentDown = false;
            scrolling = area.id;
            move(x, y);
            return true;
        }
        return false;
    }

    private Gesture barAt(Node area) {
        if (area.scroller == null) return Gesture.NONE;
        if (ScrollBar.isAt(area, area.scroller, layout, x, y)) return Gesture.BAR;
        return ScrollBar.isAt(area, area.scroller.across, layout, x, y) ? Gesture.BOTTOM_BAR : Gesture.NONE;
    }

    private void hold(Node node) {
        Node area = node.scroller != null ? node : node.scrollParent();
        while (area != null && (area.scroller == null || area.scroller.limit() == 0)) area = area.scrollParent();
        gesture = Gesture.PRESS;
        pressed = node.id;
        held = node.senses(Sense.POINTER) ? node.id : 0;
        scrolling = area == null || node.senses(Sense.DRAG) ? 0 : area.id;
        engine.focus.set(node.senses(Sense.FOCUS) ? node : null);
    }

    private void endPress(boolean click) {
        if (held != 0) {
            released = held;
            clicked = click;
        }
        held = 0;
    }
}
