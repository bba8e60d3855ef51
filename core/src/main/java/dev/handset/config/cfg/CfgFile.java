package dev.handset.config.cfg;

import dev.handset.io.Flaws;
import dev.handset.io.Name;
import dev.handset.io.NameIndex;
import dev.handset.io.Room;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A parsed {@code .cfg} file. It keeps its text, so that {@link CfgEditor} can change a part and leave the rest. */
public final class CfgFile {
    static final String CREATED_BY = "## Settings file was created by plugin ";
    static final String GUID = "## Plugin GUID: ";

    private static final Pattern LOOSE_HEADER = Pattern.compile("\\[([^\\[\\]=]*+)(?:]\\h*+[#;/].*+)?", Pattern.DOTALL);

    final String text;
    /** For each section, the start of the line after its last entry. */
    final Map<String, Integer> sectionEnds = new HashMap<>();

    /** Where the header names the mod and its version, or -1. */
    int pluginStart = -1;

    private final NameIndex<CfgEntry> entries = new NameIndex<>();
    private final Flaws flaws = new Flaws();
    private @Nullable Dialect dialect;
    private String pluginName = "";
    private String guid = "";
    private boolean hasKeys;
    private boolean hasFacts;
    private int commas;

    private CfgFile(String text) {
        this.text = text;
    }

    /**
     * A line that makes no sense becomes a flaw. {@code path} is only named in errors.
     *
     * @throws dev.handset.host.BadFileException if there are more entries than there is {@link Room} for
     */
    public static CfgFile parse(Path path, String text) {
        CfgFile file = new CfgFile(text);
        file.dialect = Dialect.byStart(text);
        if (file.dialect == null) file.new Reader(path).read();
        if (file.dialect != Dialect.FORGE) return file;
        CfgFile foreign = new CfgFile(text);
        foreign.dialect = Dialect.FORGE;
        return foreign;
    }

    public static CfgFile parse(String text) {
        return parse(Path.of(""), text);
    }

    /**
     * Whether {@code text} is {@code lastGood} broken off in mid-line, and an entry or a part of one is missing. An editor
     * leaves whole lines.
     */
    public static boolean isCutOff(String text, String lastGood) {
        int length = text.length();
        if (length == 0 || length >= lastGood.length() || !lastGood.startsWith(text)) return false;
        int lineEnd = CfgText.endOfLine(lastGood, length - 1);
        if (lineEnd <= length || lineEnd == lastGood.length()) return false;
        int lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        String line = lastGood.substring(lineStart, lineEnd).strip();
        boolean inEntry = !line.startsWith("#")
                && line.contains("=")
                && !lastGood.substring(length, lineEnd).isBlank();
        return inEntry || lastGood.indexOf('=', lineEnd) >= 0;
    }

    /** The other format that it is in, if any. Only with TOML does it have entries. */
    public @Nullable Dialect dialect() {
        return dialect;
    }

    /** Whether any entry's type is named like {@code KeyCode} and {@code KeyboardShortcut}. */
    public boolean hasKeys() {
        return hasKeys;
    }

    /** Its entries and sections, and one more for every ten items of a list, which take as much memory. */
    public int weight() {
        return entries.values().size() + sectionEnds.size() + commas / 10;
    }

    /** Whether storing this value with no type comment could make the file look like TOML. */
    public boolean couldPassForToml(String raw) {
        return !hasFacts && pluginStart < 0 && Dialect.isQuoted(raw);
    }

    /** In file order. Of a repeated key, the last line stands in the first one's place. */
    public Collection<CfgEntry> entries() {
        return entries.values();
    }

    /** With {@code anyCase}, a name in another letter case will do if there is only one. */
    public @Nullable CfgEntry find(Name name, boolean anyCase) {
        return anyCase ? entries.find(name) : entries.get(name);
    }

    public List<Flaws.Flaw> flaws() {
        return flaws.list();
    }

    /** From the file's header, without the version; empty if there is none. */
    public String pluginName() {
        return pluginName;
    }

    /** From the file's header; empty if there is none. */
    public String guid() {
        return guid;
    }

    private final class Reader {
        private final Path path;
        private String section = "";
        private int line;
        private int next;
        /** Where the comments that will belong to the next entry start, or -1. */
        private int block = -1;

        private boolean afterFact;
        private boolean afterGap;

        private boolean anyHeader;
        private boolean blockOpened;
        private boolean blockClosed;

        Reader(Path path) {
            this.path = path;
        }

