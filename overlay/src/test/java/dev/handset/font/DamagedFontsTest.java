package dev.handset.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.handset.element.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

final class DamagedFontsTest extends FontsFixture {
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no pipes among its files")
    void eachIsSkippedWithOneLineAndTheNextBestIsTaken() throws Exception {
        byte[] best = best().bytes();
        new TinyFont("Some Serif", "กข").write(folder.resolve("sound.ttf"));
        Files.write(folder.resolve("empty.ttf"), new byte[0]);
        Files.write(folder.resolve("short.ttf"), Arrays.copyOf(best, best.length - 9));
        Files.writeString(folder.resolve("page.otf"), "<html>Not found</html>");
        best().table("cmap", TinyFont.words(0, 1, 3, 10, 9, 9)).write(folder.resolve("map.ttf"));
        best().table("loca", TinyFont.words(0, 900, 950, 990)).write(folder.resolve("offsets.ttf"));
        best().table("glyf", new byte[400]).write(folder.resolve("zeroed.ttf"));
        best().table("hmtx").write(folder.resolve("metrics.ttf"));
        Files.createSymbolicLink(folder.resolve("loop.ttf"), Path.of("loop.ttf"));
        Files.createSymbolicLink(folder.resolve("again"), folder);
        assertThat(new ProcessBuilder("mkfifo", folder + "/pipe.ttf").start().waitFor())
                .isZero();
        pin(folder);
        assertThat(files("กข")).containsOnly("sound");
        assertThat(files(Fonts.STRONG, "ขก😀")).contains("sound");
        assertThat(log.stream().map(line -> line.replaceAll("^Skipped the font \\S*/(\\w+)\\.\\w+: .+", "$1")))
                .containsExactlyInAnyOrder(
                        "empty", "short", "page", "map", "offsets", "zeroed", "metrics", "loop", "pipe");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
    void aLinkedFolderIsFollowedAndAFontThatIsCutWhileInUseKeepsWorking() throws IOException {
        Path file = best().write(folder.resolve("store/a.ttf"));
        pin(Files.createSymbolicLink(folder.resolve("fonts"), file.getParent()));
        int face = faces(Fonts.REGULAR, "ก").get(0);
        Files.write(file, new byte[0]);
        assertThat(numbers(shape(face, "กข", false))).isEqualTo(List.of(face << 16 | 1, face << 16 | 2));
        assertThat(fonts.face(face).outline(2).bounds().maxY).isEqualTo(800);
    }

    @Test
    void aModIsToldTheFileAndTheCause() throws IOException {
        Path file = Files.write(folder.resolve("runes.ttf"), Arrays.copyOf(best().bytes(), 300));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Font.file(file))
                .withMessage(file + ": it is cut short or damaged");
        assertThatIllegalArgumentException().isThrownBy(() -> Font.file(folder)).withMessage(folder + ": no such file");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Font.resource(getClass(), "/dev/handset/text/OFL.txt"))
                .withMessageEndingWith("OFL.txt: it is not a TrueType or OpenType font");
    }

    private static TinyFont best() {
        return new TinyFont("Noto Sans Thai", "กข");
    }
}
