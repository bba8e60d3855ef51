package dev.handset.config.model;

/** A mark on a row. */
public enum Trait {
    ADVANCED,
    /** Off pages and out of search. */
    UNLISTED,
    /** The mod's state and no setting: also out of undo, profiles and resets of many. */
    HIDDEN,
    /** Hidden, and in undo all the same: what Handset keeps for other rows. */
    JOURNALED,
    NEEDS_RESTART,
    SHARED,
    WRAPS,
    /** Kept in memory only. */
    UNSAVED,
    /** No default is known, and what stands for one is what the file held at first. */
    NO_DEFAULT,
    /** Only its mod, which is not running, can tell a valid value. */
    NEEDS_MOD,
    FOLLOWS_DEFAULT,
    /** The value under a former key is there, and the mod could not convert it. */
    UNCONVERTED,
    HIDES_WHEN_DISABLED;

    final int bit = 1 << ordinal();
}
