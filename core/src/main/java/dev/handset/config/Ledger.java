package dev.handset.config;

import dev.handset.config.model.FurtherKeys;
import dev.handset.config.model.Trait;
import dev.handset.value.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Handset keeps in its own file about all mods: further key bindings, and the current profile. Both are hidden
 * entries, which an earlier release leaves alone, and both follow undo. Any thread.
 */
final class Ledger {
    private volatile @Nullable Entry<List<String>> keys;
    private volatile @Nullable Entry<String> profile;
    private volatile FurtherKeys parsed = FurtherKeys.NONE;

    void keepIn(Config own) {
        keys = journaled(own.bind("Bindings", "Further", Types.list(Types.text()), List.<String>of())
                .describe("Bindings of hotkeys beyond their first, each as guid/section/key=chord."));
        profile =
                journaled(own.bind("Profiles", "Current", "").describe("The profile that was last saved or applied."));
    }

    /** The same object until they change. */
    FurtherKeys keys() {
        Entry<List<String>> entry = keys;
        if (entry == null) return FurtherKeys.NONE;
        List<String> items = entry.value();
        FurtherKeys known = parsed;
        if (known.items() != items) parsed = known = new FurtherKeys(items);
        return known;
    }

    void setKeys(FurtherKeys wanted) {
        Entry<List<String>> entry = keys;
        if (entry != null && wanted.items() != entry.value()) entry.set(wanted.items());
    }

    String profile() {
        Entry<String> entry = profile;
        return entry == null ? "" : entry.value();
    }

    /** As an {@code edit}, it is undone with the rest of the step. */
    void setProfile(String name, boolean edit) {
        Entry<String> entry = profile;
        if (entry == null) return;
        if (edit) {
            entry.set(name);
        } else {
            entry.store(name);
        }
    }

    private static <T> Entry<T> journaled(Entry<T> entry) {
        entry.hide().mark(Trait.JOURNALED);
        return entry;
    }
}
