package dev.handset.config;

import dev.handset.config.model.Hub;
import dev.handset.config.model.Setting;
import dev.handset.value.KeyChord;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The keys of all configs, gathered when they are first needed after a change. Any thread. */
final class KeyIndex {
    private record Made(long shape, List<Setting<?>> keys) {}

    private final Hub hub;
    private final Supplier<List<Config>> configs;
    private volatile @Nullable Made bound;
    private volatile @Nullable Made all;

    KeyIndex(Hub hub, Supplier<List<Config>> configs) {
        this.hub = hub;
        this.configs = configs;
    }

    /** Lets go of rows that may have gone, and so of their mod. */
    void clear() {
        bound = null;
        all = null;
    }

    /** Those of running mods. A key press must not make the rows of all files. */
    List<Setting<?>> bound() {
        Made known = bound;
        if (known == null || known.shape() != hub.shape()) bound = known = keysOf(Config::bound);
        return known.keys();
    }

    List<Setting<?>> all() {
        Made known = all;
        if (known == null || known.shape() != hub.shape()) {
            all = known = keysOf(config -> config.bound() || config.sheet.store.mayDescribeKeys());
        }
        return known.keys();
    }

    private Made keysOf(Predicate<Config> wanted) {
        return new Made(
                hub.shape(),
                configs.get().stream()
                        .filter(wanted)
                        .flatMap(config -> config.sheet.settings().stream())
                        .filter(setting -> setting.resolved().value() instanceof KeyChord)
                        .toList());
    }
}
