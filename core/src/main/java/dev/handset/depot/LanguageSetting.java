package dev.handset.depot;

import dev.handset.config.Entry;
import dev.handset.language.Selection;
import dev.handset.language.Translation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    private static Map<String, List<Translation>> bundles(Mods mods) {
        Map<String, List<Translation>> byMod = new LinkedHashMap<>();
        for (Depot depot : mods.depots()) {
            List<Translation> own = depot.contributions(Translation.class);
            if (!own.isEmpty()) byMod.put(depot.guid(), own);
        }
        return byMod;
    }
}
