package dev.handset.ui;

import dev.handset.element.Keystrokes;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.engine.Engine;
import dev.handset.engine.InputQueue;
import dev.handset.engine.KeyClaims;
import dev.handset.engine.Node;
import dev.handset.engine.Scroller;
import dev.handset.engine.Spec;
import dev.handset.theme.Theme;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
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
        node.describe(role, label, sense);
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
        node.setColors(argb, node.outline, node.ink);
    }

    /** A border of one unit, inside its edge. */
    public void setOutline(int argb) {
        node.setColors(node.fill, argb, node.ink);
    }

    public int ink() {
        return node.ink;
    }

    /** Changes the text colour of its painter and of the children declared after this. */
    public void setInk(int argb) {
        node.setColors(node.fill, node.outline, argb);
    }

    /** Whether the caller asked for {@link Modifiers#bare}. */
    public boolean isBare() {
        return node.spec.is(Spec.Flag.BARE);
    }

    /** Paints over its background and under its children. */
    public void paint(Painter painter) {
        node.setPainter(painter);
    }

    /** Paints with three numbers, which the painter reads by {@code Canvas.value}. */
    public void paint(Painter painter, float first, float second, float third) {
        node.setPainter(painter);
        node.setPainterValues(first, second, third);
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
        node.remember(state);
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

    /** This frame's typing, if the element has the focus; or a key that it has {@linkplain #claim claimed}. */
    public Keystrokes keystrokes() {
        return engine.keystrokes(node);
    }

    /**
     * Whether a chord was pressed in this frame, while the overlay has the keyboard; the first to ask uses it up. It does
     * not fire behind a popup or a dialog, while the focus is in another panel, or for a key that moves the focus. A text
     * field lets only function keys pass, and Control with a letter that it has no use for. Command counts as Control.
     */
    public boolean shortcut(KeyChord chord) {
        return engine.takeShortcut(node, chord);
    }

    /** Whether the focus is on it or inside it, which includes what floats from it. */
    public boolean containsFocus() {
        Node focused = engine.focus.node();
        return focused != null && focused.isWithin(node);
    }

    /** Gives it the keyboard, or if it does not sense {@link Sense#FOCUS}, the first control inside it. */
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
        if (wrapper == null || !wrapper.node.isModal()) return engine.focus.isDismissed(node);
        return engine.focus.isDismissed(wrapper.node) || Response.has(wrapper.response(), Response.CLICKED);
    }

    /**
     * Takes a key from navigation in the next frame, while the focus is on or inside this element. It then comes in {@link
     * #keystrokes}, to the innermost element that claimed it. Claim it in each frame in which there is a use for it.
     */
    public void claim(Key key) {
        node.claim(key, KeyClaims.ALWAYS);
    }

    /** Claims a key only with Shift, Control, Alt or Super, on either side. Alone, it stays with navigation or the game. */
    public void claim(Key modifier, Key key) {
        if (!modifier.isModifier()) throw new IllegalArgumentException(modifier + " is not a modifier");
        node.claim(key, InputQueue.modifierBit(modifier));
    }

    /** Of the last press on any element: 1, or 2 or 3 for quick clicks in one place. */
    public int clickCount() {
        return engine.pointer.clicks;
    }

    /** The notches that the wheel turned in this frame, away from the player. It must sense {@link Sense#WHEEL}. */
    public float wheel() {
        return engine.wheelOf(node);
    }

    /** Whether the pointer or the keyboard has stayed on it long enough for a tooltip. */
    public boolean rested() {
        node.explain();
        return engine.pointer.hasRestedOn(node, TOOLTIP_NANOS) || engine.focus.hasRestedOn(node, 2 * TOOLTIP_NANOS);
    }

    /**
     * Lets the pointer drag a payload from it, and returns whether that is happening. It must sense {@link Sense#DRAG}.
     * Escape cancels.
     *
     * @param ghost what follows the pointer, above all panels; empty for nothing, or for a floating element of your own
     */
    public boolean drag(Object payload, CharSequence ghost) {
        if (Response.has(response(), Response.DRAGGED)) engine.drag.begin(node, payload, ghost, false);
        return engine.drag.isFrom(node);
    }

    /** Starts a drag with no pointer: the payload goes with the focus, until Enter or A drops it. */
    public void pickUp(Object payload, CharSequence ghost) {
        engine.drag.begin(node, payload, ghost, true);
    }

    /** The payload that is over it, if that is of this type and no element inside asks for it. Call it after {@link #interact}. */
    public <T> @Nullable T offered(Class<T> type) {
        return engine.drag.offeredTo(node, type, false);
    }

    /** As {@link #offered}, in the one frame in which the payload is dropped. */
    public <T> @Nullable T dropped(Class<T> type) {
        return engine.drag.offeredTo(node, type, true);
    }

    /**
     * Makes it the field of an editor, in place of {@link #interact}. For one line it is a row, and for many a {@code scroll}.
     *
     * @return as {@link Ui#editor}; {@code FOCUSED} also while the editor's menu or keyboard is open
     */
    public int edit(CharSequence label, TextEditor editor) {
        return Editors.edit(ui, this, label, editor);
    }

    /** Shows a text as the field of an editor does at rest, for a widget that keeps an editor only while it has the focus. */
    public void showAsField(CharSequence placeholder, CharSequence text) {
        Editors.rest(ui, this, placeholder, text);
    }

    /** The same for as long as it is declared with the same keys. Never 0. */
    public long id() {
        return node.id;
    }

    /** Whether this is its first frame, in which it has no size yet. */
    public boolean isNew() {
        return engine.tree.isNew(node);
    }

    /** Fades it in from its first frame, and returns how far that has come, 0 to 1. Call it once in each frame. */
    public float fadeIn() {
        float entry = engine.entry(node);
        node.spec.fade(entry);
        return entry;
    }

    /** Its left edge in the window, in pixels. */
    public int left() {
        return node.box.left;
    }

    /** Its top edge in the window, in pixels. */
    public int top() {
        return node.box.top;
    }

    /** Whether it runs right to left, as the phone does in some languages. */
    public boolean isMirrored() {
        return node.mirrored;
    }

    /** For a widget that has a direction: where it {@link #isMirrored}, so are its painter's shapes and its arrow keys. */
    public void followDirection() {
        node.flipWithParent();
    }

    /** Whether a text that has been declared straight inside it ends in an ellipsis. */
    public boolean hasCutText() {
        for (Node child = node.first; child != null; child = child.next) {
            if (child.text != null && child.text.isCut()) return true;
        }
        return false;
    }

    /** Has the box around it, of the same widget, close with it. Returns this. */
    public Box within(Box outer) {
        wrapper = outer;
        return this;
    }

    /** Jumps to so many units from the top: of a scrolling element, or else of the one around it. */
    public void scrollTo(float units) {
        scrollTo(Float.NaN, units);
    }

    /** As {@link #scrollTo(float)}, on both axes. NaN leaves an axis as it is. */
    public void scrollTo(float x, float y) {
        Scroller scroller = scroller();
        if (scroller == null) return;
        if (!Float.isNaN(x)) scroller.across.jumpTo((double) x * engine.scale());
        if (!Float.isNaN(y)) scroller.jumpTo((double) y * engine.scale());
    }

    /** How far it, or the scrolling element around it, is scrolled sideways, in units. */
    public float scrollX() {
        Scroller scroller = scroller();
        return scroller == null ? 0 : scroller.across.offset() / engine.scale();
    }

    public float scrollY() {
        Scroller scroller = scroller();
        return scroller == null ? 0 : scroller.offset() / engine.scale();
    }

    /** The most that {@link #scrollY} can be. */
    public float maxScrollY() {
        Scroller scroller = scroller();
        return scroller == null ? 0 : scroller.limit() / engine.scale();
    }

    /** Scrolls the elements around it until it is in view. */
    public void reveal() {
        engine.reveal(node);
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
        node.explain();
        if (engine.pointer.hasRestedOn(node, TOOLTIP_NANOS)) ui.widgets.tooltip(ui, text);
    }

    private @Nullable Scroller scroller() {
        Node area = node.scroller != null ? node : node.scrollParent();
        return area == null ? null : area.scroller;
    }
}
