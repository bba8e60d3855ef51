package dev.handset.engine;

import dev.handset.draw.Rect;
import dev.handset.element.Response;
import dev.handset.element.Sense;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hover, press, click, and the three ways to scroll by mouse. Hits are tested against the last frame's boxes. */
public final class Pointer {
    private static final float DRAG_THRESHOLD = 6;
    private static final float WHEEL_STEP = 72;
    private static final long DOUBLE_CLICK_NANOS = 400_000_000;

    /** A released drag coasts on for this long at its last speed. */
    private static final float COAST_SECONDS = 0.12f;

    /** What the held button is doing. */
    private enum Gesture {
        NONE,
        PRESS,
        CONTENT,
        BAR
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

    /** Where a context menu opens. */
    int menuX;

    int menuY;

    /** What takes the pointer, back to front. */
    final List<Node> targets = new ArrayList<>();

    private final Engine engine;
    private final BoxLayout layout;
    private final Rect thumb = new Rect();
    private Gesture gesture = Gesture.NONE;
    private long hot;
    private long hotSince;
    private long held;
    private long scrolling;
    private long pressed;
    private long released;
    private boolean clicked;
    private long askedForMenu;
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
        return pressed == 0 ? null : engine.tree.find(pressed);
    }

    /** Whether the right button went down on this element in this frame. */
    public boolean asksForMenuOf(Node node) {
        return askedForMenu == node.id && !node.disabled;
    }

    /** For a menu that a key opens. */
    public void placeMenuAt(Rect box) {
        menuX = (box.left + box.right) / 2;
        menuY = (box.top + box.bottom) / 2;
    }

    public boolean isDown() {
        return gesture != Gesture.NONE;
    }

    /** Whether the pointer has rested on this element for so long, unpressed. The moment that it has gets a frame. */
    public boolean hasRestedOn(Node node, long nanos) {
        if (node.id != hot || gesture != Gesture.NONE) return false;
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

    @Nullable
    Node held() {
        return held == 0 ? null : engine.tree.find(held);
    }

    int response(Node node) {
        long id = node.id;
        int flags = 0;
        if (id == hot) flags |= Response.HOVERED;
        if (id == held) flags |= Response.HELD;
        if (id == pressed) flags |= clicks == 2 ? Response.PRESSED | Response.DOUBLE_PRESSED : Response.PRESSED;
        if (id == released) flags |= clicked ? Response.RELEASED | Response.CLICKED : Response.RELEASED;
        if (hot != 0 && node.visible.contains(x, y)) {
            Node under = engine.tree.find(hot);
            if (under != null && under.isWithin(node)) flags |= Response.INSIDE;
        }
        return flags;
    }

    void beginFrame() {
        pressed = 0;
        released = 0;
        moved = wentDown = false;
        askedForMenu = 0;
        speed *= 0.5f;
    }

    /** Called once the frame's input is in. */
    void updateHover() {
        Node under = reachable(hit(x, y));
        boolean busyElsewhere = gesture != Gesture.NONE && (under == null || under.id != held);
        long now = under == null || busyElsewhere || engine.focus.byKeyboard ? 0 : under.id;
        if (now != hot) hotSince = engine.now;
        hot = now;
    }

    void move(float toX, float toY) {
        float rise = y - toY;
        if (!Float.isNaN(toX) && (toX != x || toY != y)) engine.focus.byKeyboard = false;
        moved = true;
        x = toX;
        y = toY;
        Node area = scrolling == 0 ? null : engine.tree.find(scrolling);
        if (area == null || area.scroller == null || Float.isNaN(rise)) return;
        if (gesture == Gesture.PRESS && Math.abs(y - pressY) > layout.pixels(DRAG_THRESHOLD)) {
            endPress(false);
            gesture = Gesture.CONTENT;
            rise = pressY - y;
        }
        if (gesture == Gesture.BAR) {
            area.scroller.jumpTo(ScrollBar.offsetAt(area, area.scroller, layout, y - grip));
        } else if (gesture == Gesture.CONTENT) {
            area.scroller.jumpTo(Math.min(area.scroller.limit(), area.scroller.offset() + rise));
            speed = rise / Math.max(engine.seconds, 0.004f);
        }
    }

    /** The right button. */
    void pressForMenu() {
        Node under = reachable(hit(x, y));
        if (under == null) engine.focus.dismissModal();
        if (under == null || isDown()) return;
        engine.focus.byKeyboard = false;
        askedForMenu = orRegion(under).id;
        menuX = (int) x;
        menuY = (int) y;
    }

    void press(boolean withShift) {
        moved = wentDown = true;
        shifted = withShift;
        engine.focus.byKeyboard = false;
        Node under = reachable(hit(x, y));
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
        Node area = scrollerAround(under);
        if (area != null && area.scroller != null && isOnBar(area)) {
            ScrollBar.thumb(area, area.scroller, layout, true, thumb);
            grip = y >= thumb.top && y < thumb.bottom ? y - thumb.top : thumb.height() / 2f;
            gesture = Gesture.BAR;
            wentDown = false;
            scrolling = area.id;
            move(x, y);
            return;
        }
        gesture = Gesture.PRESS;
        under = orRegion(under);
        pressed = under.id;
        held = under.senses(Sense.POINTER) ? under.id : 0;
        scrolling = area == null || under.senses(Sense.DRAG) ? 0 : area.id;
        engine.focus.set(under.senses(Sense.FOCUS) ? under : null);
    }

    /** Ends the gesture; {@code click} is false when it was cancelled. */
    void release(boolean click) {
        Node area = gesture == Gesture.CONTENT && engine.motion ? engine.tree.find(scrolling) : null;
        if (area != null && area.scroller != null) area.scroller.glideBy(speed * COAST_SECONDS);
        Node under = hit(x, y);
        endPress(click && under != null && under.id == held);
        gesture = Gesture.NONE;
        scrolling = 0;
    }

    /** An inner list at its end passes the wheel to the one around it. */
    void wheel(float notches) {
        Node under = reachable(hit(x, y));
        for (Node area = under == null ? null : scrollerAround(under); area != null; area = area.scrollParent()) {
            if (area.scroller != null && area.scroller.glideBy(-notches * WHEEL_STEP * layout.scale)) return;
        }
    }

    boolean isOnBarOf(Node area) {
        return gesture == Gesture.BAR ? scrolling == area.id : hot == area.id && isOnBar(area);
    }

    private boolean isOnBar(Node area) {
        float fromEdge = area.mirrored ? x - area.box.left + 1 : area.box.right - x;
        return area.visible.contains(x, y) && fromEdge <= layout.pixels(ScrollBar.REACH);
    }

    /** Within selectable text, what has no use for a press leaves it to the text. */
    private static Node orRegion(Node node) {
        return node.region == null || node.senses(Sense.POINTER) ? node : node.region;
    }

    private void endPress(boolean click) {
        if (held != 0) {
            released = held;
            clicked = click;
        }
        held = 0;
    }

    private static @Nullable Node scrollerAround(Node node) {
        Node area = node.scroller != null ? node : node.scrollParent();
        while (area != null && (area.scroller == null || area.scroller.limit() == 0)) area = area.scrollParent();
        return area;
    }

    private @Nullable Node reachable(@Nullable Node node) {
        Node modal = engine.focus.modal();
        return node == null || modal == null || node.isWithin(modal) ? node : null;
    }
}
