package dev.handset.config.files;

import dev.handset.config.model.Button;
import dev.handset.config.model.Fault;
import dev.handset.config.model.Row;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Sheet;
import dev.handset.config.model.Stored;
import dev.handset.config.model.Wording;
import dev.handset.config.spcm.Description;
import dev.handset.config.spcm.Menu;
import dev.handset.config.spcm.SpcmFile;
import dev.handset.config.spcm.SpcmType;
import dev.handset.host.BadFileException;
import dev.handset.io.Disk;
import dev.handset.io.Json;
import dev.handset.io.LiveFile;
import dev.handset.io.Name;
import dev.handset.io.Room;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settings in an SPCM settings file, shown as its description says. */
final class SpcmStore extends FileStore implements LiveFile.Format<SpcmFile, SpcmStore.Edit> {
    record Edit(Name name, Stored value) {}

    /** All that a row is made from. */
    private record Origin(
            String label,
            String description,
            String type,
            @Nullable String defaultText,
            Map<Integer, String> formTypes) {}

    private final Path file;
    private final Disk disk;
    private final Supplier<Map<Integer, String>> formTypes;
    private final LiveFile<SpcmFile, Edit> live;
    private volatile @Nullable Description description;
    private volatile @Nullable Fault badDescription;
    private volatile Menu menu;

    SpcmStore(
            Sheet sheet,
            LiveFile.Context context,
            Room room,
            Path file,
            Consumer<Sheet> changedOutside,
            Supplier<Map<Integer, String>> formTypes) {
        super(sheet, room, changedOutside);
        this.file = file;
        this.formTypes = formTypes;
        disk = context.disk();
        live = new LiveFile<>(context, file, this);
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
    public String title() {
        Description known = description;
        return known == null ? "" : known.title();
    }

    @Override
    public String guid() {
        return "";
    }

    @Override
    public @Nullable Stored stored(Name name, boolean anyCase) {
        Edit edit = live.pending(name);
        if (edit != null) return edit.value();
        SpcmType<?> type = type(name);
        return type == null ? null : stored(live.document(), name, type);
    }

    @Override
    public Stored toStored(Name name, String text) {
        SpcmType<?> type = type(name);
        if (type == null) throw new BadValueException(Phrase.of("refused.gone", name, sheet.name()));
        return Stored.of(type.toJson(text), text);
    }

    @Override
    public String readsBackAs(String text) {
        return text;
    }

    @Override
    public void write(Setting<?> setting, Stored value) {
        live.edit(setting.name, earlier -> new Edit(setting.name, value));
    }

    @Override
    public int line(Setting<?> setting) {
        SpcmFile.Value stored = live.document().find(setting.name);
        return stored == null ? 0 : stored.line();
    }

    @Override
    public List<Fault> faults() {
        List<Fault> faults = super.faults();
        Fault bad = badDescription;
        Description known = description;
        if (bad != null) faults.add(bad);
        if (known != null) faults.addAll(Fault.of(known.file(), menu.flaws()));
        return faults;
    }

    @Override
    public List<Placed> rows(Function<Name, @Nullable Row> known) {
        Map<Integer, String> named = formTypes.get();
        SpcmFile document = live.document();
        Menu fresh = new Menu(document, description, named);
        menu = fresh;
        List<Placed> rows = new ArrayList<>();
        for (Menu.Row line : fresh.rows()) {
            Origin origin = new Origin(line.label(), line.description(), line.typeText(), line.defaultText(), named);
            Row row = known.apply(line.name());
            if (row == null || !origin.equals(row.origin)) row = row(line, document);
            row.origin = origin;
            rows.add(new Placed(line.path(), row));
        }
        return rows;
    }

    @Override
    public SpcmFile parse(String text) {
        SpcmFile parsed = SpcmFile.parse(file, text);
        room.claim(file, parsed.values().size());
        return parsed;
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
    public String edit(SpcmFile document, List<Edit> edits) {
        Map<Name, String> json = new HashMap<>();
        edits.forEach(edit -> json.put(edit.name(), edit.value().raw()));
        return document.with(json);
    }

    private static @Nullable Stored stored(SpcmFile document, Name name, SpcmType<?> type) {
        SpcmFile.Value value = document.find(name);
        if (value == null) return null;
        try {
            return Stored.of(document.raw(value), type.toText(value.node()));
        } catch (BadValueException refused) {
            return new Stored(document.raw(value), "", refused.getMessage(), "");
        }
    }

    private Row row(Menu.Row line, SpcmFile document) {
        Wording wording = Wording.of(line.name()).withLabel(line.label()).withDescription(line.description());
        SpcmType<?> type = line.type();
        if (type == null) {
            String action = line.typeText();
            int comma = action.lastIndexOf(',');
            String caption = action.substring("action:".length(), comma).strip();
            return new Button(
                    sheet,
                    line.name(),
                    wording,
                    caption,
                    action.substring(comma + 1).strip());
        }
        Stored stored = stored(document, line.name(), type);
        String text = stored == null || stored.refusal() != null ? null : stored.text();
        return Objects.requireNonNull(
                setting(line.name(), wording, type.type(), line.defaultText(), text), "every SPCM type has a value");
    }

    private @Nullable SpcmType<?> type(Name name) {
        Menu.Row line = menu.row(name);
        return line == null ? null : line.type();
    }

    private boolean readDescription() {
        Description before = description;
        Fault badBefore = badDescription;
        Path found = Description.locate(file);
        boolean readable = false;
        try {
            byte[] bytes = found == null ? null : disk.read(found);
            // One that is held keeps its last content. One that is broken has none.
            readable = true;
            description = found == null || bytes == null ? null : Description.parse(found, TextFile.decode(bytes));
            badDescription = null;
        } catch (BadFileException failure) {
            if (readable) description = null;
            badDescription = Fault.of(failure);
        }
        return !Objects.equals(before, description) || !Objects.equals(badBefore, badDescription);
    }
}
