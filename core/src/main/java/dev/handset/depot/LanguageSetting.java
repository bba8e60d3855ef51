package dev.handset.depot;

import dev.handset.config.Entry;
import dev.handset.language.Selection;
import dev.handset.language.Translation;
import java.util.List;

/** {@code [Interface] Language}, which core binds so that a server with no overlay has it too. */
final class LanguageSetting {
    private LanguageSetting() {}

    static void install(Mods mods) {
        Entry<String> language = mods.handset()
                .config()
                .bind("Interface", "Language", Selection.AUTOMATIC)
                .describe("A language code such as en or de, or auto for the system's.")
                .unlist();
        mods.loop().follow(new Selection(language::value, mods::revision, () -> bundles(mods)));
    }

    private static List<Translation> bundles(Mods mods) {
        return mods.depots().stream()
                .flatMap(depot -> depot.contributions(Translation.class).stream())
                .toList();
    }
}
