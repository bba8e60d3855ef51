package dev.handset.config.files;

import dev.handset.config.cfg.CfgEntry;
import dev.handset.config.cfg.CfgFile;
import dev.handset.config.cfg.CfgText;
import dev.handset.config.cfg.CfgTypes;
import dev.handset.config.cfg.Comments;
import dev.handset.config.cfg.Dialect;
import dev.handset.config.model.Declaration;
import dev.handset.config.model.Fault;
import dev.handset.config.model.Reading;
import dev.handset.config.model.Row;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Setting.Standing;
import dev.handset.config.model.Sheet;
import dev.handset.config.model.Stored;
import dev.handset.config.model.Wording;
import dev.handset.io.LiveFile;
import dev.handset.io.Name;
import dev.handset.io.Room;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Settings in a {@code .cfg} file. */
final class CfgStore extends FileStore implements LiveFile.Format<CfgFile, CfgEdit> {
    /** A revision of the live file, which an entry that is removed or put back also outdates. */
    private record Revision(Object ofFile) {}

    private final Path file;
    private final LiveFile<CfgFile, CfgEdit> live;
    private volatile Revision revision = new Revision(this);

    CfgStore(Sheet sheet, LiveFile.Context context, Room room, Path file, Consumer<Sheet> changedOutside) {
        super(sheet, room, changedOutside);
        this.file = file;
        live = new LiveFile<>(context, file, this);
    }

    @Override
    LiveFile<?, ?> live() {
        return live;
    }

    @Override
    public Object revision() {
        Revision known = revision;
        Object ofFile = live.revision();
        if (known.ofFile() != ofFile) revision = known = new Revision(ofFile);
        return known;
    }

    @Override
    public String title() {
        return live.document().pluginName();
    }

    @Override
    public String guid() {
        return live.document().guid();
    }

    @Override
    public boolean mayDescribeKeys() {
        return live.document().hasKeys();
    }

    @Override
    public @Nullable Stored stored(Name name, boolean anyCase) {
        CfgEdit edit = live.pending(name);
        if (edit != null && edit.removes()) return null;
        String raw = edit == null ? null : edit.raw();
        if (raw == null) {
            CfgEntry entry = live.document().find(name, anyCase);
            if (entry == null) return null;
            raw = entry.exactRaw();
        }
        return Stored.of(raw, CfgText.text(raw));
    }

    @Override
    public Stored toStored(Name name, String text) {
        Stored old = stored(name, true);
        return Stored.of(CfgText.escapeLike(text, old == null ? "" : old.raw()), text);
    }

    @Override
    public String readsBackAs(String text) {
        return CfgText.unescape(CfgText.escape(text));
    }

    @Override
    public void checkName(Name name) {
        CfgText.checkName(name);
    }

    @Override
    public Name intern(Name name) {
        CfgEntry entry = live.document().find(name, false);
        return entry == null ? name : entry.name();
    }

    @Override
    public Standing standing(Name name, boolean anyCase) {
        Stored stored = stored(name, anyCase);
        if (stored == null) return Standing.ABSENT;
        CfgEdit edit = live.pending(name);
        CfgEntry entry = live.document().find(name, anyCase);
        Comments comments =
                edit != null && edit.comments() != null ? edit.comments() : entry == null ? null : entry.comments();
        return comments == null ? Standing.UNTOLD : Marks.standing(comments, stored.text());
    }

    @Override
    public void write(Setting<?> setting, Stored value) {
        boolean declared = sheet.isBound() && sheet.exact(setting.name) == setting;
        Comments comments = declared && setting.origin instanceof Comments known ? known : null;
        live.edit(
                setting.name,
                earlier -> CfgEdit.set(setting.name, setting.anyCase, value.raw(), comments)
                        .after(earlier));
    }

    @Override
    public void declare(Setting<?> setting) {
        Comments comments = Marks.comments(setting);
        setting.origin = comments;
        if (dialect() != null) return;
        live.edit(
                setting.name,
                earlier -> CfgEdit.set(setting.name, setting.anyCase, null, comments)
                        .after(earlier));
    }

