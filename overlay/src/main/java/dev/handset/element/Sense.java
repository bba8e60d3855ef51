package dev.handset.element;

/** Flags for {@code Box.interact}: the input that an element asks for. Combine them with {@code |}. */
public final class Sense {
    /** Nothing: the element only gets a role and a label. */
    public static final int NONE = 0;

    /** Notices the pointer, and keeps it from what lies beneath. Every flag below includes this. */
    public static final int HOVER = 1;

    /** Pointer presses. A press that moves on scrolls the list around the element instead. */
    public static final int POINTER = 2 | HOVER;

    /** Can be reached with the keyboard and the gamepad. */
    public static final int FOCUS = 4 | HOVER;

    /** A button: the pointer, Enter, Space and the gamepad's A. */
    public static final int CLICK = POINTER | FOCUS;

    /** Keeps the pointer from press to release, wherever it goes. */
    public static final int DRAG = 8 | POINTER;

    /** Takes left and right while focused, as {@link Response#DECREASE} and {@link Response#INCREASE}. */
    public static final int ADJUST = 16 | FOCUS;

    /** Takes typed text and the editing keys while focused. Hotkeys do not fire meanwhile. */
    public static final int TEXT = 32 | FOCUS;

    /** Like {@link #TEXT}, and also takes Tab, up and down, which would otherwise move the focus. */
    public static final int ALL_KEYS = 64 | TEXT;

    /** Takes every key, mouse button and gamepad button while focused, to bind one. */
    public static final int CAPTURE = 128 | ALL_KEYS;

    /** The right and the middle button, also on what is inside it and does not ask for them: see {@link Response#CONTEXT}. */
    public static final int BUTTONS = 256 | HOVER;

    /** The wheel, as {@code Box.wheel}, which then does not scroll the list around it. */
    public static final int WHEEL = 512 | HOVER;

    private Sense() {}
}
