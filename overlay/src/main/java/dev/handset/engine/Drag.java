package dev.handset.engine;

import dev.handset.element.Sense;
import dev.handset.element.StyledText;
import org.jspecify.annotations.Nullable;

/** The one payload on its way between elements: dragged by the pointer, or carried along with the focus. */
public final class Drag {
    /** What its ghost says. */
    public final StyledText label = new StyledText();

    private final Engine engine;
    private @Nullable Object payload;
    private long source;
    private boolean carried;
    private boolean dropping;

    /** The press that was dragging when the player cancelled, which must not start again. */
    private boolean cancelled;

    private long over;

    /** The innermost element under it that takes its type: in the last frame, and so far in this one. */
    private long taker;

    private long nextTaker;

    Drag(Engine engine) {
        this.engine = engine;
    }

    public @Nullable Object payload() {
        return payload;
    }

    public boolean isFrom(Node node) {
        return payload != null && source == node.id;
    }

    /** Whether it goes with the focus. */
    public boolean isCarried() {
        return payload != null && carried;
    }

    /** Does nothing while one is under way. */
    public void begin(Node from, Object what, CharSequence caption, boolean withFocus) {
        if (payload != null || (cancelled && !withFocus)) return;
        payload = what;
        source = from.id;
        carried = withFocus;
        label.clear().add(caption);
        engine.wakeIn(0);
    }

    /** The payload, if it is of this type and this element would get it; with {@code dropped}, only as it does. */
    public <T> @Nullable T offeredTo(Node node, Class<T> type, boolean dropped) {
        if (node.disabled) return null;
        node.addSense(Sense.HOVER);
        Node under = type.isInstance(payload) ? engine.tree.find(over) : null;
        if (under == null || !under.isWithin(node)) return null;
        Node best = engine.tree.find(nextTaker);
        if (best == null || node.isWithin(best)) nextTaker = node.id;
        return taker == node.id && (dropping || !dropped) ? type.cast(payload) : null;
    }

    /** Returns whether there was one. */
    boolean cancel() {
        cancelled = payload != null && !carried;
        boolean any = payload != null;
        payload = null;
        return any;
    }

    void drop() {
        dropping = payload != null;
    }

    /** Once the frame's input is in. */
    void update() {
        Pointer pointer = engine.pointer;
        cancelled &= pointer.isDown();
        if (payload == null) return;
        if (!carried && !pointer.isDown() && !dropping) payload = null;
        Node under = carried && engine.focus.byKeyboard ? engine.focus.node() : pointer.under();
        over = under == null ? 0 : under.id;
        Node list = under == null || carried ? null : under.scroller != null ? under : under.scrollParent();
        if (list != null) engine.scrollTowardsPointer(list, engine.pixels(20));
    }

    /** Returns whether the next frame would differ. */
    boolean endFrame() {
        boolean changed = taker != nextTaker || dropping;
        if (dropping) payload = null;
        if (payload == null) label.clear();
        dropping = false;
        taker = nextTaker;
        nextTaker = 0;
        return changed;
    }
}
