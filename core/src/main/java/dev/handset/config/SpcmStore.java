package dev.handset.config;

import dev.handset.config.spcm.Description;
import dev.handset.config.spcm.Menu;
import dev.handset.config.spcm.SpcmFile;
import dev.handset.config.spcm.SpcmType;
import dev.handset.host.BadFileException;
import dev.handset.io.FileNames;
import dev.handset.io.Json;
import dev.handset.io.LiveFile;
import dev.handset.io.Name;
import dev.handset.value.BadValueException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Entries in an SPCM settings file, shown as its description says. */
final class SpcmStore extends Store implements LiveFile.Format<SpcmFile, SpcmStore.Edit> {
    /** A new value, as its type's text and as JSON. */
    record Edit(Name name, String text, String json) {}

    /** All that an item is made from. */
    private record Origin(
            String label,
            String description,
            String type,
            @Nullable String defaultText,
            Map<Integer, String> formTypes) {}

    private final LiveFile<SpcmFile, Edit> live;
    private volatile @Nullable Description description;
    private volatile @Nullable Problem badDescription;
    private Menu menu;

    SpcmStore(Config config, Path file) {
        super(config);
        live = new LiveFile<>(config.settings.files, file, this);
        menu = new Menu(live.document(), null, Map.of());
    }

    @Override
    LiveFile<?, ?> live() {
        return live;
    }

    @Override
    void load() {
        super.load();
        readDescription();
    }

    @Override
    boolean reread() {
        boolean described = readDescription();
        return super.reread() || described;
    }

    @Override
    boolean dependsOn(Path file) {
        return super.dependsOn(file) || FileNames.of(file).equals(Description.fileName(live.file()));
    }

    @Override
    @Nullable
    String read(Entry<?> entry) {
        Edit edit = live.pending(entry.name);
        if (edit != null) return edit.text();
        SpcmFile.Value stored = live.document().find(entry.name);
        return stored == null ? null : type(entry).toText(stored.node());
    }

    @Override
    void write(Entry<?> entry, String text) {
        Edit edit = new Edit(entry.name, text, type(entry).toJson(text));
        live.edit(entry.name, earlier -> edit);
    }

    @Override
    int line(Entry<?> entry) {
        SpcmFile.Value stored = live.document().find(entry.name);
        return stored == null ? 0 : stored.line();
    }

    @Override
    String title() {
        Description known = description;
        return known == null ? "" : known.title();
    }

    @Override
    List<Problem> problems() {
        List<Problem> problems = super.problems();
        Problem bad = badDescription;
        Description known = description;
        if (bad != null) problems.add(bad);
        if (known != null) addAll(problems, known.file(), menu.flaws());
        return problems;
    }

    @Override
    List<Layout.Row> rows(Function<Name, @Nullable Item> known) {
        Map<Integer, String> formTypes = config.settings.formTypes;
        SpcmFile file = live.document();
        menu = new Menu(file, description, formTypes);
        List<Layout.Row> rows = new ArrayList<>();
        for (Menu.Row row : menu.rows()) {
            Origin origin = new Origin(row.label(), row.description(), row.typeText(), row.defaultText(), formTypes);
            Item item = known.apply(row.name());
            if (item == null || !origin.equals(item.origin)) item = item(row, file);
            item.origin = origin;
            rows.add(new Layout.Row(row.path(), item.label(row.label()).describe(row.description())));
        }
        return rows;
    }

    @Override
    public SpcmFile parse(String text) {
        // The empty text is parsed while the live file is being made, and names no file.
        return SpcmFile.parse(text.isEmpty() ? Path.of("") : live.file(), text);
    }

    @Override
    public boolean isCutOff(String text, String lastGood) {
        try {
            parse(text);
            return false;
        } catch (BadFileException failure) {
            return Json.isCutOff(failure);
        }
    }

    @Override
    public String edit(SpcmFile file, List<Edit> edits) {
        Map<Name, String> json = new HashMap<>();
        edits.forEach(edit -> json.put(edit.name(), edit.json()));
        return file.with(json);
    }

    private Item item(Menu.Row row, SpcmFile file) {
        SpcmType<?> type = row.type();
        if (type == null) {
            int comma = row.typeText().lastIndexOf(',');
            return new Action(
                            config,
                            row.name(),
                            row.typeText().substring(comma + 1).strip())
                    .buttonLabel(
                            row.typeText().substring("action:".length(), comma).strip());
        }
        String stored;
        try {
            stored = type.toText(Objects.requireNonNull(file.find(row.name())).node());
        } catch (BadValueException reportedByTheEntry) {
            stored = null;
        }
        return Objects.requireNonNull(
                entry(row.name(), type.type(), row.defaultText(), stored), "every SPCM type has a value");
    }

    private SpcmType<?> type(Entry<?> entry) {
        return Objects.requireNonNull(
                Objects.requireNonNull(menu.row(entry.name)).type());
    }

    private boolean readDescription() {
        Description before = description;
        Problem badBefore = badDescription;
        Path file = Description.locate(live.file());
        try {
            description = file == null ? null : Description.read(file);
            badDescription = null;
        } catch (BadFileException failure) {
            description = null;
            badDescription = Problem.of(failure);
        }
        return !Objects.equals(before, description) || !Objects.equals(badBefore, badDescription);
    }
}
