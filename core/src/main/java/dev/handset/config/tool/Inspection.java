package dev.handset.config.tool;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.handset.config.cfg.CfgEntry;
import dev.handset.config.cfg.CfgFile;
import dev.handset.config.cfg.CfgText;
import dev.handset.config.cfg.CfgTypes;
import dev.handset.config.cfg.Comments;
import dev.handset.config.model.Fault;
import dev.handset.config.model.Reading;
import dev.handset.config.overrides.OverridesFile;
import dev.handset.config.spcm.Description;
import dev.handset.config.spcm.Menu;
import dev.handset.config.spcm.Schema;
import dev.handset.config.spcm.SpcmFile;
import dev.handset.config.spcm.SpcmType;
import dev.handset.host.BadFileException;
import dev.handset.io.Flaws;
import dev.handset.io.Name;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The report of {@link Tool#inspect}: one JSON object a line. */
final class Inspection {
    private final Path file;
    private final Consumer<? super Fault> others;
    private final StringBuilder out = new StringBuilder();

    Inspection(Path file, Consumer<? super Fault> others) {
        this.file = file;
        this.others = others;
    }

    /** What the description says, else what the value suggests. */
    static @Nullable String typeText(Menu menu, SpcmFile.Value stored) {
        Menu.Row row = menu.row(stored.name());
        return row != null && row.type() != null ? row.typeText() : Schema.infer(stored.node());
    }

    String json() {
        return out.isEmpty() ? "[]\n" : "[\n" + out + "\n]\n";
    }

    void cfg(CfgFile cfg) {
        List<Flaws.Flaw> flaws = cfg.flaws();
        if (cfg.entries().isEmpty() && !flaws.isEmpty()) {
            throw new BadFileException(
                    file,
                    flaws.get(0).line(),
                    "not a .cfg file: " + flaws.get(0).message());
        }
        report(file, flaws);
        CfgTypes types = new CfgTypes();
        for (CfgEntry entry : cfg.entries()) {
            ObjectNode node = node(entry.name(), entry.raw());
            Comments comments = entry.comments();
            ValueType<?> type = types.declared(comments);
            if (type != null) {
                String text = CfgText.unescape(entry.raw());
                node.put("type", comments.type());
                if (!putValue(node, type, text)
                        && comments.type().matches("String|S?Byte|U?Int\\d+|Single|Double|Decimal")) {
                    putValue(node, CfgTypes.unconstrained(comments), text);
                }
                complain(node, entry.line(), Reading.of(type, text).complaint());
            }
            add(node);
        }
    }

    void spcm(SpcmFile settings) {
        Path described = Description.locate(file);
        Description description = null;
        try {
            if (described != null) description = Description.read(described);
        } catch (BadFileException failure) {
            others.accept(Fault.of(failure));
        }
        Menu menu = new Menu(settings, description, Map.of());
        if (description != null) report(description.file(), menu.flaws());
        for (SpcmFile.Value stored : settings.values()) {
            ObjectNode node = node(stored.name(), settings.raw(stored));
            String typeText = typeText(menu, stored);
            if (typeText != null) {
                SpcmType<?> type = SpcmType.parse(typeText, Map.of());
                node.put("type", typeText);
                try {
                    String text = type.toText(stored.node());
                    node.putRawValue("value", new RawValue(type.toJson(text)));
                    complain(node, stored.line(), Reading.of(type.type(), text).complaint());
                } catch (BadValueException refused) {
                    complain(node, stored.line(), refused.getMessage());
                }
            }
            add(node);
        }
    }

    void overrides(OverridesFile overrides) {
        report(file, overrides.flaws());
        for (OverridesFile.Line line : overrides.lines()) {
            add(JsonNodeFactory.instance
                    .objectNode()
                    .put("mod", line.guid())
                    .<ObjectNode>setAll(node(line.name(), line.value()))
                    .put("line", line.number()));
        }
    }

    private static <T> boolean putValue(ObjectNode node, ValueType<T> type, String text) {
        try {
            T value = type.parse(text);
            if (value instanceof Boolean on) {
                node.put("value", on);
            } else if (value instanceof Number) {
                node.putRawValue("value", new RawValue(type.format(value)));
            } else {
                node.put("value", type.format(value));
            }
            return true;
        } catch (BadValueException reportedAsItsProblem) {
            return false;
        }
    }

    private static void complain(ObjectNode node, int line, @Nullable String complaint) {
        if (complaint != null) node.put("problem", Phrase.english("file.atLine", line, complaint));
    }

    private static ObjectNode node(Name name, String raw) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("section", name.section())
                .put("key", name.key())
                .put("raw", raw);
    }

    private void add(ObjectNode node) {
        out.append(out.isEmpty() ? "  " : ",\n  ").append(node);
    }

    private void report(Path where, List<Flaws.Flaw> flaws) {
        flaws.forEach(flaw -> others.accept(new Fault(where, flaw.line(), flaw.message())));
    }
}
