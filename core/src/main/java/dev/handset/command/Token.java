package dev.handset.command;

import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a line, from {@code start} up to {@code end}.
 *
 * @param text with quotes and escapes resolved
 * @param fault what is wrong with its quoting, or empty
 */
record Token(int start, int end, String text, String fault) {
    private static final String ESCAPES = "\"'\\nrt";
    private static final String ESCAPED = "\"'\\\n\r\t";

    /** How much of a line an argument takes. */
    enum Extent {
        WORD,
        /** The rest of the line, as typed. */
        REST,
        /** The rest of the line, which loses its quotes if it is one quoted word. */
        VALUE
    }

    /** Reads from the first character at or after {@code from} that is no space. At the line's end it is empty. */
    static Token read(String line, int from, Extent extent) {
        int start = from;
        while (start < line.length() && isSpace(line.charAt(start))) start++;
        int last = line.length();
        while (last > start && isSpace(line.charAt(last - 1))) last--;
        if (extent != Extent.REST && start < last && isQuote(line.charAt(start))) {
            Token quoted = readQuoted(line, start);
            if (extent == Extent.WORD || quoted.end >= last) return quoted;
        }
        int end = extent == Extent.WORD ? wordEnd(line, start) : last;
        return new Token(start, end, line.substring(start, end), "");
    }

    private static Token readQuoted(String line, int start) {
        char quote = line.charAt(start);
        StringBuilder text = new StringBuilder();
        String fault = "";
        for (int at = start + 1; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == quote) {
                int end = wordEnd(line, at + 1);
                return new Token(start, end, text.toString(), end > at + 1 ? Phrase.english("refused.noSpace") : fault);
            }
            if (c == '\\' && at + 1 < line.length()) {
                int escape = ESCAPES.indexOf(line.charAt(++at));
                if (escape < 0) fault = Phrase.english("refused.escape");
                text.append(escape < 0 ? line.charAt(at) : ESCAPED.charAt(escape));
            } else {
                text.append(c);
            }
        }
        return new Token(start, line.length(), text.toString(), Phrase.english("refused.noClosingQuote", quote));
    }

    /** What to type so that {@link #read} gives {@code text}. */
    static String write(String text, Extent extent) {
        if (extent == Extent.REST) return text;
        Token bare = read(text, 0, extent);
        boolean plain =
                !text.isEmpty() && !isQuote(text.charAt(0)) && text.chars().noneMatch(Character::isISOControl);
        if (plain && bare.text.equals(text)) return text;
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = c == '\'' ? -1 : ESCAPED.indexOf(c);
            if (escape >= 0) quoted.append('\\');
            quoted.append(escape < 0 ? c : ESCAPES.charAt(escape));
        }
        return quoted.append('"').toString();
    }

    /** What stands between the spaces. Quotes mean nothing here. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (int at = 0; at < line.length(); at++) {
            int end = wordEnd(line, at);
            if (end > at) words.add(line.substring(at, end));
            at = end;
        }
        return words;
    }

    boolean isAbsent() {
        return start == end;
    }

    /** Whether it has no quotes. */
    boolean isBare() {
        return text.length() == end - start;
    }

    boolean touches(int cursor) {
        return start <= cursor && cursor <= end;
    }

    static int wordEnd(String line, int from) {
        int end = from;
        while (end < line.length() && !isSpace(line.charAt(end))) end++;
        return end;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    /** Includes the ideographic space that CJK keyboards type, and the no-break space of pasted text. */
    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
