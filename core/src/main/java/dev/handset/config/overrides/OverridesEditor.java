package dev.handset.config.overrides;

import dev.handset.config.overrides.OverridesFile.Line;
import dev.handset.io.Name;
import dev.handset.io.Splices;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects changes to an {@link OverridesFile}, and makes them in one pass that leaves every other byte. */
public final class OverridesEditor {
    private static final String BLANK = "<ConfigOverrides>\n</ConfigOverrides>\n";
    private static final Pattern ATTRIBUTE = Pattern.compile("([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Pattern NARROW = Pattern.compile("(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)");

    private final OverridesFile file;
    private final String text;
    private final String eol;
    private final boolean asciiOnly;
    private final Splices splices;
    private final Map<String, Map<String, List<String>>> added = new LinkedHashMap<>();

    public OverridesEditor(OverridesFile original) {
        file = original.text.isEmpty() ? OverridesFile.parse(Path.of(""), BLANK) : original;
        text = file.text;
        eol = Splices.lineEnd(text);
        asciiOnly = NARROW.matcher(text).lookingAt();
        splices = new Splices(text);
    }

    /** Refuses the characters that XML has no way to hold. */
    public static void check(String value) {
        if (value.chars().anyMatch(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE)) {
            throw new BadValueException(Phrase.of("refused.controls"));
        }
    }

    public void set(Line line, String value) {
        Matcher attribute = ATTRIBUTE.matcher(text).region(line.element().start, line.element().opened);
        while (attribute.find()) {
            if (!attribute.group(1).replaceFirst(".*:", "").equalsIgnoreCase("Value")) continue;
            splices.replace(attribute.start(2), attribute.end(2), quote(value));
            return;
        }
    }

    public void remove(Line line) {
        int start = indentStart(line.element().start);
        int end = line.element().end;
        boolean alone = isLineStart(start) && text.startsWith(eol, end);
        splices.replace(alone ? start : line.element().start, alone ? end + eol.length() : end, "");
    }

    public void add(String guid, Name name, String value) {
        added.computeIfAbsent(guid, any -> new LinkedHashMap<>())
                .computeIfAbsent(name.section(), any -> new ArrayList<>())
                .add("      <Entry Key=" + quote(name.key()) + " Value=" + quote(value) + " />" + eol);
    }

    public String apply() {
        StringBuilder mods = new StringBuilder();
        added.forEach((guid, byName) -> {
            StringBuilder sections = new StringBuilder();
            byName.forEach((section, entries) -> {
                String lines = String.join("", entries);
                if (insert(List.of(guid, section), lines)) return;
                sections.append("    <Section Name=" + quote(section) + ">" + eol + lines + "    </Section>" + eol);
            });
            if (insert(List.of(guid), sections)) return;
            mods.append("  <Mod GUID=" + quote(guid) + ">" + eol + sections + "  </Mod>" + eol);
        });
        insert(List.of(), mods);
        return splices.apply();
    }

    /** Adds lines at the end of a container, if the file has it. */
    private boolean insert(List<String> path, CharSequence lines) {
        Element parent = file.containers.get(path);
        if (parent == null || lines.isEmpty()) return parent != null;
        if (parent.closing < 0) {
            String tag = text.substring(parent.start + 1, parent.opened).split("[\\s/]", 2)[0];
            splices.replace(
                    parent.opened - 2, parent.opened, ">" + eol + lines + "  ".repeat(path.size()) + "</" + tag + ">");
        } else {
            int at = indentStart(parent.closing);
            splices.replace(at, at, isLineStart(at) ? lines : eol + lines);
        }
        return true;
    }

    private int indentStart(int tag) {
        int at = tag;
        while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) at--;
        return at;
    }

    private boolean isLineStart(int at) {
        return at == 0 || text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r';
    }

    private String quote(String value) {
        StringBuilder out = new StringBuilder("\"");
        value.codePoints().forEach(c -> {
            if (c == '&') {
                out.append("&amp;");
            } else if (c == '<') {
                out.append("&lt;");
            } else if (c == '"') {
                out.append("&quot;");
            } else if (c < ' ' || c == 0x85 || c == 0x2028 || (asciiOnly && c > '~')) {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }
}
