package dev.handset.config.shown;

import dev.handset.language.Wordy;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * What hints at the meaning of a text, since {@code 050505} may be a colour or a code.
 *
 * @param standard the setting's default
 */
public record Clues(String key, String description, String standard) {
    boolean keyHas(Set<String> words) {
        return has(Wordy.of(key), words);
    }

    boolean keyEndsIn(Set<String> words) {
        String name = Wordy.of(key);
        return has(name.substring(name.lastIndexOf(' ') + 1), words);
    }

    boolean anyHas(Set<String> words) {
        return keyHas(words) || has(description, words);
    }

    private static boolean has(String text, Set<String> words) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\P{L}+", -1)).anyMatch(words::contains);
    }
}
