package dev.handset.theme;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.handset.io.FileNames;
import dev.handset.io.Json;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.manifest.Manifest;
import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;

/** A theme as JSON: one object with a name, an author, and a hex colour for each channel. */
final class ThemeFile {
    private ThemeFile() {}

    static Theme read(Path file) {
        return read(file, Manifest.parse(file, TextFile.readBytes(file)));
    }

    static Theme read(Path file, Manifest root) {
        if (Arrays.stream(Channel.values())
                .allMatch(channel -> root.find(channel.field()).isEmpty())) {
            throw root.failure(Phrase.english("theme.notOne"));
        }
        int[] colors = new int[Channel.values().length];
        for (Channel channel : Channel.values()) {
            Manifest value = root.find(channel.field())
                    .orElseThrow(() -> root.failure(Phrase.english("theme.noColor", channel.field())));
            colors[channel.ordinal()] = convert(value, Color::parse).argb();
        }
        String stem = FileNames.of(file).replaceFirst("(?<=.)\\.[^.]*$", "");
        try {
            return new Theme(label(root, "name", stem), label(root, "author", "Unknown"), colors);
        } catch (BadValueException badStem) {
            throw root.failure(badStem);
        }
    }

    static String text(Theme theme) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("name", theme.name()).put("author", theme.author());
        for (Channel channel : Channel.values()) root.put(channel.field(), new Color(theme.argb(channel)).hex());
        return Json.write(root);
    }

    private static String label(Manifest root, String field, String fallback) {
        return root.find(field)
                .map(value -> convert(value, Theme::checkedLabel))
                .orElse(fallback);
    }

    private static <T> T convert(Manifest value, Function<String, T> converter) {
        try {
            return converter.apply(value.string());
        } catch (BadValueException bad) {
            throw value.failure(bad);
        }
    }
}
