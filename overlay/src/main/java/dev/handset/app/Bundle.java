package dev.handset.app;

import dev.handset.host.Contribution;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;

/**
 * Texts in one language, given to {@code Depot.add}. A key is one of Handset's, one of the mod's own for {@code
 * Ui.translate}, or the label or description of a setting, section, option or app, which is then shown translated.
 */
public final class Bundle implements Contribution {
    private final String language;
    private final Map<String, String> texts;

    private Bundle(String language, Map<String, String> texts) {
        if (!language.matches("[A-Za-z]{2,3}")) {
            throw new IllegalArgumentException("a language is a code such as en or de, not \"" + language + "\"");
        }
        this.language = language.toLowerCase(Locale.ROOT);
        this.texts = Map.copyOf(texts);
    }

    /** {@code language} is an ISO 639 code, such as {@code de}. */
    public static Bundle of(String language, Map<String, String> texts) {
        return new Bundle(language, texts);
    }

    /** Reads a {@code .properties} resource that lies beside {@code owner}, in UTF-8 or else ISO 8859-1. */
    public static Bundle resource(String language, Class<?> owner, String path) {
        try (InputStream in = owner.getResourceAsStream(path)) {
            if (in == null) throw new IllegalArgumentException(path + ": no such resource beside " + owner.getName());
            PropertyResourceBundle file = new PropertyResourceBundle(in);
            Map<String, String> texts = new HashMap<>();
            for (String key : file.keySet()) texts.put(key.replace("\uFEFF", ""), file.getString(key));
            return new Bundle(language, texts);
        } catch (IOException e) {
            throw new UncheckedIOException(path + ": " + e.getMessage(), e);
        }
    }

    public String language() {
        return language;
    }

    public Map<String, String> texts() {
        return texts;
    }
}
