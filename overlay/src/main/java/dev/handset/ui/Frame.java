package dev.handset.ui;

import dev.handset.engine.Engine;
import dev.handset.engine.InputQueue;
import dev.handset.value.Key;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What belongs to no one element: the clock, the window, the pointer and the focus. There is one for each overlay, which
 * may be kept, and is for the thread that draws. Pixels are the framebuffer's, from its top left corner.
 */
public final class Frame {
    private final Engine engine;

    Frame(Engine engine) {
        this.engine = engine;
    }

    /** Eases a progress from 0 to 1 as the overlay's own motion is eased. */
    public static float ease(float progress) {
        return Engine.ease(progress);
    }

    /** Seconds since the overlay's first frame. Unlike {@code Ui.seconds}, it asks for no further frame. */
    public double time() {
        return engine.time();
    }

    /** Counts frames, so that what widgets share can tell that one has begun, or was missed. */
    public long number() {
        return engine.tree.frame();
    }

    /** Asks a game that draws on demand for a frame after at most so many seconds. */
    public void wakeIn(float seconds) {
        engine.wakeIn(seconds);
    }

    /**
     * What is left of a time that the player is given, as for reading a toast. A stalled frame takes little of it, and its
     * end gets a frame.
     *
     * @param justBegun true in its first frame, so that a rest before that does not count
     */
    public float countDown(float secondsLeft, boolean justBegun) {
        return engine.countDown(secondsLeft, justBegun);
    }

    /**
     * Moves the progress of something that enters and leaves one frame towards 1, or towards 0. Keep the result, and
     * declare the element while it is above 0.
     */
    public float approach(float progress, boolean present) {
        return engine.approach(progress, present);
    }

    /** False if the player has switched motion off. */
    public boolean hasMotion() {
        return engine.motion;
    }

    /** Pixels per unit. */
    public float scale() {
        return engine.scale();
    }

    /** Of the window, in pixels. */
    public int width() {
        return engine.tree.root.box.width();
    }

    public int height() {
        return engine.tree.root.box.height();
    }

    /** In pixels; NaN when there is no pointer. */
    public float pointerX() {
        return engine.pointer.x;
    }

    public float pointerY() {
        return engine.pointer.y;
    }

    /** Whether Shift, Control, Alt or Super is down, on either side. In a frame with a click or a key, as it was then. */
    public boolean holds(Key modifier) {
        return (engine.modifiers() & InputQueue.modifierBit(modifier)) != 0;
    }

    /** Whether the player used the keyboard or the gamepad last, rather than the pointer. */
    public boolean isByKeyboard() {
        return engine.focus.byKeyboard;
    }

    /** Counts the player as on the keyboard until they next use the pointer, as after a key that leads somewhere else. */
    public void useKeyboard() {
        engine.focus.byKeyboard = true;
    }

    /** Whether a popup, a dialog or another {@linkplain Modifiers#modal modal} element holds the input. */
    public boolean hasModal() {
        return engine.focus.modal() != null;
    }

    /** The {@linkplain Box#id ID} of the element that has the focus, or 0. */
    public long focus() {
        return engine.focus.id();
    }

    /** Gives the focus to an element, which may be declared later in this frame; with 0, to none. */
    public void setFocus(long id) {
        engine.focus.restore(id);
    }

    /** Leaves waiting input for the frame after next, so that it reaches what is about to appear. */
    public void pauseInput() {
        engine.pauseInput();
    }

    /** What is being {@linkplain Box#drag dragged} anywhere, if it is of this type. */
    public <T> @Nullable T dragged(Class<T> type) {
        Object payload = engine.drag.payload();
        return type.isInstance(payload) ? type.cast(payload) : null;
    }

    /** The overlay's one object of a class, for what all widgets of a kind share. It goes when its class does. */
    public <T> T shared(Class<T> type, Supplier<? extends T> maker) {
        return engine.shared.get(type, maker);
    }

    /**
     * What {@link #save} stored under this name for the mod whose app is being drawn, or an empty text. It allocates, so
     * ask when a widget {@linkplain Box#isNew is new}.
     */
    public String saved(String name) {
        return engine.services.saved(engine.tree.current().voice, name);
    }

    /** Keeps one line of a widget's state, such as a table's columns, in {@code handset.cfg}. */
    public void save(String name, String state) {
        engine.services.save(engine.tree.current().voice, name, state);
    }
}
