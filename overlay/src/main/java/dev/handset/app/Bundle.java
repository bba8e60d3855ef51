package dev.handset.app;

import dev.handset.host.Contribution;
import dev.handset.io.TextFile;
import dev.handset.language.Language;
import dev.handset.language.Tag;
import dev.handset.language.Translation;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/**
 * Texts in one language, given to {@code Depot.add}. A key is one of Handset's, one of the mod's own for {@code
 * Ui.translate}, or one of the mod's English texts, which is then shown translated: a label, a description, a reply or
 * the message of a refused value. The key {@code language.name} names the language in the phone's list.
 */
@SuppressWarnings("exports") // Core reads bundles through Translation, which adds no member.
public final class Bundle implements Contribution, Translation {
    private final String language;
    private final Map<String, String> texts;

    private Bundle(String language, Map<String, String> texts) {
        if (!Tag.isTag(language)) {
            throw new IllegalArgumentException("a language is a code such as en or de, not \"" + language + "\"");
        }
        this.language = Tag.parse(language).toString();
        this.texts = Map.copyOf(texts);
    }

    /**
     * {@code language} is an ISO 639 code, which a script or a region may follow: {@code de}, {@code pt-BR},
     * {@code zh_CN}, {@code zh-Hans}.
     */
    public static Bundle of(String language, Map<String, String> texts) {
        return new Bundle(language, texts);
    }

    /** Reads a {@code .properties} resource that lies beside {@code owner}, in UTF-8, UTF-16 or else Windows-1252. */
    public static Bundle resource(String language, Class<?> owner, String path) {
        try (InputStream in = owner.getResourceAsStream(path)) {
            if (in == null) throw new IllegalArgumentException(path + ": no such resource beside " + owner.getName());
            Properties file = new Properties();
            file.load(new StringReader(TextFile.decode(in.readAllBytes()).text()));
            Map<String, String> texts = new HashMap<>();
            file.stringPropertyNames().forEach(key -> texts.put(key, file.getProperty(key)));
            return new Bundle(language, texts);
        } catch (IOException e) {
            throw new UncheckedIOException(path + ": " + e.getMessage(), e);
        }
    }

    /**
     * A copy that declares its language to be written from right to left, which mirrors the phone. A file does the same
     * with the line {@code language.direction=rtl}.
     */
    public Bundle rightToLeft() {
        Map<String, String> declared = new HashMap<>(texts);
        declared.put(Language.DIRECTION, "rtl");
        return new Bundle(language, declared);
    }

    /** Spelt as {@code de}, {@code pt-BR} or {@code zh-Hans}. */
    @Override
    public String language() {
        return language;
    }

    @Override
    public Map<String, String> texts() {
        return texts;
    }
}
