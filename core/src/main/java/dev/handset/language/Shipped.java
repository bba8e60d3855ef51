package dev.handset.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The languages that Handset comes in. Each has one variant, whose files are named by the language alone. */
final class Shipped {
    static final String ENGLISH = "en";

    /** By tag. They are here so that listing the languages reads none of them. */
    static final Map<String, String> NAMES = Map.of(
            "ar", "العربية",
            "de", "Deutsch",
            "en", "English",
            "es", "Español",
            "pt-BR", "Português (Brasil)",
            "ru", "Русский",
            "zh-Hans", "简体中文");

    private Shipped() {}

    static @Nullable Tag variantOf(String language) {
        for (String tag : NAMES.keySet()) {
            if (tag.equals(language) || tag.startsWith(language + "-")) return Tag.parse(tag);
        }
        return null;
    }

    static Map<String, String> messages(String language) {
        String name = "messages_" + language + ".properties";
        try (InputStream in = Objects.requireNonNull(Shipped.class.getResourceAsStream(name), name)) {
            Properties file = new Properties();
            file.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            Map<String, String> texts = new HashMap<>();
            file.forEach((key, text) -> texts.put(key.toString(), text.toString()));
            return Map.copyOf(texts);
        } catch (IOException failure) {
            throw new UncheckedIOException(name, failure);
        }
    }
}
