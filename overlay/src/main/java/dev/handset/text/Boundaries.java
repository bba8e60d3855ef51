package dev.handset.text;

import java.text.BreakIterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where graphemes and words start. Each call reads only the text near its position, however long the whole is.
 * Positions outside the text are taken as its nearer end.
 */
public final class Boundaries {
    /** Java 17's BreakIterator splits emoji sequences; its regular expressions do not. */
    static final Pattern GRAPHEME = Pattern.compile("\\X");

    static final Locale THAI = Locale.forLanguageTag("th");

    /** Below this, no character but a line feed joins the one before it. */
    private static final char FIRST_COMBINING = 0x300;

    private static final char JOINER = 0x200D;

    /** How far back a search starts, if it finds no place that is sure to be a boundary. */
    private static final int REACH = 256;

    /** What a double click takes a stretch of. */
    private enum Kind {
        WORD,
        IDEOGRAPHS,
        HIRAGANA,
        THAI_WORDS,
        SPACE,
        OTHER
    }

    private Boundaries() {}

    /** The start of the grapheme that holds {@code position}. */
    public static int graphemeStart(CharSequence text, int position) {
        if (position <= 0 || position >= text.length()) return Math.max(0, Math.min(text.length(), position));
        if (isSureBoundary(text, position)) return position;
        int start = position;
        while (start > 0 && !isSureBoundary(text, start) && (position - start < REACH || isInFlag(text, start))) {
            start--;
        }
        for (int end = endOf(text, start); end <= position; end = endOf(text, start)) start = end;
        return start;
    }

    public static int previousGrapheme(CharSequence text, int position) {
        return graphemeStart(text, position - 1);
    }

    public static int nextGrapheme(CharSequence text, int position) {
        return position >= text.length() ? text.length() : endOf(text, graphemeStart(text, position));
    }

    /** The start of the word at or before {@code position}. */
    public static int previousWord(CharSequence text, int position) {
        int at = position;
        while (at > 0 && !isWord(text, previousGrapheme(text, at))) at = previousGrapheme(text, at);
        return at == 0 ? 0 : wordStart(text, previousGrapheme(text, at));
    }

    /** The end of the word at or after {@code position}. */
    public static int nextWord(CharSequence text, int position) {
        int at = position;
        while (at < text.length() && !isWord(text, at)) at = nextGrapheme(text, at);
        return wordEnd(text, at);
    }

    /** The start of the word, the spaces or the single sign that holds the character at {@code position}. */
    public static int wordStart(CharSequence text, int position) {
        int at = graphemeStart(text, position);
        if (at == text.length()) return at;
        Kind kind = kindAt(text, at);
        if (kind == Kind.THAI_WORDS) return thaiBoundary(text, at, false);
        while (kind != Kind.OTHER && at > 0 && kindAt(text, previousGrapheme(text, at)) == kind) {
            at = previousGrapheme(text, at);
        }
        return at;
    }

    /** The end of what {@link #wordStart} finds. */
    public static int wordEnd(CharSequence text, int position) {
        int at = graphemeStart(text, position);
        if (at == text.length()) return at;
        Kind kind = kindAt(text, at);
        if (kind == Kind.THAI_WORDS) return thaiBoundary(text, at, true);
        do {
            at = endOf(text, at);
        } while (kind != Kind.OTHER && at < text.length() && kindAt(text, at) == kind);
        return at;
    }

    /** The position behind the last line feed before this one. */
    public static int paragraphStart(CharSequence text, int position) {
        int at = position;
        while (at > 0 && text.charAt(at - 1) != '\n') at--;
        return at;
    }

    /** The position behind the next line feed, or the end. */
    public static int nextParagraph(CharSequence text, int position) {
        int at = position;
        while (at < text.length() && text.charAt(at) != '\n') at++;
        return Math.min(text.length(), at + 1);
    }

    static boolean isThai(int codePoint) {
        return codePoint >= 0xE01 && codePoint <= 0xE5B;
    }

    /** Whether it is of a script that wraps without spaces. Korean has them, and keeps its words whole. */
    static boolean isUnspaced(int codePoint) {
        return isThai(codePoint)
                || (codePoint >= 0x2E80 && codePoint < 0x3130)
                || (codePoint >= 0xFF01 && codePoint < 0xFFA0)
                || Character.isIdeographic(codePoint);
    }

    /** Whether a joiner ties an emoji to this place, which the JDK misses where either is newer than itself. */
    static boolean joinsNewerEmoji(CharSequence text, int position) {
        if (position < 3 || position >= text.length() || text.charAt(position - 1) != JOINER) return false;
        int before = Character.codePointBefore(text, position - 1);
        return (isPictograph(before) || before == 0xFE0F) && isPictograph(Character.codePointAt(text, position));
    }

    private static int endOf(CharSequence text, int start) {
        if (start + 1 >= text.length() || isSureBoundary(text, start + 1)) return start + 1;
        Matcher grapheme = GRAPHEME.matcher(text);
        int end = start;
        do {
            end = grapheme.region(end, text.length()).lookingAt() ? grapheme.end() : text.length();
        } while (joinsNewerEmoji(text, end));
        return end;
    }

    private static boolean isSureBoundary(CharSequence text, int position) {
        char before = text.charAt(position - 1);
        char after = text.charAt(position);
        if (before == '\r') return after != '\n';
        return before == '\n' || (standsAlone(before) && standsAlone(after));
    }

    private static boolean standsAlone(char character) {
        return character < FIRST_COMBINING || (character >= 0x3400 && character < 0xA000);
    }

    /** Flags are pairs, which can only be counted from the first. */
    private static boolean isInFlag(CharSequence text, int position) {
        int before = Character.codePointBefore(text, position);
        return Character.isLowSurrogate(text.charAt(position)) || (before >= 0x1F1E6 && before <= 0x1F1FF);
    }

    private static boolean isPictograph(int codePoint) {
        return codePoint >= 0x1F300 && codePoint < 0x1FB00;
    }

    private static boolean isWord(CharSequence text, int position) {
        Kind kind = kindAt(text, position);
        return kind != Kind.SPACE && kind != Kind.OTHER;
    }

    private static Kind kindAt(CharSequence text, int position) {
        int codePoint = Character.codePointAt(text, position);
        if (isThai(codePoint)) return Kind.THAI_WORDS;
        if (Character.isIdeographic(codePoint)) return Kind.IDEOGRAPHS;
        if (codePoint >= 0x3041 && codePoint <= 0x309F) return Kind.HIRAGANA;
        if (Character.isLetterOrDigit(codePoint) || codePoint == '_') return Kind.WORD;
        return codePoint == '\t' || Character.getType(codePoint) == Character.SPACE_SEPARATOR ? Kind.SPACE : Kind.OTHER;
    }

    /** By the JDK's dictionary. */
    private static int thaiBoundary(CharSequence text, int position, boolean after) {
        int start = position;
        int end = position;
        while (start > 0 && position - start < REACH && isThai(text.charAt(start - 1))) start--;
        while (end < text.length() && end - position < REACH && isThai(text.charAt(end))) end++;
        BreakIterator words = BreakIterator.getWordInstance(THAI);
        words.setText(text.subSequence(start, end).toString());
        int wordStart = 0;
        int wordEnd = words.next();
        while (wordEnd != BreakIterator.DONE && start + wordEnd <= position) {
            wordStart = wordEnd;
            wordEnd = words.next();
        }
        return after
                ? nextGrapheme(text, Math.max(position, start + wordEnd - 1))
                : graphemeStart(text, start + wordStart);
    }
}
