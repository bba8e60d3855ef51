package dev.handset.phone;

import dev.handset.desk.OverlaySettings;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The choice of the phone's language, each under its own name. */
final class LanguageRow {
    private final PhoneContext context;
    private final List<String> languageNames = new ArrayList<>();
    private List<String> languages = List.of();

    LanguageRow(PhoneContext context) {
        this.context = context;
    }

    void draw(Ui ui) {
        OverlaySettings preferences = context.preferences();
        if (languages != context.languages().get()) {
            languages = context.languages().get();
            languageNames.clear();
            languageNames.add(ui.translate("settings.language.auto"));
            Map<String, String> names = preferences.spoken().choices();
            for (String tag : languages) languageNames.add(names.getOrDefault(tag, tag));
        }
        boolean automatic = preferences.language.value().equalsIgnoreCase(OverlaySettings.AUTOMATIC);
        int current = automatic ? 0 : languages.indexOf(preferences.spoken().tag()) + 1;
        int chosen = ui.key("language").dropdown(ui.translate("settings.language"), languageNames, current);
        if (chosen != current) {
            preferences.language.set(chosen == 0 ? OverlaySettings.AUTOMATIC : languages.get(chosen - 1));
        }
    }
}
