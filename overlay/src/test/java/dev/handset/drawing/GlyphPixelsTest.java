package dev.handset.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.element.Font;
import dev.handset.element.StyledText;
import dev.handset.font.ColorFonts;
import dev.handset.font.Installed;
import dev.handset.font.TinyFont;
import dev.handset.testing.Widget;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.stb.STBImage;

/** One line of text at 100 pixels, on black. */
final class GlyphPixelsTest extends DrawingFixture {
    private static final int WHITE = 0xFFFFFFFF;

    private CharSequence text = "";
    private Font font = Font.STANDARD;
    private int ink = WHITE;
    private int stride;

    @BeforeEach
    void addText() {
        sample.depot.add(App.hud("Text", ui -> {
            try (var box = ui.at(-1, -1).size(400, 140).fill(0xFF000000).column()) {
                ui.font(font).ink(ink).textSize(100).label(text);
            }
        }));
    }

    @Test
    void layersGradientsAndPicturesKeepTheirColorsAndTakeTheAlphaOfTheText() throws IOException {
        STBImage.stbi_set_flip_vertically_on_load(true);
        try {
            for (TinyFont tiny : List.of(ColorFonts.layered(), ColorFonts.graded(), ColorFonts.pictured())) {
                font = Font.of("tiny", tiny.bytes());
                ink = 0xFF00FF00;
                int[] pixels = picture("😀");
                int[] red = where(pixels, pixel -> (pixel >> 16 & 0xFF) > 200 && (pixel & 0xFFFF) < 50);
                int[] blue = where(pixels, pixel -> (pixel & 0xFF) > 200 && (pixel & 0xFFFF00) < 0x320000);
                assertThat(red.length).isGreaterThan(1000).isCloseTo(blue.length, within(200));
                assertThat(red[red.length - 1]).isLessThan(blue[0]);
                assertThat(where(pixels, pixel -> (pixel & 0xFF00) != 0)).isEmpty();
                ink = 0x8000FF00;
                int middle = red[red.length / 2];
                assertThat(picture("😀")[middle] >> 16 & 0xFF).isCloseTo((pixels[middle] >> 16 & 0xFF) / 2, within(2));
            }
        } finally {
            STBImage.stbi_set_flip_vertically_on_load(false);
        }
        assertThat(GL32C.glGetError()).isZero();
    }

    @Test
    void theSystemsEmojiHaveSkinTonesAndTextAfterThemItsOwnColor() {
        Installed.noto("ColorEmoji");
        IntPredicate yellow = pixel -> (pixel >> 16 & 0xFF) > 230 && (pixel >> 8 & 0xFF) > 170 && (pixel & 0xFF) < 90;
        IntPredicate brown = pixel -> (pixel >> 16 & 0xFF) < 130 && (pixel >> 16 & 0xFF) > (pixel & 0xFF) + 20;
        assertThat(where(picture("👍"), yellow)).hasSizeGreaterThan(3000);
        ink = 0xFF0000FF;
        int[] pixels = picture("👍🏿H");
        assertThat(where(pixels, yellow)).isEmpty();
        assertThat(where(pixels, brown)).hasSizeGreaterThan(3000);
        assertThat(where(pixels, pixel -> pixel == ink)).hasSizeGreaterThan(1000);
    }

    @Test
    void aFontReadInJavaLooksAsStbDrawsIt() throws IOException {
        for (String name : List.of("Inter-Regular.otf", "JetBrainsMono-Regular.ttf")) {
            font = name.startsWith("Inter") ? Font.STANDARD : Font.MONOSPACE;
            int[] expected = picture("&gÅ§");
            try (InputStream in = Font.class.getResourceAsStream("/dev/handset/text/" + name)) {
                font = Font.of(name, in.readAllBytes());
            }
            int[] actual = picture("&gÅ§");
            assertThat(where(actual, pixel -> pixel == WHITE)).hasSizeGreaterThan(3000);
            assertThat(IntStream.range(0, actual.length)
                            .map(i -> Math.abs((actual[i] & 0xFF) - (expected[i] & 0xFF)))
                            .max()
                            .orElseThrow())
                    .isLessThan(100);
        }
    }

    @Test
    void slantedTextLeansAndStrongTextWithNoBoldFaceIsThicker() {
        font = Font.of("box", new TinyFont("Box", "a").bytes());
        assertThat(where(picture("a"), pixel -> pixel == WHITE)).hasSize(80 * 80);
        assertThat(where(picture(new StyledText().bold().add("a")), pixel -> pixel == WHITE))
                .hasSize(82 * 80);
        int[] slanted = where(picture(new StyledText().italic().add(" a")), pixel -> pixel == WHITE);
        int lean = slanted[0] % stride + 79 - slanted[slanted.length - 1] % stride;
        assertThat(Math.toDegrees(Math.atan(lean / 80.0))).isCloseTo(11, within(1.5));
    }

    @Test
    void aReloadedFontShowsItsOwnGlyphs() {
        for (int side = 10; side <= 40; side += 10) {
            font = Font.STANDARD;
            picture("a");
            System.gc();
            font = Font.of(
                    "box",
                    new TinyFont("Box", "a").box(1, 0, 0, 10 * side, 10 * side).bytes());
            assertThat(where(picture("a"), pixel -> pixel == WHITE)).hasSize(side * side);
        }
    }

    @Test
    void eachModsFontFillsInForAllTextUntilThatModUnloads() {
        Depot first = mods.depot("test.first", "First");
        first.add(Font.of(
                "first", new TinyFont("A", "\uE000").box(1, 0, 0, 100, 100).bytes()));
        mods.depot("test.second", "Second").add(Font.of("second", new TinyFont("B", "\uE000\uE001").bytes()));
        assertThat(where(picture("\uE000\uE001"), pixel -> pixel == WHITE)).hasSize(10 * 10 + 80 * 80);
        first.unload();
        assertThat(where(picture("\uE000\uE001"), pixel -> pixel == WHITE)).hasSize(2 * 80 * 80);
    }

    /** Of the label's box. */
    private int[] picture(CharSequence shown) {
        text = shown;
        Widget label = harness.settle().find(shown.toString());
        int[] all = pixels();
        stride = label.width();
        return IntStream.range(label.y(), label.y() + label.height())
                .flatMap(y -> Arrays.stream(all, y * width + label.x(), y * width + label.x() + stride))
                .toArray();
    }

    private static int[] where(int[] pixels, IntPredicate wanted) {
        return IntStream.range(0, pixels.length)
                .filter(i -> wanted.test(pixels[i]))
                .toArray();
    }
}
