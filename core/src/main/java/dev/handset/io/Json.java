package dev.handset.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.handset.host.BadFileException;
import dev.handset.language.Phrase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * JSON as people write it: comments, trailing commas, single quotes and bare names are read. Every failure is a {@link
 * BadFileException} with the line and the cause. The results are the same on every {@link Jackson} that is supported.
 */
public final class Json {
    /** The deepest nesting that is read. */
    public static final int MAX_DEPTH = 64;

    static final String TOO_DEEP = Phrase.english("json.tooDeep", MAX_DEPTH);
    static final String LONG_NUMBER = Phrase.english("json.longNumber");
    static final String LONG_NAME = Phrase.english("json.longName");

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String CUT_OFF = Phrase.english("json.cutOff");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private Json() {}

    /** Reads one value from a parser that stands on its first token. It takes numbers by their text or by {@link #tree}. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(JsonParser parser) throws IOException;
    }

    /** Loaded on first use, since it is slow to start and reading does without it. */
    private static final class Trees {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    public static JsonNode read(Path file) {
        return parse(file, TextFile.read(file).text());
    }

    /** {@code file} is only named in errors. */
    public static JsonNode parse(Path file, String text) {
        return stream(file, text, parser -> tree(parser, UnaryOperator.identity()));
    }

    /** Like {@link #parse}, for a reader that needs tokens and their positions. */
    public static <T> T stream(Path file, String text, Reader<T> reader) {
        char[] chars = text.toCharArray();
        Map<Integer, String> looseNumbers = LooseNumbers.mask(text, chars);
        try (JsonParser parser = new Tokens(FACTORY.createParser(chars), looseNumbers)) {
            try {
                if (parser.nextToken() == null) throw new BadFileException(file, Phrase.english("file.empty"));
                T result = reader.read(parser);
                if (parser.nextToken() != null) {
                    throw new BadFileException(file, line(parser), Phrase.english("json.trailing"));
                }
                return result;
            } catch (JsonProcessingException failure) {
                JsonLocation at = failure.getLocation() == null ? place(parser) : failure.getLocation();
                throw new BadFileException(file, at.getLineNr(), describe(failure, text, parser), failure);
            } catch (NumberFormatException failure) {
                throw new BadFileException(file, place(parser).getLineNr(), LONG_NUMBER, failure);
            }
        } catch (IOException failure) {
            throw new BadFileException(file, failure);
        }
    }

    /** The value that the parser stands on, with its strings passed through {@code strings}. Decimals keep their digits. */
    public static JsonNode tree(JsonParser parser, UnaryOperator<String> strings) throws IOException {
        return switch (parser.currentToken()) {
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) array.add(tree(parser, strings));
                yield array;
            }
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String key = parser.currentName();
                    parser.nextToken();
                    object.set(key, tree(parser, strings));
                }
                yield object;
            }
            case VALUE_STRING -> NODES.textNode(strings.apply(parser.getText()));
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
            default -> NODES.nullNode();
        };
    }

    /** An object's members, in order. */
    public static List<Map.Entry<String, JsonNode>> members(JsonNode object) {
        List<Map.Entry<String, JsonNode>> members = new ArrayList<>();
        object.fieldNames().forEachRemaining(name -> members.add(Map.entry(name, object.get(name))));
        return members;
    }

    /** The line on which the parser's token starts. */
    public static int line(JsonParser parser) {
        return tokenPlace(parser).getLineNr();
    }

    /** The offset of the first character of the parser's token. */
    public static int start(JsonParser parser) {
        return (int) tokenPlace(parser).getCharOffset();
    }

    /** The offset after the last character that the parser has read. */
    public static int end(JsonParser parser) {
        return (int) place(parser).getCharOffset();
    }

    /** Whether the text ended before the JSON did, as after a crash, and unlike after a typing mistake. */
    public static boolean isCutOff(BadFileException failure) {
        return failure.reason().equals(CUT_OFF);
    }

    /** Strict JSON, indented by two spaces, with a final line feed. */
    public static String write(JsonNode tree) {
        try {
            return Trees.MAPPER.writer(new Indented()).writeValueAsString(tree) + "\n";
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static JsonNode number(JsonParser parser) throws IOException {
        String text = parser.getText();
        // NaN and the infinities.
        if (Character.isLetter(text.charAt(text.length() - 1))) return NODES.numberNode(parser.getDoubleValue());
        if (text.chars().anyMatch(c -> c == '.' || c == 'e' || c == 'E')) {
            return DecimalNode.valueOf(new BigDecimal(text));
        }
        BigInteger whole = new BigInteger(text);
        return whole.bitLength() < Long.SIZE ? NODES.numberNode(whole.longValue()) : NODES.numberNode(whole);
    }

    @SuppressWarnings("deprecation") // Its successor came in 2.13.
    private static JsonLocation tokenPlace(JsonParser parser) {
        return parser.getTokenLocation();
    }

    @SuppressWarnings("deprecation") // Its successor came in 2.13.
    private static JsonLocation place(JsonParser parser) {
        return parser.getCurrentLocation();
    }

    private static String describe(JsonProcessingException failure, String text, JsonParser parser) {
        String message = String.valueOf(failure.getOriginalMessage());
        if (List.of(TOO_DEEP, LONG_NUMBER, LONG_NAME, Room.REFUSAL).contains(message)) return message;
        // A newer Jackson meets its own limits first.
        if (message.matches("Number (value )?length .*")) return LONG_NUMBER;
        if (message.startsWith("Name length ")) return LONG_NAME;
        boolean wordAtEnd = end(parser) >= text.length()
                && !parser.getParsingContext().inRoot()
                && !text.stripTrailing().endsWith("}");
        if (failure instanceof JsonEOFException || message.contains("end-of-input") || wordAtEnd) return CUT_OFF;
        // Jackson goes on to name its own classes and switches, which a player cannot use.
        return Phrase.english(
                "json.bad",
                message.split(" \\((for \\w+ starting|start marker)|: was expecting \\(|: enable `|, from `", 2)[0]);
    }
}
