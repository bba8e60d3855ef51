package dev.handset.config;

import dev.handset.config.model.Hub;
import dev.handset.config.model.Setting;
import dev.handset.value.KeyChord;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The keys of all configs, gathered when they are first needed after a change. Any thread. */
final class KeyIndex {
    private record Made<T>(long shape, T index) {}

    private final Hub hub;
    private final Supplier<List<Config>> configs;
    private volatile @Nullable Made<List<Setting<?>>> boundKeys;
    private volatile @Nullable Made<List<Setting<?>>> allKeys;

    KeyIndex(Hub hub, Supplier<List<Config>> configs) {
        this.hub = hub;
        this.configs = configs;
    }

    /** Lets go of rows that may have gone, and so of their mod. */
    void clear() {
        boundKeys = null;
        allKeys = null;
    }

    /** Those of running mods, in a list that the caller may change. A key press must not make the rows of all files. */
    List<Entry<?>> boundOnChord(KeyChord chord) {
        Made<List<Setting<?>>> known = boundKeys;
        if (known == null || known.shape() != hub.shape()) boundKeys = known = keysOf(Config::bound);
        return onChord(known.index(), chord);
    }

    /** In a list that the caller may change. */
    List<Entry<?>> onChord(KeyChord chord) {
        Made<List<Setting<?>>> known = allKeys;
        if (known == null || known.shape() != hub.shape()) {
            allKeys = known = keysOf(config -> config.bound() || config.sheet.store.mayDescribeKeys());
        }
        return onChord(known.index(), chord);
    }

    private Made<List<Setting<?>>> keysOf(Predicate<Config> wanted) {
        return new Made<>(
                hub.shape(),
                configs.get().stream()
                        .filter(wanted)
                        .flatMap(config -> config.sheet.settings().stream())
                        .filter(setting -> setting.resolved().value() instanceof KeyChord)
                        .toList());
    }

    private static List<Entry<?>> onChord(List<Setting<?>> keys, KeyChord chord) {
        List<Entry<?>> found = new ArrayList<>();
        for (Setting<?> setting : keys) {
            if (setting.resolved().value() instanceof KeyChord own && own.matches(chord)) found.add(Entry.of(setting));
        }
        return found;
    }
}
