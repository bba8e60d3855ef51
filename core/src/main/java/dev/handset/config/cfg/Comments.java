package dev.handset.config.cfg;

import dev.handset.io.TextFile;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What the comments above an entry say about it.
 *
 * @param type empty if they do not say
 * @param defaultRaw as stored, escapes and all
 * @param constraint the whole {@code Acceptable ...} comment, or empty
 */
public record Comments(
        String description, String type, @Nullable String defaultRaw, String constraint, boolean flags) {
    static final String TYPE = "Setting type:";
    static final String DEFAULT = "Default value:";
    static final String CONSTRAINT = "Acceptable ";
    static final String FLAGS = "Multiple values can be set at the same time";

    static Comments parse(String text, int start, int end) {
        StringJoiner description = new StringJoiner("\n");
        String type = "";
        String defaultRaw = null;
        String constraint = "";
        boolean flags = false;
        for (int at = start; at < end; ) {
            int lineEnd = CfgText.endOfLine(text, at);
            String line = TextFile.readable(CfgText.trim(text.substring(at, lineEnd)));
            at = CfgText.nextLine(text, lineEnd);
            if (!line.startsWith("#")) continue;
            String body = CfgText.trim(line.substring(line.startsWith("##") ? 2 : 1));
            if (line.startsWith("##")) {
                description.add(body);
            } else if (starts(body, 0, TYPE)) {
                type = CfgText.trim(body.substring(TYPE.length()));
            } else if (starts(body, 0, DEFAULT)) {
                defaultRaw = CfgText.trim(body.substring(DEFAULT.length()));
            } else if (starts(body, 0, CONSTRAINT)) {
                constraint = body;
            } else if (starts(body, 0, FLAGS)) {
                flags = true;
            }
        }
        // A large file repeats a few types and ranges many times.
        return new Comments(description.toString().strip(), type.intern(), defaultRaw, constraint.intern(), flags);
    }

    /** Whether the comment whose body starts at {@code at} is one that BepInEx generates from a type. */
    static boolean isFact(String text, int at) {
        return starts(text, at, TYPE)
                || starts(text, at, DEFAULT)
                || starts(text, at, CONSTRAINT)
                || starts(text, at, FLAGS);
    }

    static boolean starts(String text, int at, String words) {
        return text.regionMatches(true, at, words, 0, words.length());
    }

    void writeDescription(StringBuilder out, String eol) {
        if (description.isEmpty()) return;
        for (String line : description.split("\\R", -1)) {
            out.append("## ").append(line).append(eol);
        }
    }

    void writeFacts(StringBuilder out, String eol) {
        if (type.isEmpty()) return;
        out.append("# " + TYPE + " ").append(oneLine(type)).append(eol);
        if (defaultRaw != null) {
            out.append("# " + DEFAULT + " ").append(defaultRaw).append(eol);
        }
        if (!constraint.isEmpty()) out.append("# ").append(oneLine(constraint)).append(eol);
        if (flags) {
            out.append("# " + FLAGS + " by separating them with , (e.g. Debug, Warning)")
                    .append(eol);
        }
    }

    static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ');
    }
}
