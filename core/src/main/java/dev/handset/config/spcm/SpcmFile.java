package dev.handset.config.spcm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import dev.handset.host.BadFileException;
import dev.handset.io.Json;
import dev.handset.io.Name;
import dev.handset.io.NameIndex;
import dev.handset.io.Splices;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed {@code -settings.txt}. A value's section is the path of the objects around it, joined by {@code /}. Keys
 * that start with {@code _} are private, with all that they hold.
 */
public final class SpcmFile {
    /** The end of a settings file's name. */
    public static final String SUFFIX = "-settings.txt";

    /** A value that is not an object, and its place in the text. */
    public record Value(Name name, JsonNode node, int line, int start, int end) {}

    private final String text;
    private final NameIndex<Value> values = new NameIndex<>();

    private SpcmFile(String text) {
        this.text = text;
    }

    /** The empty text is a file with no values. Throws {@link BadFileException}. */
    public static SpcmFile parse(Path file, String text) {
        SpcmFile parsed = new SpcmFile(text);
        if (text.isEmpty()) return parsed;
        return Json.stream(file, text, parser -> {
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw new BadFileException(file, Json.line(parser), Phrase.english("json.noObject"));
            }
            parsed.readObject(parser, "");
            return parsed;
        });
    }

    public Collection<Value> values() {
        return values.values();
    }

    /** A name in another letter case will do if there is only one. */
    public @Nullable Value find(Name name) {
        return values.find(name);
    }

    /** The JSON of a value, as it stands in the file. */
    public String raw(Value value) {
        return TextFile.readable(text.substring(value.start(), value.end()));
    }

    /** The text with these values replaced by that JSON, and all else as it was. Names that it lacks are skipped. */
    public String with(Map<Name, String> json) {
        Splices splices = new Splices(text);
        json.forEach((name, replacement) -> {
            Value value = values.get(name);
            if (value != null) splices.replace(value.start(), value.end(), replacement);
        });
        return splices.apply();
    }

    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private void readObject(JsonParser parser, String section) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = TextFile.readable(parser.currentName());
            JsonToken token = parser.nextToken();
            if (key.startsWith("_")) {
                parser.skipChildren();
            } else if (token == JsonToken.START_OBJECT) {
                readObject(parser, section.isEmpty() ? key : section + "/" + key);
            } else {
                int line = Json.line(parser);
                int start = Json.start(parser);
                JsonNode node = tree(parser);
                Name name = new Name(section, key);
                values.put(name, new Value(name, node, line, start, Json.end(parser)));
            }
        }
    }

    static JsonNode tree(JsonParser parser) throws IOException {
        return Json.tree(parser, TextFile::readable);
    }
}
