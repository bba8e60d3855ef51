package dev.handset.ui;

import dev.handset.element.Keystrokes;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.theme.Theme;
import org.jspecify.annotations.Nullable;

/**
 * An open element. Every widget, ours and yours, has one shape: open a box, {@link #interact}, then add children or
 * {@link #paint}. The object is reused, so it is valid only until it is closed.
 *
 * <p>Sizes are solved after the frame is declared, so the size and pointer position here are from the last frame, and a
 * new element takes input from its second.
 */
public final class Box implements AutoCloseable {
    private static final long TOOLTIP_NANOS = 500_000_000;

    private final Ui ui;
    private final Engine engine;
    private @Nullable Rows rows;
    Node node;

    /** A box around this one that belongs to the same widget and closes with it. */
    @Nullable
    Box wrapper;

    Box(Ui ui, Node node) {
        this.ui = ui;
        this.engine = ui.engine;
        this.node = node;
    }

    /**
     * Makes the element a widget.
     *
     * @param label what narration and tests call it
     * @param sense {@link Sense} flags
     * @return {@link Response} flags
     */
    public int interact(Role role, CharSequence label, int sense) {
        node.role = role;
        node.label.set(label);
        node.value.set("");
        node.sense = node.disabled ? sense & Sense.HOVER : sense;
        // The label of a control is no part of the selectable text around it.
        if (node.region != node && (sense & Sense.POINTER) == Sense.POINTER) node.region = null;
        return engine.respond(node);
    }

    /** Makes any element a button, with the click sound, and returns whether it was clicked. */
    public boolean clicked(CharSequence label) {
        boolean clicked = Response.has(interact(Role.BUTTON, label, Sense.CLICK), Response.CLICKED);
        if (clicked) ui.playClick();
        return clicked;
    }

    /** The {@link Response} flags, as {@link #interact} returned them. */
    public int response() {
        return engine.respond(node);
    }

    /** The widget's value in words, for narration and tests. Call it after {@link #interact}. */
    public void setValue(CharSequence value) {
        node.value.set(value);
    }

    /**
     * Makes the element a handle that drags whatever is {@linkplain Modifiers#at(Placement) at} {@code target}, which
     * may be itself. Returns true in the frame in which a drag that moved it ends.
     */
    public boolean grabber(CharSequence label, Placement target) {
        return target.drag(engine, node, interact(Role.HANDLE, label, Sense.DRAG));
    }

    public Theme theme() {
        return node.theme;
    }

    /** The background colour; 0 if it has none. */
    public int fill() {
        return node.fill;
    }

    public void setFill(int argb) {
        node.fill = argb;
    }

    /** A border of one unit, inside its edge. */
    public void setOutline(int argb) {
        node.outline = argb;
    }

    public int ink() {
        return node.ink;
    }

    /** Changes the text colour of its painter and of the children declared after this. */
    public void setInk(int argb) {
        node.ink = argb;
    }

    /** Whether the caller asked for {@link Modifiers#bare}. */
    public boolean isBare() {
        return node.spec.bare;
    }

    /** Paints over its background and under its children. */
    public void paint(Painter painter) {
        node.painter = painter;
    }

    /** Paints with three numbers, which the painter reads by {@code Canvas.value}. */
    public void paint(Painter painter, float first, float second, float third) {
        node.painter = painter;
        node.painterValues[0] = first;
        node.painterValues[1] = second;
        node.painterValues[2] = third;
    }

    /**
     * Eases towards {@code target} and returns the value for this frame. It starts at its first target, and jumps when
     * the player has switched motion off.
     *
     * @param slot 0, 1 or 2: an element has three animations
     */
    public float animate(int slot, float target) {
        if (slot < 0 || slot >= Node.ANIMATIONS) {
            throw new IllegalArgumentException("an animation slot is 0, 1 or 2, not " + slot);
        }
        return engine.animate(node, slot, target);
    }

    /** What was given to {@link #remember}, if it is of this type. */
    public <T> @Nullable T recall(Class<T> type) {
        return node.recall(type);
    }

    /** Keeps one object for as long as the element is declared in every frame: for a widget's state, not for data. */
    public void remember(@Nullable Object state) {
        node.memory = state;
    }

    public float width() {
        return node.box.width() / engine.scale();
    }

    public float height() {
        return node.box.height() / engine.scale();
    }

    /** In units from its left edge; NaN when there is no pointer. */
    public float pointerX() {
        return (engine.pointer.x - node.box.left) / engine.scale();
    }

    /** In units from its top edge, downwards; NaN when there is no pointer. */
    public float pointerY() {
        return (engine.pointer.y - node.box.top) / engine.scale();
    }

    /** Whether the pointer moved, or went down, in this frame. If so, its position is a number. */
    public boolean pointerMoved() {
        return engine.pointer.moved && !Float.isNaN(engine.pointer.x);
    }

    /** This frame's typing, if the element has the focus. */
    public Keystrokes keystrokes() {
        return engine.keystrokes(node);
    }

    /** Gives it the keyboard. It must sense {@link Sense#FOCUS}. */
    public void requestFocus() {
        engine.focus.set(node);
    }

    /** Gives the keyboard up, unless the player is moving about with it. */
    public void releaseFocus() {
        if (engine.focus.id() == node.id && !engine.focus.byKeyboard) engine.focus.set(null);
    }

    /**
     * Passes on an Escape that a focused text widget has no use for: it closes the popup around the widget, goes back a
     * page for a player on the keyboard, and otherwise gives the focus up.
     */
    public void passEscape() {
        if (engine.focus.byKeyboard || engine.focus.modal() != null) {
            engine.goBack();
        } else {
            releaseFocus();
        }
    }

    /** For a popup or a dialog: whether the player pressed Escape, or clicked outside it. Ask after its content. */
    public boolean dismissed() {
        Node modal = wrapper == null ? node : wrapper.node;
        return engine.focus.isDismissed(modal)
                || (wrapper != null && Response.has(wrapper.response(), Response.CLICKED));
    }

    /** For a scrolling element: jumps to so many units from its top. */
    public void scrollTo(float units) {
        if (node.scroller != null) node.scroller.jumpTo(units * engine.scale());
    }

    @Override
    public void close() {
        Node open = engine.tree.current();
        if (open != node) {
            String mistake = open.isWithin(node) ? "a box was left open in " : "a box was closed twice in ";
            throw new IllegalStateException(mistake + open.path());
        }
        if (node.region == node) Texts.selectable(ui, node);
        if (node.spec.tooltip != null) addTooltip(node.spec.tooltip);
        engine.tree.close();
        if (wrapper != null) wrapper.close();
    }

    /** For a widget that has a direction: its painter and its arrow keys are mirrored wherever its parent is. */
    void followDirection() {
        node.flipped = node.mirrored;
    }

    Box reopen(Node opened) {
        node = opened;
        wrapper = null;
        return this;
    }

    Rows rows(int count, float rowHeight) {
        if (rows == null) rows = new Rows(ui, this);
        return rows.begin(count, rowHeight);
    }

    private void addTooltip(String text) {
        node.sense |= Sense.HOVER;
        if (engine.pointer.hasRestedOn(node, TOOLTIP_NANOS)) Dialogs.bubble(ui, text, false);
    }
}
