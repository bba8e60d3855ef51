package dev.handset.shell;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.desk.OverlaySettings;
import dev.handset.desk.Vocabulary;
import dev.handset.language.Language;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The phone's texts in the player's language: ours, then the mods' over them, with English under both. */
final class PhoneTexts {
    private final OverlaySettings preferences;
    private final Vocabulary vocabulary;
    private Map<String, String> texts = Map.of();
    private List<String> languages = List.of();
    private Language shown;

    PhoneTexts(Mods mods, OverlaySettings preferences) {
        this.preferences = preferences;
        vocabulary = Vocabulary.of(mods);
        shown = preferences.spoken();
        rebuild();
    }

    void refresh() {
        Language now = preferences.spoken();
        if (now == shown) return;
        shown = now;
        rebuild();
    }

    /** With the bundles of {@code voice} first. */
    String get(String key, @Nullable Depot voice) {
        Language spoken = voice == null ? shown : shown.spokenBy(voice.guid());
        return (spoken == shown ? texts : vocabulary.in(spoken)).getOrDefault(key, key);
    }

    /** The tag of the language in use. */
    String language() {
        return shown.tag();
    }

    boolean isRightToLeft() {
        return shown.isRightToLeft();
    }

    /** The tags of all languages that have a bundle. The same list until they or the language change. */
    List<String> languages() {
        return languages;
    }

    private void rebuild() {
        texts = vocabulary.in(shown);
        languages = List.copyOf(shown.choices().keySet());
    }
}
