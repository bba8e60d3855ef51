package dev.handset.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a caret may stop. Positions outside the text are taken as its nearer end. */
public final class Boundaries {
    /** Java 17's BreakIterator splits emoji sequences; its regular expressions do not. */
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** Below this, no character joins the one before it. */
    private static final char FIRST_COMBINING = 0x300;

    private Boundaries() {}

    /** The start of the grapheme that holds {@code position}. */
    public static int graphemeStart(String text, int position) {
        if (position <= 0 || position >= text.length()) return Math.max(0, Math.min(text.length(), position));
        if (text.charAt(position) < FIRST_COMBINING && text.charAt(position - 1) < FIRST_COMBINING) return position;
        Matcher graphemes = GRAPHEME.matcher(text);
        while (graphemes.find()) {
            if (graphemes.end() > position) return graphemes.start();
        }
        return text.length();
    }

    public static int previousGrapheme(String text, int position) {
        return graphemeStart(text, position - 1);
    }

    public static int nextGrapheme(String text, int position) {
        Matcher graphemes = GRAPHEME.matcher(text);
        return graphemes.find(graphemeStart(text, position)) ? graphemes.end() : text.length();
    }

    /** The start of the word at or before {@code position}. */
    public static int previousWord(String text, int position) {
        int at = position;
        while (at > 0 && !isWordPart(text.codePointBefore(at))) at = text.offsetByCodePoints(at, -1);
        while (at > 0 && isWordPart(text.codePointBefore(at))) at = text.offsetByCodePoints(at, -1);
        return graphemeStart(text, at);
    }

    /** The end of the word at or after {@code position}. */
    public static int nextWord(String text, int position) {
        int at = position;
        while (at < text.length() && !isWordPart(text.codePointAt(at))) at = text.offsetByCodePoints(at, 1);
        while (at < text.length() && isWordPart(text.codePointAt(at))) at = text.offsetByCodePoints(at, 1);
        return graphemeStart(text, at);
    }

    private static boolean isWordPart(int codePoint) {
        int type = Character.getType(codePoint);
        boolean mark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        return Character.isLetterOrDigit(codePoint) || codePoint == '_' || mark;
    }
}
