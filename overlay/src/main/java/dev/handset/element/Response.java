package dev.handset.element;

/** Flags in the {@code int} that {@code Box.interact} returns: what happened to the element in this frame. */
public final class Response {
    /** The pointer is on the element itself. */
    public static final int HOVERED = 1;

    /** The pointer is on the element or on one inside it. */
    public static final int INSIDE = 1 << 1;

    /** The pointer went down on it in this frame. */
    public static final int PRESSED = 1 << 2;

    /** The pointer went down on it and is still down. */
    public static final int HELD = 1 << 3;

    /** A press on it ended in this frame, wherever the pointer is, or was cancelled. */
    public static final int RELEASED = 1 << 4;

    /** Pressed and released with the pointer on it, or {@link #ACTIVATED}. */
    public static final int CLICKED = 1 << 5;

    /** Triggered by the keyboard or the gamepad. */
    public static final int ACTIVATED = 1 << 6;

    /** The second press of a double click. */
    public static final int DOUBLE_PRESSED = 1 << 7;

    public static final int FOCUSED = 1 << 8;
    public static final int DISABLED = 1 << 9;
    public static final int DECREASE = 1 << 10;
    public static final int INCREASE = 1 << 11;

    /** From a text editor: its text changed. */
    public static final int CHANGED = 1 << 12;

    /** From a text editor: Enter. */
    public static final int SUBMITTED = 1 << 13;

    /** From a text editor: Escape. */
    public static final int CANCELLED = 1 << 14;

    /** The player asks for its menu: by the right button, or with the focus in it by the menu key, Shift+F10 or the gamepad's X. */
    public static final int CONTEXT = 1 << 15;

    /** The middle button went down on it. */
    public static final int MIDDLE_PRESSED = 1 << 16;

    /** {@link #HELD}, and the pointer has moved too far for that to be a mere click. */
    public static final int DRAGGED = 1 << 17;

    /** The pointer is on it, or on an element inside it, with a press that began on another. */
    public static final int DRAGGED_OVER = 1 << 18;

    private Response() {}

    /** Whether {@code response} has any of {@code flags}. */
    public static boolean has(int response, int flags) {
        return (response & flags) != 0;
    }
}
