package dev.handset.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.handset.font.sfnt.Bounds;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class WithoutHarfBuzzTest extends FontsFixture {
    /** The jars that are taken away: HarfBuzz altogether, its natives, and all of LWJGL's natives. */
    @ParameterizedTest
    @ValueSource(strings = {"lwjgl-harfbuzz.*", "lwjgl-harfbuzz.*natives.*", "lwjgl.*natives.*"})
    void oneLineIsLoggedWhenTextFirstNeedsShaping(String without) throws IOException {
        new TinyFont("Any", "漢بت").write(folder.resolve("a.ttf"));
        String path = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> !Path.of(jar).getFileName().toString().matches(without))
                .collect(Collectors.joining(File.pathSeparator));
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dhandset.fonts=" + folder,
                        "-Dorg.lwjgl.system.SharedLibraryExtractPath=" + folder,
                        "-cp",
                        path,
                        Host.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> said =
                new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertThat(said).hasSize(5).startsWith("2 glyphs", "1 glyphs").endsWith("2 glyphs", "3 glyphs");
        assertThat(said.get(2)).contains("Add org.lwjgl:lwjgl-harfbuzz");
    }

    @Test
    void rightToLeftTextIsReversedWithItsBracketsMirrored() {
        Glyphs glyphs = plain(Family.STANDARD, "(a«", true);
        assertThat(numbers(glyphs))
                .isEqualTo("»a)"
                        .chars()
                        .mapToObj(one -> fonts.glyph(Fonts.REGULAR, one))
                        .toList());
        assertThat(List.of(glyphs.cluster(0), glyphs.cluster(1), glyphs.cluster(2)))
                .containsExactly(2, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void marksAreCentredAndStackedOnTheirLetter(boolean rightToLeft) {
        Glyphs glyphs = plain(Family.STANDARD, "Q\u0308\u0304", rightToLeft);
        Bounds[] inks = new Bounds[3];
        float pen = 0;
        for (int i = 0; i < glyphs.count(); pen += glyphs.advance(i++)) {
            Typeface face = Family.STANDARD.regular;
            Bounds own = face.outline(glyphs.glyph(i)).bounds();
            Bounds ink = new Bounds();
            inks[rightToLeft ? 2 - i : i] = ink;
            float x = pen + glyphs.offsetX(i) + own.centerX() * face.emsPerUnit();
            ink.add(x, glyphs.offsetY(i) + own.minY * face.emsPerUnit());
            ink.add(x, glyphs.offsetY(i) + own.maxY * face.emsPerUnit());
            assertThat(glyphs.cluster(i)).isZero();
        }
        for (int mark = 1; mark < 3; mark++) {
            assertThat(inks[mark].centerX()).isCloseTo(inks[0].centerX(), within(1e-3f));
            assertThat(inks[mark].minY - inks[mark - 1].maxY).isBetween(0f, 0.1f);
        }
    }

    @Test
    void accentsComposeAndJoinersAndSkinTonesLeaveNoBox() {
        assertThat(numbers(plain(Family.STANDARD, "e\u0302\u0301", false)))
                .containsExactly(fonts.glyph(Fonts.REGULAR, 'ế'));
        assertThat(numbers(plain(new TinyFont("Any", "👍").family(), "👍🏽\u200D\uFE0F\u2066", false)))
                .containsExactly(1, Fonts.INVISIBLE, Fonts.INVISIBLE, Fonts.INVISIBLE, Fonts.INVISIBLE);
    }

    private static Glyphs plain(Family family, String text, boolean rightToLeft) {
        Glyphs glyphs = new Glyphs();
        new PlainShaper(glyphs).shape(0, family.regular, text.toCharArray(), 0, text.length(), rightToLeft);
        return glyphs;
    }

    static final class Host {
        private static final Logger LOGGER = Logger.getLogger("dev.handset");

        private Host() {}

        public static void main(String[] arguments) {
            LOGGER.setFilter(record -> {
                System.out.println(record.getMessage());
                return false;
            });
            Fonts fonts = new Fonts();
            for (String sample : List.of("x\u0301", "漢", "بت", "تبت")) {
                char[] text = sample.toCharArray();
                int count = 0;
                for (int frame = 0; frame < 2; frame++) {
                    fonts.awaitSearch();
                    fonts.refresh();
                    int face = fonts.faceFor(Fonts.REGULAR, text, 0, 1, -1);
                    count = fonts.shape(face, text, 0, 0, text.length, text.length, false)
                            .count();
                }
                System.out.println(count + " glyphs");
            }
            fonts.close();
        }
    }
}
