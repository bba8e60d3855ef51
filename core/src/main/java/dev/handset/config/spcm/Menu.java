package dev.handset.config.spcm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.handset.config.spcm.Description.Category;
import dev.handset.config.spcm.Description.Setting;
import dev.handset.config.spcm.SpcmFile.Value;
import dev.handset.io.Flaws;
import dev.handset.io.Name;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What SPCM's visibility rules show of a settings file, given its description or none. */
public final class Menu {
    /**
     * One row. An action has no {@code type}.
     *
     * @param typeText in SPCM's grammar
     */
    public record Row(
            Name name,
            List<String> path,
            String label,
            String description,
            String typeText,
            @Nullable SpcmType<?> type,
            @Nullable String defaultText) {}

    private final SpcmFile file;
    private final Map<Integer, String> formTypes;
    private final Map<Name, Row> rows = new LinkedHashMap<>();
    private final Map<String, SpcmType<?>> types = new HashMap<>();
    private final Map<String, List<Value>> nested = new HashMap<>();
    private final Flaws flaws = new Flaws();

    public Menu(SpcmFile file, @Nullable Description description, Map<Integer, String> formTypes) {
        this.file = file;
        this.formTypes = formTypes;
        if (description == null) {
            for (Value value : file.values()) infer(value, List.of());
            return;
        }
        for (Value value : file.values()) {
            String section = value.name().section();
            if (!section.isEmpty()) {
                nested.computeIfAbsent(section.split("/", 2)[0], top -> new ArrayList<>())
                        .add(value);
            }
        }
        for (Category category : description.categories()) {
            List<String> path = List.of(category.title());
            for (Setting setting : category.settings()) {
                try {
                    describe(setting, path);
                } catch (IllegalArgumentException badType) {
                    flaws.add(setting.line(), setting.key() + ": " + badType.getMessage());
                }
            }
        }
    }

    public Collection<Row> rows() {
        return Collections.unmodifiableCollection(rows.values());
    }

    public @Nullable Row row(Name name) {
        return rows.get(name);
    }

    /** Mistakes in the description, by its lines. */
    public List<Flaws.Flaw> flaws() {
        return flaws.list();
    }

    private void describe(Setting setting, List<String> path) {
        JsonNode about = setting.about();
        String key = setting.key();
        String label = about.path("name").asText("");
        String text = about.path("desc").asText("");
        String typeText = about.path("type").asText("");
        if (typeText.startsWith("action:")) {
            if (typeText.lastIndexOf(',') < 0) throw new IllegalArgumentException(Phrase.english("spcm.badAction"));
            Name name = new Name("", key);
            rows.put(name, new Row(name, path, label.isEmpty() ? key : label, text, typeText, null, null));
            return;
        }
        Value value = file.find(new Name("", key));
        int slash = key.lastIndexOf('/');
        if (value == null && slash > 0) value = file.find(new Name(key.substring(0, slash), key.substring(slash + 1)));
        if (value == null) {
            for (Value inner : nested.getOrDefault(key, List.of())) {
                if (!rows.containsKey(inner.name())) infer(inner, path);
            }
            return;
        }
        if (typeText.isEmpty()) typeText = SpcmType.infer(value.node());
        if (typeText == null) return;
        SpcmType<?> type = type(typeText);
        String defaultText = null;
        try {
            if (about.hasNonNull("default")) defaultText = type.toText(about.get("default"));
        } catch (BadValueException badDefault) {
            flaws.add(setting.line(), Phrase.english("spcm.badDefault", key, String.valueOf(badDefault.getMessage())));
        }
        rows.put(
                value.name(),
                new Row(
                        value.name(),
                        path,
                        label.isEmpty() ? value.name().key() : label,
                        text,
                        typeText,
                        type,
                        defaultText));
    }

    private void infer(Value value, List<String> parent) {
        String typeText = SpcmType.infer(value.node());
        if (typeText == null) return;
        Name name = value.name();
        List<String> path = new ArrayList<>(parent);
        if (!name.section().isEmpty()) path.addAll(List.of(name.section().split("/", -1)));
        rows.put(name, new Row(name, List.copyOf(path), name.key(), "", typeText, type(typeText), null));
    }

    private SpcmType<?> type(String text) {
        return types.computeIfAbsent(text, any -> SpcmType.parse(text, formTypes));
    }
}
