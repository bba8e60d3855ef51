package dev.handset.shell;

import dev.handset.app.Bundle;
import dev.handset.depot.Mods;
import dev.handset.desk.Preferences;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The texts of the player's language: ours, then the mods' over them, with English under both. */
final class Strings {
    private static final String FALLBACK = "en";
    private static final List<Bundle> OWN = Stream.of(FALLBACK, "de")
            .map(language -> Bundle.resource(language, Strings.class, "strings_" + language + ".properties"))
            .toList();

    private final Mods mods;
    private final Preferences preferences;
    private final Map<String, String> texts = new HashMap<>();
    private List<String> languages = List.of();
    private String chosen = "";
    private long revision = -1;

    Strings(Mods mods, Preferences preferences) {
        this.mods = mods;
        this.preferences = preferences;
    }

    void refresh() {
        if (revision != mods.revision() || !chosen.equals(preferences.language.value())) rebuild();
    }

    String get(String key) {
        return texts.getOrDefault(key, key);
    }

    /** The tag of the language in use. */
    String language() {
        return chosen;
    }

    boolean isRightToLeft() {
        return chosen.equals("ar");
    }

    /** The codes of all languages that have a bundle. The same list until they change. */
    List<String> languages() {
        return languages;
    }

    private void rebuild() {
        revision = mods.revision();
        chosen = preferences.language.value();
        String language = chosen.equalsIgnoreCase(Preferences.AUTOMATIC)
                ? Locale.getDefault(Locale.Category.DISPLAY).getLanguage()
                : chosen.toLowerCase(Locale.ROOT);
        List<Bundle> bundles = new ArrayList<>(OWN);
        mods.depots().forEach(depot -> bundles.addAll(depot.contributions(Bundle.class)));
        texts.clear();
        for (String layer : List.of(FALLBACK, language)) {
            bundles.stream()
                    .filter(bundle -> bundle.language().equals(layer))
                    .forEach(bundle -> texts.putAll(bundle.texts()));
        }
        languages = bundles.stream().map(Bundle::language).distinct().sorted().toList();
    }
}
