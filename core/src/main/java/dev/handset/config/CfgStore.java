package dev.handset.config;

import dev.handset.config.cfg.CfgEditor;
import dev.handset.config.cfg.CfgEntry;
import dev.handset.config.cfg.CfgFile;
import dev.handset.config.cfg.CfgText;
import dev.handset.config.cfg.CfgTypes;
import dev.handset.config.cfg.Comments;
import dev.handset.io.LiveFile;
import dev.handset.io.Name;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Entries in a {@code .cfg} file. */
final class CfgStore extends Store implements LiveFile.Format<CfgFile, CfgStore.Edit> {
    /** A new value, a new declaration, or both. Comments are made at the save, when the declaration is complete. */
    record Edit(Entry<?> entry, @Nullable String text, boolean declares) {}

    private final LiveFile<CfgFile, Edit> live;
    /** The entries that this run added to the file, whose comments are ours to rewrite. Disk thread only. */
    private final Set<Name> added = new HashSet<>();

    CfgStore(Config config, Path file) {
        super(config);
        live = new LiveFile<>(config.settings.files, file, this);
    }

    @Override
    LiveFile<?, ?> live() {
        return live;
    }

    @Override
    @Nullable
    String read(Entry<?> entry) {
        Edit edit = live.pending(entry.name);
        if (edit != null && edit.text() != null) return edit.text();
        CfgEntry stored = live.document().find(entry.name, entry.anyCase);
        return stored == null ? null : CfgText.unescape(stored.raw());
    }

    @Override
    void write(Entry<?> entry, String text) {
        live.edit(entry.name, earlier -> new Edit(entry, text, earlier != null && earlier.declares()));
    }

    @Override
    void declare(Entry<?> entry) {
        live.edit(entry.name, earlier -> new Edit(entry, earlier == null ? null : earlier.text(), true));
    }

    @Override
    int line(Entry<?> entry) {
        CfgEntry stored = live.document().find(entry.name, entry.anyCase);
        return stored == null ? 0 : stored.line();
    }

    @Override
    String title() {
        return live.document().pluginName();
    }

    @Override
    String guid() {
        return live.document().guid();
    }

    @Override
    String readsBackAs(String text) {
        return CfgText.unescape(CfgText.escape(text));
    }

    @Override
    List<Problem> problems() {
        List<Problem> problems = super.problems();
        addAll(problems, live.file(), live.document().flaws());
        return problems;
    }

    @Override
    List<Layout.Row> rows(Function<Name, @Nullable Item> known) {
        CfgTypes types = new CfgTypes();
        Map<String, List<String>> paths = new HashMap<>();
        List<Layout.Row> rows = new ArrayList<>();
        for (CfgEntry stored : live.document().entries()) {
            Comments comments = stored.comments();
            String text = CfgText.unescape(stored.raw());
            Item item = known.apply(stored.name());
            boolean fits = item instanceof Entry<?> entry
                    && comments.equals(entry.origin)
                    && (!comments.type().isEmpty()
                            || Resolved.read(entry.type, text).value() != null);
            if (item == null || !fits) item = entry(stored, comments, types.declared(comments), text);
            List<String> path =
                    paths.computeIfAbsent(stored.name().section(), name -> name.isEmpty() ? List.of() : List.of(name));
            rows.add(new Layout.Row(path, item));
        }
        return rows;
    }

    @Override
    public CfgFile parse(String text) {
        return CfgFile.parse(text);
    }

    @Override
    public boolean isCutOff(String text, String lastGood) {
        return CfgFile.isCutOff(text, lastGood);
    }

    @Override
    public String edit(CfgFile file, List<Edit> edits) {
        CfgEditor editor = new CfgEditor(file);
        editor.header(
                config.name() + (config.version.isEmpty() ? "" : " v" + config.version), Folder.stem(config.fileName));
        Map<Name, Edit> all = new LinkedHashMap<>();
        if (config.bound() && !live.exists()) {
            for (Entry<?> entry : config.entries()) {
                if (entry.saved) all.put(entry.name, new Edit(entry, null, true));
            }
        }
        edits.forEach(edit -> all.put(edit.entry().name, edit));
        Set<CfgEntry> touched = new HashSet<>();
        for (Edit edit : all.values()) {
            Entry<?> entry = edit.entry();
            String text = edit.text();
            CfgEntry stored = file.find(entry.name, entry.anyCase);
            if (stored != null && touched.add(stored)) {
                if (text != null) editor.set(stored, CfgText.escape(text));
                if (edit.declares()) updateComments(editor, stored, entry);
            } else if (entry.origin == null) {
                editor.add(entry.name, comments(entry), CfgText.escape(text != null ? text : entry.defaultText()));
                added.add(entry.name);
            }
        }
        return editor.apply();
    }

    /** Comments from before this run are left alone, unless they state another type or other bounds. */
    private void updateComments(CfgEditor editor, CfgEntry stored, Entry<?> entry) {
        Comments present = stored.comments();
        Comments wanted = comments(entry);
        if (present.type().isEmpty()) return;
        boolean otherBounds = !present.constraint().isEmpty()
                && !wanted.constraint().isEmpty()
                && !present.constraint()
                        .replace(',', '.')
                        .equals(wanted.constraint().replace(',', '.'));
        if (added.contains(entry.name) || otherBounds || !present.type().equals(wanted.type())) {
            editor.describe(stored, wanted);
        }
    }

    private Item entry(CfgEntry stored, Comments comments, @Nullable ValueType<?> declared, String text) {
        String defaultRaw = comments.defaultRaw();
        ValueType<?> type = declared != null ? declared : CfgTypes.infer(text);
        Item entry = entry(stored.name(), type, defaultRaw == null ? null : CfgText.unescape(defaultRaw), text);
        if (entry == null) entry = new ValueEntry<>(config, stored.name(), Types.text(), text, true);
        entry.origin = comments;
        return entry.describe(comments.description());
    }

    private static Comments comments(Entry<?> entry) {
        return CfgTypes.comments(entry.description(), entry.type, entry.defaultText());
    }
}
