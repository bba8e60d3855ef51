package dev.handset.element;

/** Where content sits along one axis of the space that it is given. */
public enum Align {
    START,
    CENTER,
    END,
    /** Children take all of the space. Text and the main axis treat it as {@link #START}. */
    STRETCH
}
