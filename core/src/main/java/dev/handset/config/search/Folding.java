package dev.handset.config.search;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;

/**
 * Brings a text to the form in which it is compared: lower case, with all four Turkish i's as one, without accents or
 * invisible characters, and with each kind of space as a plain one. Line feeds stay.
 */
final class Folding {
    private enum Kind {
        APART,
        LOWER,
        UPPER,
        DIGIT,
        /** Of a script that puts no spaces between its words, so that any may begin one. */
        UNSPACED
    }

    private final String source;
    private char[] folded;
    private int length;
    private int[] starts = new int[8];
    private int startCount;

    /** For each folded character, where the one that it came from is. Empty unless it was asked for. */
    private int[] origins;

    Folding(String source, boolean withOrigins) {
        this.source = source;
        folded = new char[source.length() + 1];
        origins = new int[withOrigins ? folded.length : 0];
        Kind before = Kind.APART;
        for (int at = 0; at < source.length(); ) {
            int c = source.codePointAt(at);
            int next = at + Character.charCount(c);
            int from = length;
            if (c < 0x80) {
                add(c >= 'A' && c <= 'Z' ? (char) (c + 'a' - 'A') : c < ' ' && c != '\n' ? ' ' : (char) c, at);
            } else {
                addWide(c, at);
            }
            if (length > from) {
                Kind kind = kindOf(c);
                if (startsWord(before, kind, next)) addStart(from);
                before = kind;
            }
            at = next;
        }
    }

    static boolean isSpace(int c) {
        return c <= ' ' || (c >= 0x80 && (c == 0x85 || Character.isSpaceChar(c)));
    }

    static boolean isInvisible(int c) {
        return c >= 0x80 && Character.getType(c) == Character.FORMAT;
    }

    Text text() {
        return new Text(new String(folded, 0, length), Arrays.copyOf(starts, startCount));
    }

    /** Where in the source the folded character at this index begins. */
    int startOf(int index) {
        return origins[index];
    }

    /** Where in the source it ends, which is after its accents. */
    int endOf(int index) {
        int end = source.offsetByCodePoints(origins[index], 1);
        while (end < source.length() && Character.getType(source.codePointAt(end)) == Character.NON_SPACING_MARK) {
            end = source.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private void addWide(int c, int at) {
        if (isInvisible(c)) return;
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD);
        for (int i = 0; i < parts.length(); i += Character.charCount(parts.codePointAt(i))) {
            int part = parts.codePointAt(i);
            if (Character.getType(part) == Character.NON_SPACING_MARK) continue;
            // Lower case first, or the capital sharp s would stop at the small one.
            String lower = Character.toString(Character.toLowerCase(part))
                    .toUpperCase(Locale.ROOT)
                    .toLowerCase(Locale.ROOT);
            for (int j = 0; j < lower.length(); j++) add(isSpace(part) ? ' ' : lower.charAt(j), at);
        }
    }

    private void add(char c, int origin) {
        if (length == folded.length) {
            folded = Arrays.copyOf(folded, 2 * length);
            origins = Arrays.copyOf(origins, 2 * origins.length);
        }
        if (origins.length > 0) origins[length] = origin;
        folded[length++] = c;
    }

    private void addStart(int index) {
        if (startCount == starts.length) starts = Arrays.copyOf(starts, 2 * startCount);
        starts[startCount++] = index;
    }

    private boolean startsWord(Kind before, Kind kind, int next) {
        return switch (kind) {
            case APART -> false;
            case UNSPACED -> true;
            case DIGIT -> before != Kind.DIGIT;
            case LOWER -> before != Kind.LOWER && before != Kind.UPPER;
            case UPPER ->
                before != Kind.UPPER || (next < source.length() && Character.isLowerCase(source.charAt(next)));
        };
    }

    private static Kind kindOf(int c) {
        if (Character.isUpperCase(c)) return Kind.UPPER;
        if (Character.isDigit(c)) return Kind.DIGIT;
        if (!Character.isAlphabetic(c)) return Kind.APART;
        boolean thaiOrKana = (c >= 0xE00 && c < 0xF00) || (c >= 0x3040 && c < 0x3100);
        return thaiOrKana || (c >= 0x3000 && Character.isIdeographic(c)) ? Kind.UNSPACED : Kind.LOWER;
    }
}
