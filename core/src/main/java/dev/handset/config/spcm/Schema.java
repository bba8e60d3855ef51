package dev.handset.config.spcm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.handset.config.spcm.SpcmFile.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Generates a description that works unedited: types are inferred, and the present values are the defaults. */
public final class Schema {
    private Schema() {}

    public static JsonNode of(String title, SpcmFile file) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("title", title);
        ObjectNode categories = root.putObject("categories");
        Map<String, ObjectNode> bySection = new HashMap<>();
        for (Value value : file.values()) {
            String type = infer(value.node());
            if (type == null) continue;
            String section = value.name().section();
            String key = value.name().key();
            bySection
                    .computeIfAbsent(section, any -> category(categories, section))
                    .putObject(section.isEmpty() ? key : section + "/" + key)
                    .put("name", words(key))
                    .put("desc", "")
                    .put("type", type)
                    .set("default", value.node());
        }
        if (categories.isEmpty()) category(categories, "");
        return root;
    }

    private static ObjectNode category(ObjectNode categories, String section) {
        String id = "category_" + (section.isEmpty() ? "general" : section.replace('/', '_'));
        return categories
                .putObject(categories.has(id) ? id + "_" + categories.size() : id)
                .put("title", section.isEmpty() ? "General" : words(section.replace("/", " / ")))
                .putObject("settings");
    }

    /** Goes further than SPCM, to arrays of one kind of value and of pairs. Null if there is no telling. */
    public static @Nullable String infer(JsonNode value) {
        if (!value.isArray()) return SpcmType.infer(value);
        List<JsonNode> items = new ArrayList<>();
        value.forEach(items::add);
        if (items.isEmpty()) return "list:string";
        if (items.stream().allMatch(item -> item.isArray() && item.size() == 2)) {
            String keys = common(items.stream().map(pair -> pair.get(0)).toList());
            String values = common(items.stream().map(pair -> pair.get(1)).toList());
            boolean distinct =
                    items.stream().map(pair -> pair.get(0)).distinct().count() == items.size();
            return keys == null || values == null || !distinct ? null : "map:" + keys + "," + values;
        }
        String element = common(items);
        return element == null ? null : "list:" + element;
    }

    private static @Nullable String common(List<JsonNode> items) {
        String first = SpcmType.infer(items.get(0));
        return items.stream().allMatch(item -> Objects.equals(first, SpcmType.infer(item))) ? first : null;
    }

    /** {@code loggingLevel} and {@code logging_level} as {@code Logging level}. */
    private static String words(String key) {
        String spaced = key.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").strip().toLowerCase(Locale.ROOT);
        if (spaced.isEmpty()) return key;
        int first = spaced.offsetByCodePoints(0, 1);
        return spaced.substring(0, first).toUpperCase(Locale.ROOT) + spaced.substring(first);
    }
}
