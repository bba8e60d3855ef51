package dev.handset.language;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows the player's setting and the mods' bundles. Any thread. */
public final class Selection implements Supplier<Language> {
    /** The setting's value for the system's language. */
    public static final String AUTOMATIC = "auto";

    private record State(
            String chosen, Locale system, long revision, Map<String, List<Translation>> bundles, Language language) {}

    private final Supplier<String> setting;
    private final LongSupplier revision;
    private final Supplier<Map<String, List<Translation>>> bundles;
    private final Map<String, Map<String, String>> read = new ConcurrentHashMap<>();
    private volatile @Nullable State state;

    /** @param revision differs whenever the bundles may */
    public Selection(
            Supplier<String> setting, LongSupplier revision, Supplier<Map<String, List<Translation>>> bundles) {
        this.setting = setting;
        this.revision = revision;
        this.bundles = bundles;
    }

    /** English, for as long as there is no setting. */
    public static Selection none() {
        return new Selection(() -> Shipped.ENGLISH, () -> 0, Map::of);
    }

    /** The same object, at no cost, until the choice or the bundles change. */
    @Override
    public Language get() {
        State known = state;
        String chosen = setting.get();
        Locale system = Locale.getDefault(Locale.Category.DISPLAY);
        long now = revision.getAsLong();
        boolean sameChoice =
                known != null && known.chosen().equals(chosen) && known.system().equals(system);
        if (known != null && sameChoice && known.revision() == now) return known.language();
        Map<String, List<Translation>> present = bundles.get();
        Language language = known != null && sameChoice && known.bundles().equals(present)
                ? known.language()
                : new Language(
                        chosen.equalsIgnoreCase(AUTOMATIC) ? Tag.of(system) : Tag.parse(chosen),
                        present,
                        this::messages);
        state = new State(chosen, system, now, present, language);
        return language;
    }

    private Map<String, String> messages(String code) {
        return code.equals(Shipped.ENGLISH) ? English.TEXTS : read.computeIfAbsent(code, Shipped::messages);
    }
}
