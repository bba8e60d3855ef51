package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.List;
import java.util.Locale;

/** Text handling that the types share. */
final class Words {
    private static final int MAX_LISTED = 8;

    private Words() {}

    /** Like {@code strip}, and also drops no-break spaces. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) start++;
        while (end > start && isSpace(text.charAt(end - 1))) end--;
        return text.substring(start, end);
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    /** The form in which {@code VERY_HARD}, {@code VeryHard} and {@code very hard} are one name. */
    static String fold(String name) {
        return trim(name).replace("_", "").replace(" ", "").toLowerCase(Locale.ROOT);
    }

    /** {@code VERY_HARD} as {@code Very hard}; a name in mixed case stays. */
    static String label(Enum<?> constant) {
        String name = constant.toString();
        if (!name.equals(constant.name()) || !name.equals(name.toUpperCase(Locale.ROOT))) return name;
        return name.charAt(0) + name.substring(1).replace('_', ' ').toLowerCase(Locale.ROOT);
    }

    static List<String> startingWith(String prefix, List<String> words) {
        return words.stream()
                .filter(word -> word.regionMatches(true, 0, prefix, 0, prefix.length()))
                .toList();
    }

    /** {@code a, b, c}, cut short when there are many. */
    static String some(List<String> words) {
        if (words.size() <= MAX_LISTED) return String.join(", ", words);
        return String.join(", ", words.subList(0, MAX_LISTED)) + ", … (" + words.size() + " in all)";
    }

    /** An expectation that names the words, or under the other key the first few and their number. */
    static String listing(String key, String manyKey, List<String> words) {
        String first = String.join(", ", words.subList(0, Math.min(words.size(), MAX_LISTED)));
        return words.size() <= MAX_LISTED ? Phrase.english(key, first) : Phrase.english(manyKey, first, words.size());
    }
}
