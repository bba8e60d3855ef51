package dev.handset.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.element.Painter;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.stb.STBImage;

class PixelsTest extends DrawingFixture {
    private static final int GAME = 0xFF339966;

    private String text = "";

    private Widget show(String label, Consumer<Ui> body) {
        sample.depot.add(App.hud(label, body));
        return harness.settle().find(label);
    }

    private int pixel(int x, int y) {
        return pixels()[y * width + x] | 0xFF000000;
    }

    @Test
    void aBoxHasItsExactColourOnWholePixelsWithRoundCorners() {
        Widget box = show("box", ui -> {
            try (Box shape =
                    ui.width(101).height(41).radius(0.5f).fill(0xFF808080).leaf()) {
                shape.interact(Role.GROUP, "box", Sense.NONE);
            }
        });
        assertThat(pixel(box.x(), box.centerY())).isEqualTo(0xFF808080);
        assertThat(pixel(box.x() - 1, box.centerY())).isEqualTo(GAME);
        assertThat(pixel(box.centerX(), box.y() + 40)).isEqualTo(0xFF808080);
        assertThat(pixel(box.centerX(), box.y() + 41)).isEqualTo(GAME);
        assertThat(pixel(box.x() + 1, box.y() + 1)).isEqualTo(GAME);
    }

    @Test
    void aPictureIsUprightEvenIfTheHostFlipsStb() {
        Image image = Image.resource(PixelsTest.class, "red-over-blue.png");
        STBImage.stbi_set_flip_vertically_on_load(true);
        try {
            Widget picture = show("picture", ui -> ui.width(64).image("picture", image));
            assertThat(pixel(picture.centerX(), picture.y() + 8)).isEqualTo(0xFFFF0000);
            assertThat(pixel(picture.centerX(), picture.y() + 56)).isEqualTo(0xFF0000FF);
        } finally {
            STBImage.stbi_set_flip_vertically_on_load(false);
        }
    }

    @Test
    void aHostsTextureIsShownAndRepaintedWhenItSaysSo() {
        int texture = GL32C.glGenTextures();
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_NEAREST);
        Image image = Image.texture(texture, 1, 1, false);
        upload(0xFF112233);
        Widget picture = show("picture", ui -> ui.width(64).image("picture", image));
        assertThat(pixel(picture.centerX(), picture.centerY())).isEqualTo(0xFF112233);
        upload(0xFF445566);
        image.changed();
        harness.frame();
        assertThat(pixel(picture.centerX(), picture.centerY())).isEqualTo(0xFF445566);
    }

    @Test
    void absurdNumbersFromAModHarmNothing() {
        float[] numbers = {Float.NaN, Float.POSITIVE_INFINITY, -1e30f, 1e9f, -1, 0};
        float[] now = new float[2];
        Painter wild = canvas -> {
            canvas.fill(now[0], now[1], now[1], now[0], now[0], 0xFFFF0000);
            canvas.outline(0, 0, now[0], now[1], now[1], now[0], 0xFFFF0000);
            canvas.gradient(0, 0, now[0], now[1], 3, 0xFFFF0000, 0xFF0000FF, true);
            canvas.line(0, 0, now[0], now[1], now[0], 0xFFFF0000);
            canvas.icon(Icon.of("x"), now[0], 0, now[1], 0xFFFF0000);
        };
        sample.depot.add(App.hud("wild", ui -> {
            ui.at(now[0], now[1])
                    .size(now[1], now[0])
                    .unclamped()
                    .padding(now[0])
                    .gap(now[1])
                    .radius(now[0]);
            try (Box box = ui.fill(0xFF000000).opacity(now[1]).slide(now[0], 0).row()) {
                box.paint(wild);
                ui.weight(now[0]).textSize(now[1]).lines((int) now[0]).label("x y");
                ui.width(now[0]).height(now[1]).shadow(now[0]).leaf().close();
            }
        }));
        for (float first : numbers) {
            for (float second : numbers) {
                now[0] = first;
                now[1] = second;
                harness.frame();
            }
        }
        assertThat(GL32C.glGetError()).isZero();
        assertThat(harness.widgets())
                .extracting(Widget::label)
                .contains("Phone")
                .doesNotContain("Try again");
    }

    @Test
    void cjkComesFromASystemFont() throws InterruptedException {
        sample.depot.add(App.hud("text", ui -> ui.width(40).textSize(30).label(text)));
        Assumptions.assumeTrue(
                System.getenv().getOrDefault("XAUTHORITY", "").contains("xvfb-run"), "scripts/test installs the font");
        // Without a font for them, both would be the same empty box.
        for (int tries = 0; tries < 500 && Arrays.equals(picture("漢"), picture("字")); tries++) Thread.sleep(20);
        assertThat(Arrays.equals(picture("漢"), picture("字"))).isFalse();
    }

    private int[] picture(String shown) {
        text = shown;
        harness.frame();
        return pixels();
    }

    private static void upload(int argb) {
        GL32C.glTexImage2D(
                GL32C.GL_TEXTURE_2D,
                0,
                GL32C.GL_RGBA8,
                1,
                1,
                0,
                GL32C.GL_BGRA,
                GL32C.GL_UNSIGNED_INT_8_8_8_8_REV,
                new int[] {argb});
    }
}