        void read() {
            for (int at = 0; at < text.length(); at = next) {
                int lineEnd = CfgText.endOfLine(text, at);
                next = CfgText.nextLine(text, lineEnd);
                line++;
                int start = at;
                // Joining files leaves byte-order marks at the starts of lines.
                while (start < lineEnd && (CfgText.isSpace(text.charAt(start)) || text.charAt(start) == 0xFEFF)) {
                    start++;
                }
                int end = CfgText.dropSpaces(text, start, lineEnd);
                if (start == end) {
                    gap();
                } else if (text.charAt(start) == '#') {
                    comment(at, start, end);
                } else if (text.charAt(start) == ';' && !isDeclaredEntry(start, end)) {
                    gap();
                } else if (text.charAt(start) == '[' && text.charAt(end - 1) == ']') {
                    open(text.substring(start + 1, end - 1));
                } else {
                    content(at, start, end, lineEnd);
                }
            }
            if (hasFacts || pluginStart >= 0) return;
            if (blockOpened && blockClosed && !anyHeader) {
                dialect = Dialect.FORGE;
            } else if (Dialect.isToml(entries.values())) {
                dialect = Dialect.TOML;
            }
        }

        /** A mod may begin a key with a semicolon. Its line is then the only one under its type. */
        private boolean isDeclaredEntry(int start, int end) {
            if (!afterFact || afterGap || !text.substring(start, end).contains("=")) return false;
            int nextEnd = CfgText.endOfLine(text, next);
            return CfgText.skipSpaces(text, next, nextEnd) == nextEnd;
        }

        /** A stray blank line does not part an entry from its type; other comments above one are not the entry's. */
        private void gap() {
            if (!afterFact) block = -1;
            afterGap = true;
        }

        private void comment(int lineStart, int start, int end) {
            if (entries.values().isEmpty() && header(start, end)) return;
            int body = CfgText.skipSpaces(text, start + 1, end);
            afterFact = Comments.isFact(text, body);
            hasFacts |= afterFact;
            if (afterFact && Comments.starts(text, body, Comments.TYPE)) {
                hasKeys |= Comments.starts(text, CfgText.skipSpaces(text, body + Comments.TYPE.length(), end), "Key");
            }
            boolean opensBlock = !afterFact || Comments.starts(text, body, Comments.TYPE);
            if (block < 0 || (afterGap && opensBlock)) block = lineStart;
            afterGap = false;
        }

        private boolean header(int start, int end) {
            boolean created = text.startsWith(CREATED_BY, start);
            if (!created && !text.startsWith(GUID, start)) return false;
            int from = Math.min(end, start + (created ? CREATED_BY : GUID).length());
            String rest = TextFile.readable(text.substring(from, end)).strip();
            if (created) pluginStart = from;
            if (created) pluginName = rest.replaceFirst(" v\\d\\S*$", "");
            else guid = rest;
            return true;
        }

        private void open(String name) {
            section = TextFile.readable(CfgText.trim(name));
            anyHeader = true;
            endBlock();
        }

        private void endBlock() {
            sectionEnds.put(section, next);
            Room.check(path, weight());
            block = -1;
            afterFact = false;
        }

        private void content(int lineStart, int start, int end, int lineEnd) {
            Matcher header =
                    text.charAt(start) == '[' ? LOOSE_HEADER.matcher(text).region(start, end) : null;
            int equals = start;
            while (equals < end && text.charAt(equals) != '=') equals++;
            if (header != null && header.matches()) {
                // Skipping it would put every later key in the wrong section.
                open(header.group(1));
                flaws.add(line, Phrase.english("cfg.badHeader", section));
            } else if (equals < end) {
                entry(lineStart, start, equals, end, lineEnd);
            } else {
                blockOpened |= text.charAt(end - 1) == '{';
                blockClosed |= text.charAt(start) == '}';
                if (!text.startsWith("//", start)) {
                    flaws.add(line, Phrase.english("cfg.badLine"));
                }
                gap();
            }
        }

        private void entry(int lineStart, int start, int equals, int end, int lineEnd) {
            Name name = new Name(
                    section, TextFile.readable(text.substring(start, CfgText.dropSpaces(text, start, equals))));
            int valueStart = CfgText.skipSpaces(text, equals + 1, lineEnd);
            CfgEntry entry = new CfgEntry(
                    text, name, line, block < 0 ? lineStart : block, lineStart, valueStart, Math.max(valueStart, end));
            CfgEntry earlier = entries.get(name);
            if (earlier != null) {
                flaws.add(earlier.line(), Phrase.english("cfg.setAgain", name.key(), line));
                if (block < 0) entry = entry.describedAs(earlier);
            }
            entries.put(name, entry);
            for (int at = valueStart; at < end; at++) {
                if (text.charAt(at) == ',') commas++;
            }
            endBlock();
        }
    }
}
