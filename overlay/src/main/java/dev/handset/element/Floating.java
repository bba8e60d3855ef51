package dev.handset.element;

/**
 * Where an element goes that floats over its panel, outside its parent's layout. It is kept on the phone's screen, or in
 * the window, and takes the other side of its parent where there is no room. Later versions may add places.
 */
public enum Floating {
    /** Under its parent and at least as wide, as a dropdown's list is. */
    UNDER,

    /** Under its parent, from the same starting edge, as a menu is. */
    BELOW,

    /** Over its parent, as a tooltip is: centred, or on a much wider one at the pointer. */
    ABOVE,

    /** Behind its parent's end and level with it, as a sub-menu is. */
    BESIDE,

    /** Where the pointer was when it appeared; for a player on the keyboard, at the element that had the focus. With an anchor, that point of it is there. */
    POINTER,

    /** Beside the pointer wherever that goes, and above all panels. */
    FOLLOWING,

    /** Over the whole of the phone's screen, or else of the window. */
    STAGE,

    /** Over the whole window. */
    WINDOW
}
