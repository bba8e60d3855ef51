package dev.handset.kit;

/** How many items of a table, a tree or a list the player can select. */
public enum SelectionMode {
    NONE,
    SINGLE,
    MULTIPLE
}
