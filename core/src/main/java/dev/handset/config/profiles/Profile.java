package dev.handset.config.profiles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.handset.config.model.FurtherKeys;
import dev.handset.host.BadFileException;
import dev.handset.io.Json;
import dev.handset.io.Name;
import dev.handset.io.NameIndex;
import dev.handset.language.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For each mod, the stored text that differs from its defaults. A mod that is not named is not the profile's business.
 *
 * <p>An earlier release knows no scope, and resets whatever a named mod has no value for. So a profile that leaves
 * something alone has Handset's own values outside {@code mods}, and {@link #LEFT_ALONE} for each key.
 *
 * @param further null if it says nothing of further key bindings
 */
public record Profile(
        Map<String, NameIndex<Value>> mods,
        Scope scope,
        @Nullable FurtherKeys further) {
    /** No key has this name, so an earlier release skips the entry. */
    static final String LEFT_ALONE = "<unchanged>";

    private static final String MODS = "mods";
    private static final String AS_STORED = "asStored";
    private static final String OWN = "own";
    private static final String LEAVES = "leaves";
    private static final String LOOK = "look";
    private static final String KEYS = "keys";
    private static final String BINDINGS = "bindings";

    /** @param asStored it was in the player's file though its mod would not take it then, and goes back as it was */
    public record Value(Name name, String text, boolean asStored) {}

    /** Throws {@link BadFileException}. */
    public static Profile parse(Path file, String text) {
        return of(file, Json.parse(file, text));
    }

    static Profile of(Path file, JsonNode root) {
        Map<String, NameIndex<Value>> mods = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> mod : members(file, "\"mods\"", root.path(MODS))) {
            mods.put(mod.getKey(), values(file, root, mod.getKey(), mod.getValue()));
        }
        List<String> left = texts(root.path(LEAVES));
        Scope scope = new Scope(!left.contains(LOOK), !left.contains(KEYS));
        if (!scope.equals(Scope.ALL) && root.has(OWN)) {
            mods.put(Scope.OWN_ID, values(file, root, Scope.OWN_ID, root.path(OWN)));
        }
        boolean binds = scope.keys() && root.path(BINDINGS).isArray();
        return new Profile(mods, scope, binds ? new FurtherKeys(texts(root.path(BINDINGS))) : null);
    }

    public String toJson() {
        return Json.write(toTree(true));
    }

    /** Only what an earlier release may read needs to be {@code guarded} by {@link #LEFT_ALONE}. */
    ObjectNode toTree(boolean guarded) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        ObjectNode all = root.putObject(MODS);
        mods.forEach((id, values) -> {
            boolean apart = id.equals(Scope.OWN_ID) && !scope.equals(Scope.ALL);
            ObjectNode mod = apart ? root.putObject(OWN) : all.putObject(id);
            for (Value value : values.values()) {
                if (!guarded && leavesAlone(value)) continue;
                Name name = value.name();
                child(mod, name.section()).put(name.key(), value.text());
                if (value.asStored()) {
                    child(child(child(root, AS_STORED), id), name.section()).put(name.key(), true);
                }
            }
        });
        if (!scope.equals(Scope.ALL)) {
            ArrayNode left = root.putArray(LEAVES);
            if (!scope.look()) left.add(LOOK);
            if (!scope.keys()) left.add(KEYS);
        }
        if (further != null) further.items().forEach(root.putArray(BINDINGS)::add);
        return root;
    }

    boolean leavesAlone(Value value) {
        return !scope.keys() && value.text().equals(LEFT_ALONE);
    }

    private static NameIndex<Value> values(Path file, JsonNode root, String id, JsonNode mod) {
        NameIndex<Value> values = new NameIndex<>();
        for (Map.Entry<String, JsonNode> section : members(file, id, mod)) {
            JsonNode marked = root.path(AS_STORED).path(id).path(section.getKey());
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
        return values;
    }

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        if (array.isArray()) array.forEach(item -> texts.add(item.asText()));
        return texts;
    }

    private static ObjectNode child(ObjectNode parent, String name) {
        return parent.get(name) instanceof ObjectNode known ? known : parent.putObject(name);
    }

    private static List<Map.Entry<String, JsonNode>> members(Path file, String what, JsonNode node) {
        if (!node.isObject()) throw new BadFileException(file, Phrase.english("profile.notOne", what));
        return Json.members(node);
    }
}
