package dev.handset.config.model;

import dev.handset.loop.Listeners;
import org.jspecify.annotations.Nullable;

/** A setting's listeners. Most settings have none, and so no hooks. */
public final class Hooks<T> {
    public final Listeners<T> changes = new Listeners<>();
    public final Listeners<T> resets = new Listeners<>();
    public final Listeners<T> beforeEdit = new Listeners<>();
    public final Listeners<T> duringEdit = new Listeners<>();
    public final Listeners<T> afterEdit = new Listeners<>();

    /** The thread that is running the edit hooks. An edit that they make themselves does not run them again. */
    volatile @Nullable Thread editing;

    Hooks() {}

    boolean watchEdits() {
        return !beforeEdit.isEmpty() || !duringEdit.isEmpty() || !afterEdit.isEmpty();
    }
}
