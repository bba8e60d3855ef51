package dev.handset.input;

import dev.handset.value.Key;

/**
 * Where a host that does not use GLFW's callbacks feeds its events, on any thread. Each call returns true if the
 * overlay took the event, and the game should then ignore it. A release always goes to the side that had the press, so
 * no key sticks. Not for implementing.
 */
public interface Input {
    /** A key, a mouse button or a gamepad button. Another {@code down} before the release is a repeat. */
    boolean key(Key key, boolean down);

    /** A typed character, after the {@link #key} that made it. */
    boolean character(int codePoint);

    /** The pointer, in framebuffer pixels from the top left; NaN when it has left the window. */
    boolean pointer(double x, double y);

    /** In notches; positive is away from the player. */
    boolean wheel(double notches);

    /** A touchpad's or a tilting wheel's other axis, in notches; positive scrolls towards the left, as in GLFW. */
    default boolean wheelSideways(double notches) {
        return false;
    }

    /** While an input method is composing, keys are its own: they neither edit nor submit. */
    void composing(boolean active);

    /**
     * An input method's unfinished text, which the editor that has the keyboard shows at its caret. It is empty when the
     * composition ends; what was chosen then comes by {@link #character}. It includes {@link #composing(boolean)}.
     *
     * @param caret an index into the text
     */
    default void composing(String unfinished, int caret) {
        composing(!unfinished.isEmpty());
    }

    /** The window lost the focus: all that is held is let go, with no click. */
    void focusLost();
}
