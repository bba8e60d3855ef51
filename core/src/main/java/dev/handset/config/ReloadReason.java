package dev.handset.config;

/** Why a config was read again. Handset's own saves are never a reason. */
public enum ReloadReason {
    /** Another program wrote the file, or its description. */
    FILE_CHANGED,
    /** The file is gone, so the defaults hold. */
    FILE_DELETED,
    /** Someone called {@link Config#reload}. */
    REQUESTED
}
