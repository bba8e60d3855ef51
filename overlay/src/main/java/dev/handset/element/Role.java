package dev.handset.element;

/** What a widget is, for narration and for tests. Later versions may add roles. */
public enum Role {
    GROUP,
    TEXT,
    BUTTON,
    TOGGLE,
    SLIDER,
    STEPPER,
    INPUT,
    DROPDOWN,
    OPTION,
    TAB,
    PROGRESS,
    IMAGE,
    HANDLE,
    DIALOG,
    LINK,
    CHECKBOX,
    RADIO,
    MENU,
    MENU_ITEM,
    LIST,
    TABLE,
    COLUMN_HEADER,
    ROW,
    TREE,
    TREE_ITEM,
    SECTION
}
