package dev.handset.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.app.App;
import dev.handset.element.Image;
import dev.handset.element.Painter;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL32C;

/** Sizes above 256 are drawn straight from their texture, and the others from a copy. */
class ImagePixelsTest extends DrawingFixture {
    private static final int SIDE = 64;

    /** White, on a ground that is clear and black. */
    private static final IntBinaryOperator DISC = (x, y) -> Math.hypot(x - 31.5, y - 31.5) < 28 ? -1 : 0;

    private Painter painter = canvas -> {};

    @BeforeEach
    void addCanvas() {
        setOwn("ShowIcons", "false");
        sample.depot.add(App.hud("canvas", ui -> {
            try (Box leaf = ui.width(width - 60).height(height - 60).leaf()) {
                leaf.interact(Role.GROUP, "canvas", Sense.NONE);
                leaf.paint(painter);
            }
        }));
    }

    /** The canvas's pixels, in rows as long as the window's and white beyond its edge. */
    private int[] paint(Painter next) {
        painter = next;
        Widget canvas = harness.settle().find("canvas");
        int[] all = pixels();
        int[] inside = new int[width * canvas.height()];
        Arrays.fill(inside, -1);
        for (int y = 0; y < canvas.height(); y++) {
            System.arraycopy(all, (canvas.y() + y) * width + canvas.x(), inside, y * width, canvas.width());
        }
        return inside;
    }

    private int middleOf(Image image, int size, int corner) {
        return paint(canvas -> canvas.image(image, 0, 0, size, size, corner))[size / 2 * width + size / 2] & 0xFFFFFF;
    }

