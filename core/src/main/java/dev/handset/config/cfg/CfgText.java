package dev.handset.config.cfg;

import dev.handset.io.Name;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.util.regex.Pattern;

/** How text is stored after the {@code =}, and which names can stand before it. */
public final class CfgText {
    private static final String LETTERS = "0abtnvfr'\"\\";
    private static final String MEANINGS = "\0\007\b\t\n\013\f\r'\"\\";
    private static final int CONTROLS = 8;
    private static final Pattern DRIVE = Pattern.compile("\"?[\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}]:\\\\");

    private CfgText() {}

    /** Undoes escapes as BepInEx does, which leaves alone whatever looks like a Windows path. */
    public static String unescape(String raw) {
        if (raw.indexOf('\\') < 0 || (DRIVE.matcher(raw).lookingAt() && !raw.contains("\\\\"))) return raw;
        StringBuilder text = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); i++) {
            int escape = raw.charAt(i) == '\\' && i + 1 < raw.length() ? LETTERS.indexOf(raw.charAt(i + 1)) : -1;
            text.append(escape < 0 ? raw.charAt(i) : MEANINGS.charAt(escape));
            if (escape >= 0) i++;
        }
        return text.toString();
    }

    /** The text that a {@link CfgEntry#exactRaw} stands for. */
    public static String text(String exactRaw) {
        return unescape(TextFile.readable(exactRaw));
    }

    /**
     * One line that BepInEx reads back as {@code text}, but for outer spaces, which the format cannot hold.
     *
     * @throws BadValueException if there is no such line
     */
    public static String escape(String text) {
        String kept = trimSpaces(text);
        if (!hasControl(kept) && unescape(kept).equals(kept)) return kept;
        StringBuilder raw = new StringBuilder();
        for (int i = 0; i < kept.length(); i++) {
            char c = kept.charAt(i);
            if (isControl(c) || c == '\\') raw.append('\\').append(LETTERS.charAt(MEANINGS.indexOf(c)));
            else raw.append(c);
        }
        if (!unescape(raw.toString()).equals(kept)) {
            throw new BadValueException(Phrase.of("refused.windowsPath", kept.substring(0, kept.indexOf(':') + 1)));
        }
        return raw.toString();
    }

    /** {@link #escape}, with quotes escaped too if they are in the value that it replaces, as BepInEx writes them. */
    public static String escapeLike(String text, String oldRaw) {
        String raw = escape(text);
        if (!oldRaw.contains("\\\"") && !oldRaw.contains("\\'")) return raw;
        String quoted = raw.replace("\"", "\\\"").replace("'", "\\'");
        return unescape(quoted).equals(unescape(raw)) ? quoted : raw;
    }

    /** Refuses a name that BepInEx would refuse or misread. */
    public static void checkName(Name name) {
        boolean bad = name.key().isEmpty()
                || name.key().startsWith("#")
                || isIllegal(name.section())
                || isIllegal(name.key());
        if (bad) {
            throw new IllegalArgumentException("cannot bind " + name.toString().replaceAll("\\R", " ")
                    + ": a section or key cannot hold = \\ \" ' [ ] or control characters, nor start or end with a"
                    + " space, and a key cannot be empty or start with #");
        }
    }

    /** .NET's idea of white space. */
    static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || (c >= 0x85 && (c == 0x85 || Character.isSpaceChar(c)));
    }

    static String trim(String text) {
        int start = skipSpaces(text, 0, text.length());
        return text.substring(start, dropSpaces(text, start, text.length()));
    }

    static int skipSpaces(String text, int from, int to) {
        int at = from;
        while (at < to && isSpace(text.charAt(at))) at++;
        return at;
    }

    static int dropSpaces(String text, int from, int to) {
        int at = to;
        while (at > from && isSpace(text.charAt(at - 1))) at--;
        return at;
    }

    static int endOfLine(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') at++;
        return at;
    }

    static int nextLine(String text, int endOfLine) {
        return Math.min(text.length(), endOfLine + (text.startsWith("\r\n", endOfLine) ? 2 : 1));
    }

    private static String trimSpaces(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start)) && !isControl(text.charAt(start))) start++;
        while (end > start && isSpace(text.charAt(end - 1)) && !isControl(text.charAt(end - 1))) end--;
        return text.substring(start, end);
    }

    private static boolean hasControl(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isControl(text.charAt(i))) return true;
        }
        return false;
    }

    private static boolean isControl(int c) {
        return c < ' ' && MEANINGS.lastIndexOf(c, CONTROLS - 1) >= 0;
    }

    private static boolean isIllegal(String part) {
        for (int i = 0; i < part.length(); i++) {
            if (part.charAt(i) < ' ' || "=\\\"'[]".indexOf(part.charAt(i)) >= 0) return true;
        }
        return trim(part).length() != part.length();
    }
}
