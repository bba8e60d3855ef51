package dev.handset.element;

/** The shape of the mouse cursor. Later versions may add shapes. */
public enum Cursor {
    ARROW,
    TEXT,
    HAND,
    CROSSHAIR,
    RESIZE_X,
    RESIZE_Y,

    /** From top left to bottom right. */
    RESIZE_CORNER,
    MOVE,
    NOT_ALLOWED
}
