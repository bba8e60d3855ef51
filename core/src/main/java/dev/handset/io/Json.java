package dev.handset.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.handset.host.BadFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * JSON as people write it: comments, trailing commas, single quotes and bare names are read. Every failure is a {@link
 * BadFileException} with the line and the cause.
 */
public final class Json {
    /** The deepest nesting that is read. */
    public static final int MAX_DEPTH = 64;

    private static final String CUT_OFF = "the JSON is cut off";
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    private Json() {}

    /** Reads one value from a parser that stands on its first token. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(JsonParser parser) throws IOException;
    }

    /** Loaded on first use, since it is slow to start and streaming does without it. */
    private static final class Trees {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .build();
    }

    public static JsonNode read(Path file) {
        return parse(file, TextFile.read(file).text());
    }

    /** {@code file} is only named in errors. */
    public static JsonNode parse(Path file, String text) {
        return stream(file, text, parser -> Trees.MAPPER.readTree(parser));
    }

    /** Like {@link #parse}, for a reader that needs tokens and their positions. */
    public static <T> T stream(Path file, String text, Reader<T> reader) {
        try (JsonParser parser = FACTORY.createParser(text.toCharArray())) {
            try {
                if (parser.nextToken() == null) throw new BadFileException(file, "the file is empty");
                T result = reader.read(parser);
                if (parser.nextToken() != null) {
                    throw new BadFileException(
                            file, parser.currentTokenLocation().getLineNr(), "more text after the end of the JSON");
                }
                return result;
            } catch (JsonProcessingException failure) {
                JsonLocation at = failure.getLocation() == null ? parser.currentLocation() : failure.getLocation();
                throw new BadFileException(file, at.getLineNr(), describe(failure, text, parser), failure);
            } catch (NumberFormatException failure) {
                throw new BadFileException(
                        file, parser.currentLocation().getLineNr(), "a number is too large", failure);
            }
        } catch (IOException failure) {
            throw new BadFileException(file, failure);
        }
    }

    /** Whether the text ended before the JSON did, as after a crash, and unlike after a typing mistake. */
    public static boolean isCutOff(BadFileException failure) {
        return failure.reason().equals(CUT_OFF);
    }

    /** Strict JSON, indented by two spaces, with a final line feed. */
    public static String write(JsonNode tree) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        try {
            return Trees.MAPPER.writer(printer).writeValueAsString(tree) + "\n";
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String describe(JsonProcessingException failure, String text, JsonParser parser) {
        String message = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof StreamConstraintsException && message.contains("nesting depth")) {
            return "JSON nested deeper than the limit of " + MAX_DEPTH;
        }
        boolean wordAtEnd = parser.currentLocation().getCharOffset() >= text.length()
                && !parser.getParsingContext().inRoot()
                && !text.stripTrailing().endsWith("}");
        if (failure instanceof JsonEOFException || message.contains("end-of-input") || wordAtEnd) return CUT_OFF;
        // Jackson goes on to name its own classes and switches, which a player cannot use.
        return "bad JSON: "
                + message.split(" \\((for \\w+ starting|start marker)|: was expecting \\(|: enable `|, from `", 2)[0];
    }
}
