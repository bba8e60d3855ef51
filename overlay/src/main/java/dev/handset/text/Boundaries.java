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

    /** From Hebrew to Myanmar. */
    private static final char FIRST_TYPED_MARK = 0x590;

    private static final char END_OF_TYPED_MARKS = 0x10A0;
    private static final char JOINER = 0x200D;

    /** How far back a search starts, if it finds no place that is sure to be a boundary. */
    private static final int REACH = 256;

    /** No word or grapheme is taken to be longer, so that no text can make a keystroke slow. */
    private static final int MAX_STRETCH = 1024;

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
        while (start > 0
                && !isSureBoundary(text, start)
                && position - start < (isInFlag(text, start) ? MAX_STRETCH : REACH)) {
            start--;
        }
        for (int end = endOf(text, start); end <= position; end = endOf(text, start)) start = end;
        return start;
    }

    public static int previousGrapheme(CharSequence text, int position) {
        return graphemeStart(text, position - 1);
    }

    /** How far Backspace reaches: a grapheme, but only its last mark in the scripts whose marks are typed one by one. */
    public static int erasedFrom(CharSequence text, int position) {
        int start = previousGrapheme(text, position);
        char last = position > 0 ? text.charAt(position - 1) : 0;
        boolean typedAlone = last >= FIRST_TYPED_MARK && last < END_OF_TYPED_MARKS;
        return typedAlone ? Math.max(start, position - 1) : start;
    }

    public static int nextGrapheme(CharSequence text, int position) {
        return position >= text.length() ? text.length() : endOf(text, graphemeStart(text, position));
    }

    /** The start of the word at or before {@code position}. */
    public static int previousWord(CharSequence text, int position) {
        int at = position;
        while (at > 0 && position - at < MAX_STRETCH && !isWord(text, previousGrapheme(text, at))) {
            at = previousGrapheme(text, at);
        }
        return at == 0 ? 0 : wordStart(text, previousGrapheme(text, at));
    }

    /** The end of the word at or after {@code position}. */
    public static int nextWord(CharSequence text, int position) {
        int at = position;
        while (at < text.length() && at - position < MAX_STRETCH && !isWord(text, at)) at = nextGrapheme(text, at);
        return wordEnd(text, at);
    }

    /** The start of the word, the spaces or the single sign that holds the character at {@code position}. */
    public static int wordStart(CharSequence text, int position) {
        int at = graphemeStart(text, position);
        if (at == text.length()) return at;
        Kind kind = kindAt(text, at);
        if (kind == Kind.THAI_WORDS) return thaiBoundary(text, at, false);
        while (kind != Kind.OTHER
                && at > 0
                && position - at < MAX_STRETCH
                && kindAt(text, previousGrapheme(text, at)) == kind) {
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
        } while (kind != Kind.OTHER && at < text.length() && at - position < MAX_STRETCH && kindAt(text, at) == kind);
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
        int limit = Math.min(text.length(), start + MAX_STRETCH);
        int end = start;
        do {
            end = grapheme.region(end, limit).lookingAt() ? grapheme.end() : limit;
        } while (end < limit && joinsNewerEmoji(text, end));
        return end;
    }

    private static boolean isSureBoundary(CharSequence text, int position) {
        char before = text.charAt(position - 1);
        char after = text.charAt(position);
        if (before == '\r') return after != '\n';
        if (Character.isLowSurrogate(before) && Character.isHighSurrogate(after)) {
            int next = Character.codePointAt(text, position);
            boolean skinTone = next >= 0x1F3FB && next <= 0x1F3FF;
            return isPictograph(Character.codePointBefore(text, position)) && isPictograph(next) && !skinTone;
        }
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
        if (Character.isLetterOrDigit(codePoint) || codePoint == '_' || isApostropheInWord(text, position)) {
            return Kind.WORD;
        }
        return codePoint == '\t' || Character.getType(codePoint) == Character.SPACE_SEPARATOR ? Kind.SPACE : Kind.OTHER;
    }

    private static boolean isApostropheInWord(CharSequence text, int position) {
        return (text.charAt(position) == '\'' || text.charAt(position) == '’')
                && position > 0
                && position + 1 < text.length()
                && Character.isLetter(text.charAt(position - 1))
                && Character.isLetter(text.charAt(position + 1));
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
