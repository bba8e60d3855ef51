package dev.handset.config;

/** Where a value can come from, lowest first. A layer hides those below it and never overwrites them. */
public enum Layer {
    /** The mod's default, also when its file merely repeats it. */
    DEFAULT,
    /** The mod's own file. */
    FILE,
    /** A mod pack's overrides. */
    PACK,
    /** The player's overrides. */
    PLAYER,
    /** The server that the player has joined. */
    SERVER
}
