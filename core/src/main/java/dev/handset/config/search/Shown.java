package dev.handset.config.search;

import dev.handset.language.Language;
import dev.handset.language.RichText;
import dev.handset.loop.GameLoop;
import dev.handset.loop.Owner;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Names as the player sees them. The depots say whose a config is, and the overlay adds its own texts. Any thread. */
public final class Shown {
    private static final String GENERAL_KEY = "mod.general";
    private static final String GENERAL = "General";

    /** One mod's texts in one language. {@code source} is the same object for as long as they are the same. */
    public record Voice(Object source, UnaryOperator<String> translation) {
        /** Translated, without tags, and {@linkplain Shown#tidy tidy}. */
        public String name(String original) {
            return tidy(RichText.plain(translation.apply(original)));
        }

        /** The {@linkplain #name names} of these texts, the translated ones first, and then as they were written. */
        public List<String> names(String... originals) {
            Set<String> names = new LinkedHashSet<>();
            for (String original : originals) {
                if (!translation.apply(original).equals(original)) names.add(name(original));
            }
            for (String original : originals) names.add(tidy(RichText.plain(original)));
            return List.copyOf(names);
        }

        /** All that a text is found by: a line as it was written, and one as it is translated. */
        public String both(String original) {
            String translated = original.isEmpty() ? original : translation.apply(original);
            String plain = RichText.plain(original);
            return translated.equals(original) ? plain : plain + "\n" + RichText.plain(translated);
        }

        /** What rows with no section are under: a line in the player's language, and one in English. */
        public String general() {
            String translated = translation.apply(GENERAL_KEY);
            return (translated.equals(GENERAL_KEY) ? GENERAL : translated) + "\n" + GENERAL;
        }
    }

    private final GameLoop loop;
    private volatile Function<String, @Nullable Owner> owners = id -> null;
    private volatile @Nullable Function<Language, Map<String, String>> vocabulary;

    public Shown(GameLoop loop) {
        this.loop = loop;
    }

    /** Without invisible characters, and with single plain spaces between its words only. */
    public static String tidy(String text) {
        StringBuilder tidy = new StringBuilder(text.length());
        boolean apart = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (Folding.isSpace(c)) {
                apart = !tidy.isEmpty();
            } else if (!Folding.isInvisible(c) || isSpelling(c, tidy)) {
                tidy.append(apart ? " " : "").append(c);
                apart = false;
            }
        }
        return tidy.toString();
    }

    /** Equal for two names that a player would read as the same, whatever their case, accents and spaces. */
    public static String essence(String name) {
        return Text.of(name).folded.replace(" ", "");
    }

    /** {@code byConfigId} gives null for a file that no mod claims. */
    public void setOwners(Function<String, @Nullable Owner> byConfigId) {
        owners = byConfigId;
    }

    /** It must give the same map for as long as the language is the same object. */
    public void setVocabulary(Function<Language, Map<String, String>> texts) {
        vocabulary = texts;
    }

    public @Nullable Owner ownerOf(String configId) {
        return owners.apply(configId);
    }

    public Voice voiceOf(String guid) {
        Language spoken = loop.language().spokenBy(guid);
        Function<Language, Map<String, String>> known = vocabulary;
        if (known == null) return new Voice(spoken, spoken::get);
        Map<String, String> texts = known.apply(spoken);
        return new Voice(texts, key -> texts.getOrDefault(key, key));
    }

    /** Joiners shape Persian words and emoji. */
    private static boolean isSpelling(char c, StringBuilder before) {
        return (c == 0x200C || c == 0x200D) && !before.isEmpty() && before.charAt(before.length() - 1) >= 0x600;
    }
}