    @ParameterizedTest
    @ValueSource(ints = {20, SIDE, 300})
    void anSrgbTextureShowsTheValuesThatItStores(int size) {
        for (int format : new int[] {GL32C.GL_SRGB8_ALPHA8, GL32C.GL_SRGB8, GL32C.GL_RGBA8}) {
            Image image = texture(format, (x, y) -> 0xFF8020E0);
            assertThat(List.of(
                            middleOf(image, size, 0),
                            middleOf(image, size, 4),
                            middleOf(image.part(1, 1, 9, 9), size, 0)))
                    .containsOnly(0x8020E0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 25, 45, 150, 400})
    void aWhiteDiscOnWhiteHasNoRim(int size) throws IOException {
        Image mipmapped = texture(GL32C.GL_RGBA8, DISC);
        GL32C.glGenerateMipmap(GL32C.GL_TEXTURE_2D);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_LINEAR_MIPMAP_LINEAR);
        for (Image disc : List.of(mipmapped, texture(GL32C.GL_RGBA8, DISC), Image.of("disc.png", file("png", DISC)))) {
            for (Image image : List.of(disc, disc.part(1, 1, 62, 62))) {
                int[] shown = paint(canvas -> {
                    canvas.fill(0, 0, canvas.width(), canvas.height(), 0, -1);
                    canvas.image(image, 10, 10, size, size, 0);
                    canvas.image(image, 500, 10, size, size, 3);
                });
                assertThat(Arrays.stream(shown).map(argb -> argb & 0xFF).min().orElseThrow())
                        .as("the darkest pixel of %s", image)
                        .isGreaterThan(250);
                assertThat(middleOf(image, size, 0)).isEqualTo(0xFFFFFF);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 300})
    void aTextureThatRepeatsShowsNothingOfItsOppositeEdge(int size) {
        Image image = texture(GL32C.GL_RGBA8, (x, y) -> x + y < SIDE ? 0xFFFF0000 : 0xFF0000FF);
        int[] shown = paint(canvas -> canvas.image(image, 0, 0, size, size, 0));
        assertThat(List.of(shown[0], shown[(size - 1) * (width + 1)])).containsExactly(0xFFFF0000, 0xFF0000FF);
    }

    @Test
    void aNewSetOfImagesTakesTheRoomOfTheLast() {
        for (int turn = 0; turn < 3; turn++) {
            List<Image> images = IntStream.range(0, 150)
                    .mapToObj(i -> texture(GL32C.GL_RGBA8, DISC))
                    .toList();
            for (int frame = 0; frame < 4; frame++) {
                int shift = frame;
                painter = canvas -> {
                    for (int i = 0; i < 150; i++) canvas.image(images.get(i), 4 * i + shift, 0, 128, 128, 0);
                };
                harness.frame();
            }
            assertThat(overlay.drawCalls()).isBetween(1, 4);
        }
    }

    /** Fill bytes, a restart, and a comment that holds what looks like a frame of 1 by 1. */
    @ParameterizedTest
    @ValueSource(strings = {"", "FF", "FFFFFFFFFF", "FFD0", "FFFE000BFFC000110800010001"})
    void aJpegMayHaveAnyLegalBytesBeforeAMarker(String hex) throws IOException {
        byte[] plain = file("jpg", (x, y) -> 0xFF808080);
        ByteArrayOutputStream padded = new ByteArrayOutputStream();
        padded.write(plain, 0, 2);
        padded.write(HexFormat.of().parseHex(hex));
        padded.write(plain, 2, plain.length - 2);
        Image image = Image.of("grey.jpg", padded.toByteArray());
        assertThat(List.of(image.width(), image.height())).containsOnly(SIDE);
        assertThat(middleOf(image, SIDE, 0)).isEqualTo(0x808080);
    }

    @Test
    void aFileThatCannotBeShownSaysWhy() throws IOException {
        byte[] cutJpeg = Arrays.copyOf(file("jpg", DISC), 30);
        byte[] cutPng = Arrays.copyOf(file("png", DISC), 20);
        byte[] lossless = HexFormat.of().parseHex("FFD8FFC3000B080001000101011100");
        assertThatThrownBy(() -> Image.of("a.jpg", cutJpeg)).hasMessage("a.jpg: the JPEG file is cut off");
        assertThatThrownBy(() -> Image.of("b.png", cutPng)).hasMessage("b.png: the PNG file is cut off");
        assertThatThrownBy(() -> Image.of("c.jpg", lossless)).hasMessageContainingAll("c.jpg", "lossless");
    }

    @Test
    void moreImagesThanTheCopiesHaveRoomForAreEachTheirOwn() {
        List<Image> images = IntStream.range(0, 200)
                .mapToObj(i -> texture(GL32C.GL_RGBA8, (x, y) -> 0xFF000000 | i))
                .toList();
        for (int turn = 0; turn < 3; turn++) {
            int first = 50 * turn;
            int[] shown = paint(canvas -> {
                for (int i = 0; i < 100; i++) canvas.image(images.get(first + i), 4 * i, 0, 250, 250, 0);
            });
            assertThat(IntStream.range(0, 100).map(i -> shown[9 * width + 4 * i + 1] & 0xFFFFFF))
                    .containsExactlyElementsOf(
                            IntStream.range(first, first + 100).boxed().toList());
        }
    }

    @Test
    void aTextureThatChangedUnannouncedIsReadAnewAfterAnAbsence() {
        Image image = texture(GL32C.GL_RGBA8, (x, y) -> 0xFF111111);
        assertThat(middleOf(image, 40, 0)).isEqualTo(0x111111);
        upload(image.texture(), GL32C.GL_RGBA8, (x, y) -> 0xFF222222);
        paint(canvas -> canvas.fill(0, 0, 9, 9, 0, -1));
        for (int i = 0; i < 40; i++) harness.frame();
        assertThat(middleOf(image, 40, 0)).isEqualTo(0x222222);
    }

    static Image texture(int format, IntBinaryOperator argb) {
        int texture = GL32C.glGenTextures();
        upload(texture, format, argb);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_LINEAR);
        return Image.texture(texture, SIDE, SIDE, false);
    }

    private static void upload(int texture, int format, IntBinaryOperator argb) {
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glTexImage2D(
                GL32C.GL_TEXTURE_2D,
                0,
                format,
                SIDE,
                SIDE,
                0,
                GL32C.GL_BGRA,
                GL32C.GL_UNSIGNED_INT_8_8_8_8_REV,
                texels(argb));
    }

    private static byte[] file(String format, IntBinaryOperator argb) throws IOException {
        int type = format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        BufferedImage picture = new BufferedImage(SIDE, SIDE, type);
        picture.setRGB(0, 0, SIDE, SIDE, texels(argb), 0, SIDE);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(picture, format, bytes);
        return bytes.toByteArray();
    }

    private static int[] texels(IntBinaryOperator argb) {
        return IntStream.range(0, SIDE * SIDE)
                .map(i -> argb.applyAsInt(i % SIDE, i / SIDE))
                .toArray();
    }
}
