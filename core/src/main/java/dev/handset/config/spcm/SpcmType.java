package dev.handset.config.spcm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.NumberType;
import dev.handset.value.TextType;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type of SPCM's grammar: the value type that it stands for, and how its values are stored in JSON. */
public final class SpcmType<T> {
    private static final Set<String> WITH_PARAMETERS = Set.of("integerrange", "decimalrange", "values");

    private final ValueType<T> type;
    private final Function<JsonNode, T> read;
    private final Function<T, String> write;

    private SpcmType(ValueType<T> type, Function<JsonNode, T> read, Function<T, String> write) {
        this.type = type;
        this.read = read;
        this.write = write;
    }

    /**
     * Reads any type but {@code action}. With no {@code formTypes}, a formtype is a plain number.
     *
     * @throws IllegalArgumentException with the cause, if the text is not in the grammar
     */
    public static SpcmType<?> parse(String text, Map<Integer, String> formTypes) {
        String[] parts = text.split(":", 2);
        String rest = parts.length == 2 ? parts[1] : "";
        if (parts[0].strip().equals("list")) return list(scalar(rest, formTypes));
        if (!parts[0].strip().equals("map")) return scalar(text, formTypes);
        List<String> pieces = List.of(rest.split(",", -1));
        if (pieces.size() < 2) throw new IllegalArgumentException(Phrase.english("spcm.badMap"));
        // After a key type with parameters, the value type starts at the next colon, or else at the last piece.
        int split = 1;
        while (pieces.get(0).contains(":")
                && split < pieces.size() - 1
                && !pieces.get(split).contains(":")) {
            split++;
        }
        return map(
                scalar(String.join(",", pieces.subList(0, split)), formTypes),
                scalar(String.join(",", pieces.subList(split, pieces.size())), formTypes));
    }

    /** The type that SPCM infers for a value: only numbers, booleans and strings have one. */
    public static @Nullable String infer(JsonNode value) {
        return value.isBoolean() ? "boolean" : value.isNumber() ? "number" : value.isTextual() ? "string" : null;
    }

    /** The name of the key whose scan code this is. Other text, a single digit included, is a name already. */
    public static String keyName(String text) {
        if (!text.matches("\\d{2,9}")) return text;
        return Types.singleKey().format(key(TextNode.valueOf(text)));
    }

    public ValueType<T> type() {
        return type;
    }

    /** A stored value as its type's text, bounds unchecked. Throws {@link BadValueException}. */
    public String toText(JsonNode stored) {
        return type.format(read.apply(stored));
    }

    /** The type's text as JSON on one line. Throws {@link BadValueException}. */
    public String toJson(String text) {
        return write.apply(type.parse(text));
    }

    private static SpcmType<?> scalar(String text, Map<Integer, String> formTypes) {
        String[] parts = text.split(":", 2);
        String name = parts[0].strip();
        if (WITH_PARAMETERS.contains(name) != (parts.length == 2)) throw unknown(text);
        List<String> parameters = Arrays.stream(parts[parts.length - 1].split(",", -1))
                .map(String::strip)
                .toList();
        return switch (name) {
            case "boolean" -> bare(Types.bool());
            case "number", "decimal" -> bare(Types.float64());
            case "integer" -> bare(Types.int64());
            case "integerrange" -> bare(range(Types.int64(), parameters));
            case "decimalrange" -> bare(range(Types.float64(), parameters));
            case "string" -> quoted(Types.text());
            case "values" -> quoted(Types.choice(parameters.stream().distinct().toList()));
            case "formtype" -> bare(formTypes.isEmpty() ? Types.int32() : named(formTypes));
            case "formid" -> formId();
            case "key" -> new SpcmType<>(Types.singleKey(), SpcmType::key, key -> "" + ScanCodes.code(key.key()));
            default -> throw unknown(text);
        };
    }

    private static IllegalArgumentException unknown(String text) {
        return new IllegalArgumentException(Phrase.english("spcm.unknownType", text));
    }

    private static <N extends Number> NumberType<N> range(NumberType<N> type, List<String> parameters) {
        if (parameters.size() < 2 || parameters.size() > 3) {
            throw new IllegalArgumentException(Phrase.english("spcm.badRange"));
        }
        NumberType<N> bounded = type.range(type.parse(parameters.get(0)), type.parse(parameters.get(1)));
        return parameters.size() == 2 ? bounded : bounded.step(type.parse(parameters.get(2)));
    }

    private static ValueType<Integer> named(Map<Integer, String> names) {
        return Types.choice(Types.int32(), List.copyOf(new TreeMap<>(names).keySet()))
                .labelled(number -> names.getOrDefault(number, ""));
    }

    private static SpcmType<Long> formId() {
        FormIdType type = new FormIdType();
        return new SpcmType<>(
                type,
                node -> node.isTextual() ? type.parse(node.asText()) : read(Types.uint32(), node),
                String::valueOf);
    }

    private static KeyChord key(JsonNode node) {
        Key key = ScanCodes.key(read(Types.int32(), node));
        if (key == null) throw BadValueException.expecting(Phrase.of("expected.scanCode"), node.asText());
        return KeyChord.of(key);
    }

    private static <T> SpcmType<T> bare(ValueType<T> type) {
        return new SpcmType<>(type, node -> read(type, node), type::format);
    }

    private static SpcmType<String> quoted(ValueType<String> type) {
        return new SpcmType<>(type, node -> read(type, node), SpcmFile::quote);
    }

    /** Goes by the text, so that {@code "27"} and {@code 27} are the same. */
    private static <T> T read(ValueType<T> type, JsonNode node) {
        if (node.isNull() || node.isContainerNode()) throw BadValueException.expected(type.expected(), node.toString());
        // In JSON a dot is never a thousands mark, so 1.000 is not in doubt.
        return type.parse(
                node.isBigDecimal() && !(type instanceof TextType)
                        ? node.decimalValue().stripTrailingZeros().toString()
                        : node.asText());
    }

    private static <E> SpcmType<List<E>> list(SpcmType<E> element) {
        Function<JsonNode, List<E>> read = node -> {
            if (!node.isArray()) throw BadValueException.expecting(Phrase.of("expected.array"), node.toString());
            List<E> items = new ArrayList<>();
            node.forEach(item -> items.add(element.read.apply(item)));
            return items;
        };
        return new SpcmType<>(
                Types.list(element.type),
                read,
                items -> items.stream().map(element.write).collect(Collectors.joining(", ", "[", "]")));
    }

    private static <K, V> SpcmType<Map<K, V>> map(SpcmType<K> keys, SpcmType<V> values) {
        Function<JsonNode, Map<K, V>> read = node -> {
            if (!node.isArray()) throw BadValueException.expecting(Phrase.of("expected.pairs"), node.toString());
            Map<K, V> map = new LinkedHashMap<>();
            for (JsonNode pair : node) {
                if (!pair.isArray() || pair.size() != 2) {
                    throw BadValueException.expecting(Phrase.of("expected.pair"), pair.toString());
                }
                map.put(keys.read.apply(pair.get(0)), values.read.apply(pair.get(1)));
            }
            return map;
        };
        Function<Map<K, V>, String> write = map -> map.entrySet().stream()
                .map(pair -> "[" + keys.write.apply(pair.getKey()) + ", " + values.write.apply(pair.getValue()) + "]")
                .collect(Collectors.joining(", ", "[", "]"));
        return new SpcmType<>(Types.map(keys.type, values.type), read, write);
    }
}
