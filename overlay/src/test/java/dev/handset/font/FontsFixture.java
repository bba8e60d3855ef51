package dev.handset.font;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Asks {@link Fonts} what the layout would, and keeps the log. */
abstract class FontsFixture {
    private static final Logger LOGGER = Logger.getLogger("dev.handset");

    final List<String> log = new CopyOnWriteArrayList<>();
    Fonts fonts = new Fonts();

    @TempDir
    Path folder;

    @BeforeEach
    void listen() {
        LOGGER.setFilter(record -> !log.add(record.getMessage()));
    }

    @AfterEach
    void close() {
        fonts.close();
        LOGGER.setFilter(null);
    }

    /** Starts again, with these in place of the system's folders. */
    void pin(List<Path> paths) {
        fonts.close();
        System.setProperty(
                "handset.fonts", paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        fonts = new Fonts();
        System.clearProperty("handset.fonts");
    }

    void pin(Path... paths) {
        pin(Stream.of(paths).toList());
    }

    /** The answer after one search. */
    <T> T settled(Supplier<T> question) {
        question.get();
        fonts.awaitSearch();
        fonts.refresh();
        return question.get();
    }

    /** For each grapheme. */
    List<Integer> faces(int wanted, String text) {
        return settled(() -> {
            List<Integer> faces = new ArrayList<>();
            int face = -1;
            for (MatchResult one :
                    Pattern.compile("\\X").matcher(text).results().toList()) {
                face = fonts.faceFor(wanted, text.toCharArray(), one.start(), one.end(), face);
                faces.add(face);
            }
            return faces;
        });
    }

    /** The name of each grapheme's file, up to its ending. */
    List<String> files(int wanted, String text) {
        return faces(wanted, text).stream()
                .map(face -> fonts.face(face).toString().replaceAll(".*[/\\\\]|\\.\\w+", ""))
                .toList();
    }

    List<String> files(String text) {
        return files(Fonts.REGULAR, text);
    }

    Glyphs shape(int face, String text, boolean rightToLeft) {
        return fonts.shape(face, text.toCharArray(), 0, 0, text.length(), text.length(), rightToLeft);
    }

    static List<Integer> numbers(Glyphs glyphs) {
        List<Integer> all = new ArrayList<>();
        for (int i = 0; i < glyphs.count(); i++) all.add(glyphs.glyph(i));
        return all;
    }
}
