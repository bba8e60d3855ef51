package dev.handset.engine;

/** What an event in the {@link InputQueue} is. */
enum InputKind {
    MOVE,
    PRESS,
    RELEASE,
    WHEEL,
    KEY,
    CHARACTER,
    CANCEL
}
