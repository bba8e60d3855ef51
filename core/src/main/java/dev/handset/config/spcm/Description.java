package dev.handset.config.spcm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.handset.host.BadFileException;
import dev.handset.io.FileNames;
import dev.handset.io.Json;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An SPCM file: the title, categories, names and types for one settings file. */
public record Description(Path file, String title, List<Category> categories) {
    /** One {@code category_*} object. */
    public record Category(String id, String title, List<Setting> settings) {}

    /** One described key, with the object that describes it. */
    public record Setting(String key, JsonNode about, int line) {}

    @FunctionalInterface
    private interface Member {
        /** Returns false to skip the value that the parser stands on. */
        boolean read(String key) throws IOException;
    }

    /** The name that a settings file's description has: {@code X.json} for {@code X-settings.txt}. */
    public static String fileName(Path settings) {
        String name = FileNames.of(settings);
        return name.substring(0, Math.max(0, name.length() - SpcmFile.SUFFIX.length())) + ".json";
    }

    /** Looks beside the settings file, in {@code SPCM/} there, and in {@code SPCM/} one folder up, as Skyrim has it. */
    public static @Nullable Path locate(Path settings) {
        String name = fileName(settings);
        for (String place : List.of("", "SPCM/", "../SPCM/")) {
            Path file = FileNames.sibling(settings, place + name).normalize();
            if (Files.isRegularFile(file)) return file;
        }
        return null;
    }

    /** Throws {@link BadFileException}. */
    public static Description read(Path file) {
        return parse(file, TextFile.read(file));
    }

    public static Description parse(Path file, TextFile source) {
        return Json.stream(file, source.certainText(file), parser -> {
            StringBuilder title = new StringBuilder();
            List<Category> categories = new ArrayList<>();
            members(file, parser, "", key -> {
                if (key.equals("title")) {
                    title.append(SpcmFile.tree(parser).asText());
                } else if (key.equals("categories")) {
                    members(
                            file,
                            parser,
                            key,
                            id -> id.startsWith("category_") && categories.add(category(file, parser, id)));
                } else {
                    return false;
                }
                return true;
            });
            if (categories.isEmpty()) throw new BadFileException(file, Phrase.english("spcm.noCategory"));
            return new Description(file, title.toString(), List.copyOf(categories));
        });
    }

    private static Category category(Path file, JsonParser parser, String id) throws IOException {
        StringBuilder title = new StringBuilder();
        List<Setting> settings = new ArrayList<>();
        Member setting = key -> {
            int line = Json.line(parser);
            return !key.startsWith("_") && settings.add(new Setting(key, SpcmFile.tree(parser), line));
        };
        members(file, parser, id, key -> {
            if (key.equals("title")) {
                title.append(SpcmFile.tree(parser).asText());
            } else if (key.equals("settings")) {
                members(file, parser, key, setting);
            } else {
                return false;
            }
            return true;
        });
        return new Category(
                id, title.isEmpty() ? id.substring("category_".length()) : title.toString(), List.copyOf(settings));
    }

    /** {@code what} is the object's key, or empty for the whole file. */
    private static void members(Path file, JsonParser parser, String what, Member member) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw new BadFileException(
                    file,
                    Json.line(parser),
                    what.isEmpty()
                            ? Phrase.english("json.noObject.file")
                            : Phrase.english("json.noObject.named", what));
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            if (!member.read(key)) parser.skipChildren();
        }
    }
}
