package dev.handset.language;

import java.util.Set;

/** Reads a key that was written for a program, such as {@code ShipCamFPS} or {@code spawn_stored}, as words. */
public final class Wordy {
    /** No rule tells these from {@code MyXOffset}. */
    private static final Set<String> MIXED_ACRONYMS = Set.of("PvP", "PvE", "PiP", "AoE", "DoT", "FoV", "LoD", "LoS");

    private Wordy() {}

    /**
     * Letters keep their case, but for the first. What has spaces is words already, and only loses its invisible
     * characters; the parts around {@code " - "} or {@code |} count one by one. A key with no letter or digit, or with a
     * tag, stays as it is.
     */
    public static String of(String key) {
        String visible = visible(key);
        if (!hasWord(visible) || visible.indexOf('<') >= 0) return key;
        StringBuilder out = new StringBuilder(visible.length() + 8);
        int start = 0;
        for (int at = 0; at < visible.length(); at++) {
            char c = visible.charAt(at);
            if (c != '|' && !(c == '-' && visible.startsWith(" - ", at - 1))) continue;
            part(visible.substring(start, at).strip(), out);
            space(out);
            out.append(c).append(' ');
            start = at + 1;
        }
        part(visible.substring(start).strip(), out);
        String words = out.toString().strip();
        return words.equals(key) ? key : words;
    }

    private static void part(String part, StringBuilder out) {
        if (part.indexOf(' ') >= 0) {
            out.append(part);
            return;
        }
        // In Pro-flashlight the hyphen is spelling, and in max-players it stands for a space.
        boolean kebab = part.indexOf('-') > 0 && part.chars().noneMatch(Character::isUpperCase);
        int first = out.length();
        for (int at = 0; at < part.length(); at++) {
            char c = part.charAt(at);
            boolean joins = (c == '.' || (c == '-' && kebab)) && at > 0 && Character.isLetter(charAt(part, at + 1));
            if (c == '_' || joins) {
                space(out);
            } else {
                if (at > 0 && startsWord(part, at)) space(out);
                out.append(out.length() == first ? Character.toTitleCase(c) : c);
            }
        }
    }

    private static boolean startsWord(String text, int at) {
        char before = text.charAt(at - 1);
        char c = text.charAt(at);
        // After a capital, digits belong to it: F1, MP3.
        if (Character.isDigit(c)) return Character.isLowerCase(before);
        if (!Character.isUpperCase(c)) return false;
        char after = charAt(text, at + 1);
        if (Character.isLowerCase(before)) {
            return at < 2 || Character.isLowerCase(after) || !MIXED_ACRONYMS.contains(text.substring(at - 2, at + 1));
        }
        if (Character.isDigit(before)) return Character.isLowerCase(after) || (c != 'D' && c != 'K');
        boolean plural = after == 's' && !Character.isLowerCase(charAt(text, at + 2)) && c != 'I' && c != 'A';
        boolean isAcronymsPlural = plural || text.startsWith("UIs", at - 1) || text.startsWith("PIs", at - 1);
        return Character.isUpperCase(before) && Character.isLowerCase(after) && !isAcronymsPlural;
    }

    /** Mods sort their keys with zero-width characters. Joiners between letters of other scripts, or emoji, are spelling. */
    private static String visible(String key) {
        StringBuilder out = new StringBuilder(key.length());
        for (int at = 0; at < key.length(); at++) {
            char c = key.charAt(at);
            boolean hidden = c >= 0xAD && Character.getType(c) == Character.FORMAT;
            boolean spells = (c == 0x200C || c == 0x200D) && !out.isEmpty() && out.charAt(out.length() - 1) >= 0x600;
            if (!hidden || spells) out.append(c);
        }
        return out.length() == key.length() ? key : out.toString();
    }

    private static boolean hasWord(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isLetterOrDigit(text.codePointAt(at))) return true;
        }
        return false;
    }

    private static void space(StringBuilder out) {
        if (!out.isEmpty() && out.charAt(out.length() - 1) != ' ') out.append(' ');
    }

    private static char charAt(String text, int at) {
        return at < text.length() ? text.charAt(at) : ' ';
    }
}
