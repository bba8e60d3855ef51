package dev.handset.config;

/** When an {@linkplain Entry#onEdit edit hook} runs. The order is the same for the phone and for chat. */
public enum EditPhase {
    /** While the entry still has its old value. */
    BEFORE,
    /** After the change, before the player is told. */
    DURING,
    /** After the player is told. */
    AFTER
}
