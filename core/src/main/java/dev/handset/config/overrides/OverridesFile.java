package dev.handset.config.overrides;

import dev.handset.host.BadFileException;
import dev.handset.io.Flaws;
import dev.handset.io.Name;
import dev.handset.io.NameIndex;
import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A parsed {@code ConfigOverrides} file. It keeps its text, so that {@link OverridesEditor} can change a part. */
public final class OverridesFile {
    /** One {@code Entry} element. */
    public record Line(String guid, Name name, String value, Element element) {
        public int number() {
            return element.line;
        }
    }

    final String text;
    /** The root, a mod, or a section, by the names that lead to it; the last of each. */
    final Map<List<String>, Element> containers = new HashMap<>();

    private final List<Line> lines = new ArrayList<>();
    private final Map<String, NameIndex<Line>> byMod = new TreeMap<>(NameMatch.ORDER);
    final Flaws flaws = new Flaws();

    private OverridesFile(String text) {
        this.text = text;
    }

    /**
     * The empty text is a file with no overrides.
     *
     * @throws BadFileException if the XML is malformed, or has a DTD or another root
     */
    public static OverridesFile parse(Path file, String text) {
        OverridesFile parsed = new OverridesFile(text);
        if (text.isEmpty()) return parsed;
        try {
            new XmlReader(file, parsed).read();
        } catch (NoClassDefFoundError trimmed) {
            throw new BadFileException(file, 0, Phrase.english("overrides.noXmlModule"), trimmed);
        }
        return parsed;
    }

    /** In file order, repeats included. */
    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** The last line for that setting. The GUID can be in any letter case, and so can the name with {@code anyCase}. */
    public @Nullable Line find(String guid, Name name, boolean anyCase) {
        NameIndex<Line> mod = byMod.get(guid);
        return mod == null ? null : anyCase ? mod.find(name) : mod.get(name);
    }

    /** The last line under any of a mod's GUIDs. */
    @Nullable
    Line find(List<String> guids, Name name, boolean anyCase) {
        Line last = null;
        for (int i = 0; i < guids.size(); i++) {
            Line line = find(guids.get(i), name, anyCase);
            if (line != null && (last == null || line.number() > last.number())) last = line;
        }
        return last;
    }

    public List<Flaws.Flaw> flaws() {
        return flaws.list();
    }

    void add(Line line) {
        lines.add(line);
        byMod.computeIfAbsent(line.guid(), guid -> new NameIndex<>()).put(line.name(), line);
    }
}
