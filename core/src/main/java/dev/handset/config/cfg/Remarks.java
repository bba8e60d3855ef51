package dev.handset.config.cfg;

import dev.handset.io.TextFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the plain {@code #} and {@code ;} comments straight above an entry as its description. */
final class Remarks {
    private static final int MAX_LINES = 40;
    private static final int MAX_LINE = 2000;

    /** With a title in it or not: {@code -----}, {@code === Audio ===}. */
    private static final Pattern RULER = Pattern.compile("[-=*#~_+/;─━═]{3}.*|[^\\p{L}\\p{N}]++");

    /** One word before the sign. A number there explains a value, as in {@code 0 = off}, and so do many words after. */
    private static final Pattern DISABLED = Pattern.compile(
            "\\[[^\\]]*+]|(?!(?i:true|false|on|off|default|example|e\\.g\\.)\\h*+=)[\\p{L}_][\\w.-]*+\\h*+=\\h*+"
                    + "(?!(?:\\p{L}++[,;]?\\h++){2}\\p{L}).*");

    /** Keys may have spaces, and then only a value such as a number tells them from prose. */
    private static final Pattern DISABLED_WORDS =
            Pattern.compile("\\p{L}[\\w.-]*+(?: [\\w.-]++){1,5} = (?i:true|false|-?\\d[\\d.]*+)");

    private static final Pattern HEADER = Pattern.compile("(?is).*(?:\\b(?:config(?:uration)?|settings|properties) file"
            + "|\\b(?:config(?:uration)?|settings|properties)(?: for\\b|$)|generated|copyright|licen[sc]e|do not edit"
            + "|\\bv\\d+\\.\\d|\\d\\d:\\d\\d:\\d\\d|coding[:=]|^!/).*");

    private Remarks() {}

    /**
     * A blank line, a ruler, or an entry that is commented out ends it: what is above those is about something else.
     *
     * @param lineStart of the entry
     */
    static String above(String text, int lineStart, String key) {
        Deque<String> lines = new ArrayDeque<>();
        int start = lineStart;
        while (start > 0 && lines.size() < MAX_LINES) {
            int end = start - (text.startsWith("\r\n", start - 2) ? 2 : 1);
            int from = Math.max(0, end);
            while (from > 0 && "\r\n".indexOf(text.charAt(from - 1)) < 0) from--;
            String line = CfgText.trim(text.substring(from, Math.max(0, end)).replace("\uFEFF", ""));
            if (!(line.startsWith("#") || line.startsWith(";")) || line.length() > MAX_LINE) break;
            if (line.startsWith(CfgFile.CREATED_BY) || line.startsWith(CfgFile.GUID)) break;
            String body = TextFile.readable(CfgText.trim(line.substring(line.startsWith(";;") ? 2 : 1)));
            start = from;
            if (Comments.isFact(body, 0) || isEarlierValue(body, key)) continue;
            if (RULER.matcher(body).matches() || isDisabled(body)) {
                start = lineStart;
                break;
            }
            lines.addFirst(body);
        }
        String all = String.join("\n", lines).strip();
        return start == 0 && isHeader(lines) ? "" : all;
    }

    /** A ruler of hashes begins as a {@code ##} comment does, and what is above it is about something else. */
    static String withoutRulers(String description) {
        if (description.indexOf('#') < 0) return description;
        List<String> lines = description.lines().toList();
        int first = lines.size();
        while (first > 0 && !isHashes(lines.get(first - 1))) first--;
        return String.join("\n", lines.subList(first, lines.size())).strip();
    }

    private static boolean isHashes(String line) {
        return line.startsWith("#") && line.endsWith("#");
    }

    /** At the very top, it may be about the file as well as about its first entry. */
    private static boolean isHeader(Deque<String> lines) {
        return lines.stream().anyMatch(line -> HEADER.matcher(line).matches());
    }

    private static boolean isDisabled(String body) {
        return DISABLED.matcher(body).matches() || DISABLED_WORDS.matcher(body).matches();
    }

    /** The same entry commented out, as people keep the old value. The description is above that. */
    private static boolean isEarlierValue(String body, String key) {
        return body.regionMatches(true, 0, key, 0, key.length())
                && body.startsWith("=", CfgText.skipSpaces(body, key.length(), body.length()));
    }
}
