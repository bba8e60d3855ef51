package dev.handset.config.cfg;

import dev.handset.language.Phrase;
import java.util.Collection;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Other formats that programs keep in files named {@code .cfg}. Editing one as ours would spoil it. */
public enum Dialect {
    /** It looks so much like ours that a mod which binds the file decides that it is. */
    TOML(Phrase.english("cfg.foreign.toml")),
    FORGE(Phrase.english("cfg.foreign.forge")),
    JSON(Phrase.english("cfg.foreign.json")),
    XML("XML");

    private static final Pattern TOML_KEY = Pattern.compile("[\\w.-]+|\".*\"");
    private static final Pattern TOML_SCALAR = Pattern.compile("(true|false|[+-]?(inf|nan|\\d[\\w.:+-]*+))(\\h*#.*)?");
    private static final Pattern TOML_QUOTED = Pattern.compile("(\".*\"|'.*'|\\[.*|\\{.*})(\\h*#.*)?");

    private final String description;

    Dialect(String description) {
        this.description = description;
    }

    public String refusal() {
        return Phrase.english("cfg.foreign", description);
    }

    /** By how a file starts, comments aside. */
    static @Nullable Dialect byStart(String text) {
        int at = 0;
        while (true) {
            at = CfgText.skipSpaces(text, at, text.length());
            if (text.startsWith("/*", at) && text.indexOf("*/", at) >= 0) {
                at = text.indexOf("*/", at) + 2;
            } else if (text.startsWith("//", at) || text.startsWith("#", at)) {
                at = CfgText.endOfLine(text, at);
            } else {
                break;
            }
        }
        if (text.startsWith("<?xml", at)
                || (text.startsWith("<", at) && text.stripTrailing().endsWith(">"))) return XML;
        int next = CfgText.skipSpaces(text, Math.min(at + 1, text.length()), text.length());
        return text.startsWith("{", at) || (text.startsWith("[", at) && text.startsWith("{", next)) ? JSON : null;
    }

    static boolean isQuoted(String raw) {
        return TOML_QUOTED.matcher(raw).matches();
    }

    /** For entries with none of our comments. With no quotes or brackets among them, our edits are valid TOML too. */
    static boolean isToml(Collection<CfgEntry> entries) {
        boolean quoted = false;
        for (CfgEntry entry : entries) {
            if (!TOML_KEY.matcher(entry.name().key()).matches()) return false;
            if (TOML_SCALAR.matcher(entry.raw()).matches()) continue;
            if (!isQuoted(entry.raw())) return false;
            quoted = true;
        }
        return quoted;
    }
}