    @Override
    public @Nullable Stored remove(Name name) {
        Stored stored = stored(name, false);
        if (stored == null) return null;
        CfgEdit edit = live.pending(name);
        CfgEntry entry = live.document().find(name, false);
        String lines = edit != null && !edit.lines().isEmpty() ? edit.lines() : entry == null ? "" : entry.head();
        live.edit(name, earlier -> CfgEdit.removal(name));
        revision = new Revision(this);
        return new Stored(stored.raw(), stored.text(), null, lines);
    }

    @Override
    public void put(Name name, Stored value) {
        live.edit(name, earlier -> new CfgEdit(name, true, value.raw(), null, value.lines(), false).after(earlier));
        revision = new Revision(this);
    }

    @Override
    public int line(Setting<?> setting) {
        CfgEntry entry = live.document().find(setting.name, setting.anyCase);
        return entry == null ? 0 : entry.line();
    }

    @Override
    public List<Fault> faults() {
        List<Fault> faults = super.faults();
        Dialect dialect = dialect();
        if (dialect != null) {
            faults.add(new Fault(file, 0, dialect.refusal()));
        } else {
            faults.addAll(Fault.of(file, live.document().flaws()));
        }
        return faults;
    }

    @Override
    public List<Placed> rows(Function<Name, @Nullable Row> known) {
        if (dialect() != null) return List.of();
        CfgTypes types = new CfgTypes();
        Map<String, List<String>> paths = new HashMap<>();
        List<Placed> rows = new ArrayList<>();
        for (CfgEntry entry : live.document().entries()) {
            List<String> path =
                    paths.computeIfAbsent(entry.name().section(), name -> name.isEmpty() ? List.of() : List.of(name));
            rows.add(new Placed(path, describe(entry, types, known.apply(entry.name()))));
        }
        return rows;
    }

    @Override
    public List<Setting<?>> unbound(Function<Name, @Nullable Row> known) {
        CfgFile document = live.document();
        CfgTypes types = new CfgTypes();
        List<Setting<?>> found = new ArrayList<>();
        for (CfgEntry entry : document.entries()) {
            Setting<?> binder = sheet.find(entry.name());
            boolean isBound = binder != null && document.find(binder.name, binder.anyCase) == entry;
            if (isBound || stored(entry.name(), false) == null) continue;
            Setting<?> leftover = describe(entry, types, known.apply(entry.name()));
            leftover.anyCase = false;
            found.add(leftover);
        }
        return List.copyOf(found);
    }

    @Override
    public CfgFile parse(String text) {
        CfgFile parsed = CfgFile.parse(file, text);
        room.claim(file, parsed.weight());
        return parsed;
    }

    @Override
    public boolean isCutOff(String text, String lastGood) {
        return CfgFile.isCutOff(text, lastGood);
    }

    @Override
    public String edit(CfgFile document, List<CfgEdit> edits) {
        return CfgEdit.apply(sheet, document, edits);
    }

    /** What keeps the file from being ours. */
    private @Nullable Dialect dialect() {
        Dialect dialect = live.document().dialect();
        return dialect == Dialect.TOML && sheet.isBound() ? null : dialect;
    }

    private Setting<?> describe(CfgEntry entry, CfgTypes types, @Nullable Row known) {
        Comments comments = entry.comments();
        String text = CfgText.unescape(entry.raw());
        String description = entry.description(comments);
        if (known instanceof Setting<?> setting
                && comments.equals(setting.origin)
                && description.equals(setting.wording().comment())
                && (!comments.type().isEmpty()
                        || Reading.of(setting.declaration().type(), text).value() != null)) {
            return setting;
        }
        ValueType<?> declared = types.declared(comments);
        ValueType<?> type = declared != null ? declared : CfgTypes.infer(text);
        String defaultRaw = comments.defaultRaw();
        Wording wording = Marks.apply(comments, Wording.of(entry.name()).withDescription(description));
        Setting<?> setting =
                setting(entry.name(), wording, type, defaultRaw == null ? null : CfgText.unescape(defaultRaw), text);
        if (setting == null) setting = new Setting<>(sheet, entry.name(), Declaration.of(wording, Types.text(), text));
        setting.origin = comments;
        Marks.addFormers(comments, setting);
        return setting;
    }
}
