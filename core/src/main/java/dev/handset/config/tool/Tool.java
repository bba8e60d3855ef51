package dev.handset.config.tool;

import dev.handset.config.cfg.CfgEditor;
import dev.handset.config.cfg.CfgEntry;
import dev.handset.config.cfg.CfgFile;
import dev.handset.config.cfg.CfgText;
import dev.handset.config.cfg.CfgTypes;
import dev.handset.config.cfg.Dialect;
import dev.handset.config.files.ConfigNames;
import dev.handset.config.files.Marks;
import dev.handset.config.model.Editor;
import dev.handset.config.model.Fault;
import dev.handset.config.model.Texts;
import dev.handset.config.overrides.OverridesFile;
import dev.handset.config.spcm.Description;
import dev.handset.config.spcm.Menu;
import dev.handset.config.spcm.Schema;
import dev.handset.config.spcm.SpcmFile;
import dev.handset.config.spcm.SpcmType;
import dev.handset.host.BadFileException;
import dev.handset.io.FileNames;
import dev.handset.io.Json;
import dev.handset.io.Name;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Inspects and edits one file with no game running, for {@code SettingsFile}. */
public final class Tool {
    private Tool() {}

    public static String inspect(Path file, Consumer<? super Fault> others) {
        TextFile source = TextFile.read(file);
        String text = usable(file, source);
        Inspection inspection = new Inspection(file, others);
        if (FileNames.endsWith(file, ".xml")) {
            inspection.overrides(OverridesFile.parse(file, text));
        } else if (FileNames.endsWith(file, ".txt")) {
            inspection.spcm(SpcmFile.parse(file, text));
        } else {
            inspection.cfg(ours(file, text));
        }
        BadFileException doubt = source.doubt(file);
        if (doubt != null) others.accept(Fault.of(doubt));
        return inspection.json();
    }

    public static String set(Path file, String section, String key, String value) {
        if (FileNames.endsWith(file, ".xml")) throw new BadFileException(file, "expected a .cfg or -settings.txt file");
        byte[] bytes = TextFile.readBytes(file);
        TextFile source = TextFile.decode(bytes);
        String text = usable(file, source);
        Name name = new Name(section, key);
        Change change =
                FileNames.endsWith(file, ".txt") ? setSpcm(file, text, name, value) : setCfg(file, text, name, value);
        if (!change.text().equals(text) && !TextFile.replace(file, bytes, source.encodeEdit(file, change.text()))) {
            throw new BadFileException(file, "another program changed it meanwhile");
        }
        return change.value();
    }

    public static String schema(Path file) {
        String text = usable(file, TextFile.read(file));
        if (FileNames.endsWith(file, ".cfg") || FileNames.endsWith(file, ".xml")) {
            throw new BadFileException(file, "expected a -settings.txt file");
        }
        String name = FileNames.of(file);
        return Json.write(
                Schema.of(ConfigNames.isSpcm(name) ? ConfigNames.stem(name) : name, SpcmFile.parse(file, text)));
    }

    private record Change(String text, String value) {}

    private static Change setCfg(Path file, String text, Name name, String value) {
        CfgFile cfg = ours(file, text);
        CfgEntry entry = cfg.find(name, true);
        if (entry == null) throw new BadFileException(file, "no setting " + name);
        ValueType<?> declared = new CfgTypes().declared(entry.comments());
        try {
            if (Marks.needsMod(entry.comments())) throw Editor.needsMod("it");
            ValueType<?> type = declared == null ? Types.text() : declared;
            String stored = checked(type, CfgText.unescape(CfgText.escape(checked(type, value))));
            CfgEditor editor = new CfgEditor(cfg);
            editor.set(entry, CfgText.escape(stored));
            return new Change(editor.apply(), stored);
        } catch (BadValueException refused) {
            throw new BadFileException(file, entry.line(), name.key() + ": " + refused.getMessage(), refused);
        }
    }

    private static Change setSpcm(Path file, String text, Name name, String value) {
        SpcmFile settings = SpcmFile.parse(file, text);
        Path described = Description.locate(file);
        Menu menu = new Menu(settings, described == null ? null : Description.read(described), Map.of());
        SpcmFile.Value stored = settings.find(name);
        for (Menu.Row row : menu.rows()) {
            boolean inCategory = String.join("/", row.path()).equalsIgnoreCase(name.section());
            if (stored == null && inCategory && row.name().key().equalsIgnoreCase(name.key())) {
                stored = settings.find(row.name());
            }
        }
        if (stored == null) throw new BadFileException(file, "no setting " + name);
        String typeText = Inspection.typeText(menu, stored);
        if (typeText == null) throw new BadFileException(file, stored.line(), name.key() + " has no known type");
        try {
            SpcmType<?> type = SpcmType.parse(typeText, Map.of());
            String checked = checked(type.type(), typeText.equals("key") ? SpcmType.keyName(value) : value);
            return new Change(settings.with(Map.of(stored.name(), type.toJson(checked))), checked);
        } catch (BadValueException refused) {
            throw new BadFileException(file, stored.line(), name.key() + ": " + refused.getMessage(), refused);
        }
    }

    private static CfgFile ours(Path file, String text) {
        CfgFile cfg = CfgFile.parse(file, text);
        Dialect dialect = cfg.dialect();
        if (dialect != null) throw new BadFileException(file, dialect.refusal());
        return cfg;
    }

    private static <T> String checked(ValueType<T> type, String text) {
        Texts.check(text);
        return type.format(type.validate(type.parse(text)));
    }

    private static String usable(Path file, TextFile source) {
        String text = source.exactText();
        if (text.isBlank() && (FileNames.endsWith(file, ".txt") || FileNames.endsWith(file, ".xml"))) {
            throw new BadFileException(file, Phrase.english("file.empty"));
        }
        if (text.startsWith("\0")) throw new BadFileException(file, Phrase.english("file.nul"));
        if (text.indexOf('\0') >= 0 && !FileNames.endsWith(file, ".cfg") && !FileNames.endsWith(file, ".txt")) {
            throw new BadFileException(file, "not a text file");
        }
        return text;
    }
}
