package dev.handset.config.profiles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.handset.host.BadFileException;
import dev.handset.io.Json;
import dev.handset.io.Name;
import dev.handset.io.NameIndex;
import dev.handset.language.Phrase;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** For each mod, the stored text that differs from its defaults. A mod that is not named is not the profile's business. */
public record Profile(Map<String, NameIndex<Value>> mods) {
    private static final String MODS = "mods";
    private static final String AS_STORED = "asStored";

    /** @param asStored it was in the player's file though its mod would not take it then, and goes back as it was */
    public record Value(Name name, String text, boolean asStored) {}

    /** Throws {@link BadFileException}. */
    public static Profile parse(Path file, String text) {
        JsonNode root = Json.parse(file, text);
        Map<String, NameIndex<Value>> mods = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> mod : members(file, "\"mods\"", root.path(MODS))) {
            NameIndex<Value> values = new NameIndex<>();
            for (Map.Entry<String, JsonNode> section : members(file, mod.getKey(), mod.getValue())) {
                JsonNode marked = root.path(AS_STORED).path(mod.getKey()).path(section.getKey());
                for (Map.Entry<String, JsonNode> value : members(file, section.getKey(), section.getValue())) {
                    Name name = new Name(section.getKey(), value.getKey());
                    if (value.getValue().isContainerNode() || value.getValue().isNull()) {
                        throw new BadFileException(file, Phrase.english("profile.badValue", name));
                    }
                    values.put(
                            name,
                            new Value(
                                    name,
                                    value.getValue().asText(),
                                    marked.path(name.key()).asBoolean()));
                }
            }
            mods.put(mod.getKey(), values);
        }
        return new Profile(mods);
    }

    public String toJson() {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        ObjectNode all = root.putObject(MODS);
        mods.forEach((id, values) -> {
            ObjectNode mod = all.putObject(id);
            for (Value value : values.values()) {
                Name name = value.name();
                child(mod, name.section()).put(name.key(), value.text());
                if (value.asStored()) {
                    child(child(child(root, AS_STORED), id), name.section()).put(name.key(), true);
                }
            }
        });
        return Json.write(root);
    }

    private static ObjectNode child(ObjectNode parent, String name) {
        return parent.get(name) instanceof ObjectNode known ? known : parent.putObject(name);
    }

    private static List<Map.Entry<String, JsonNode>> members(Path file, String what, JsonNode node) {
        if (!node.isObject()) throw new BadFileException(file, Phrase.english("profile.notOne", what));
        return Json.members(node);
    }
}
