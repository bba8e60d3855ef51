package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.drawing.HiddenWindow;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fonts are read by native code, and their glyphs share one texture of a fixed size. */
class GlyphsTest {
    private HiddenWindow window;
    private Stage stage;

    @BeforeEach
    void start(@TempDir Path folder) {
        window = new HiddenWindow(Stage.WIDTH, Stage.HEIGHT);
        stage = new Stage(folder);
    }

    @AfterEach
    void stop() {
        stage.close();
        window.close();
    }

    @Test
    void aCollectionBeforeTheFirstGlyphDoesNoHarm() {
        int[] expected = picture("Größe Жук");
        stage.detach();
        stage.attach();
        collectAndScribble();
        assertThat(Arrays.mismatch(expected, picture("Größe Жук"))).isEqualTo(-1);
    }

    @Test
    @OnVirtualDisplay
    void aSystemFontOutlivesCollections() {
        awaitCjk();
        int[] expected = picture("森林 Ωψ");
        stage.detach();
        stage.attach();
        awaitCjk();
        collectAndScribble();
        assertThat(Arrays.mismatch(expected, picture("森林 Ωψ"))).isEqualTo(-1);
    }

    @Test
    void aHundredChangesOfScaleLeaveThePictureAndFewTextures() {
        int[] expected = picture("Text");
        long textures = GlObjects.count().get("textures");
        for (int i = 0; i < 100; i++) {
            Stage.setOwn(stage.mods, "Scale", Float.toString(0.5f + i * 7 % 36 / 20f));
            stage.harness.frame();
        }
        Stage.setOwn(stage.mods, "Scale", "1");
        stage.harness.settle();
        assertThat(Arrays.mismatch(expected, picture("Text"))).isEqualTo(-1);
        assertThat(GlObjects.count().get("textures"))
                .as("with six spare layers")
                .isLessThanOrEqualTo(textures + 6);
    }

    /** The glyphs of these sizes overflow the texture, so it has to start again on the way. */
    @Test
    @OnVirtualDisplay
    void noGlyphGoesMissingWhileCjkTextGrows() {
        stage.sample.panel.close();
        awaitCjk();
        for (int step = 0; step < 240; step++) {
            stage.textSize = 200 + step;
            String text = Character.toString(0x6F22 + step % 2 * 0x2F) + "字";
            int[] first = picture(text);
            stage.overlay.repaintAll();
            assertThat(Arrays.mismatch(first, picture(text)))
                    .as("at size " + stage.textSize)
                    .isEqualTo(-1);
            assertThat(Arrays.stream(first).filter(pixel -> pixel != Stage.GAME).count())
                    .isGreaterThan(2000);
        }
    }

    private int[] picture(String text) {
        stage.text = text;
        HiddenWindow.clear();
        stage.harness.frame();
        return HiddenWindow.pixels(Stage.WIDTH, Stage.HEIGHT);
    }

    /** Until the font has been found, both are blank. */
    private void awaitCjk() {
        stage.text = "漢";
        stage.harness.settle();
        assertThat(Arrays.equals(picture("漢"), picture("字"))).isFalse();
    }

    /** Memory that was wrongly freed is likely to be handed out, and so zeroed, here. */
    private static void collectAndScribble() {
        for (int round = 0; round < 2; round++) {
            System.gc();
            for (int i = 0; i < 16; i++) ByteBuffer.allocateDirect(100_000 * (i + 1));
        }
    }
}
