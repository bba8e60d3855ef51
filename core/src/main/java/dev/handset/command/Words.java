package dev.handset.command;

import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Compares and lists names as a player means them. */
final class Words {
    private static final int MAX_LISTED = 8;
    private static final int MAX_SHOWN = 60;

    private Words() {}

    static boolean startsWith(String text, String prefix) {
        return text.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    static String checkName(String what, String name) {
        if (name.isEmpty() || name.chars().anyMatch(c -> Token.isSpace(c) || "\"':".indexOf(c) >= 0)) {
            throw new IllegalArgumentException(
                    what + " is one word without quotes or colons, which \"" + name + "\" is not");
        }
        return name;
    }

    static String shorten(String word) {
        boolean fits = word.codePointCount(0, word.length()) <= MAX_SHOWN;
        return fits ? word : word.substring(0, word.offsetByCodePoints(0, MAX_SHOWN)) + "…";
    }

    /** Reads as {@code a, b or c}; a long list is cut short. */
    static Phrase either(List<String> names) {
        int size = names.size();
        if (size <= 1) return Phrase.verbatim(String.join("", names));
        int shown = size > MAX_LISTED ? MAX_LISTED - 1 : size - 1;
        String first = String.join(", ", names.subList(0, shown));
        return size > MAX_LISTED
                ? Phrase.of("reply.either.more", first, size - shown)
                : Phrase.of("reply.either", first, names.get(shown));
    }

    /** The complaint, and after it the nearest name if there is one. */
    static Phrase didYouMean(Phrase complaint, String typed, Collection<String> names) {
        return nearest(typed, names)
                .map(name -> Phrase.of("reply.didYouMean", complaint, name))
                .orElse(complaint);
    }

    /** The name that {@code typed} is most likely a slip for. */
    static Optional<String> nearest(String typed, Collection<String> names) {
        String folded = NameMatch.foldCase(typed);
        int best = folded.length() < 3 ? 0 : folded.length() < 7 ? 1 : 2;
        String found = null;
        for (String name : names) {
            if (Math.abs(name.length() - folded.length()) > best) continue;
            int distance = distance(folded, NameMatch.foldCase(name));
            if (distance > 0 && (distance < best || (distance == best && found == null))) {
                best = distance;
                found = name;
            }
        }
        return Optional.ofNullable(found);
    }

    /** Edits from one text to the other, where swapping two neighbours counts as one. */
    private static int distance(String a, String b) {
        int[] older = new int[b.length() + 1];
        int[] old = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) row[j] = j;
        for (int i = 1; i <= a.length(); i++) {
            int[] spare = older;
            older = old;
            old = row;
            row = spare;
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(old[j - 1] + change, Math.min(old[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
        }
        return row[b.length()];
    }
}
