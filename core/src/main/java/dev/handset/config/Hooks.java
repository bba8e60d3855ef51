package dev.handset.config;

import dev.handset.loop.Listeners;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry's listeners. Most entries have none, and so no hooks. */
final class Hooks<T> {
    final Listeners<T> changes = new Listeners<>();
    final Listeners<T> resets = new Listeners<>();
    /** The thread that is running the edit hooks. An edit that they make themselves does not run them again. */
    volatile @Nullable Thread editing;

    private final List<Listeners<T>> edits = List.of(new Listeners<>(), new Listeners<>(), new Listeners<>());

    Listeners<T> edits(EditPhase phase) {
        return edits.get(phase.ordinal());
    }
}
