package dev.handset.drawing;

import dev.handset.depot.Mods;
import dev.handset.input.Platform;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL32C;

/** The sample mod under an overlay that really draws, at a size where a unit is a pixel. */
abstract class DrawingFixture {
    int width = 1000;
    int height = 780;
    Mods mods;
    SampleMod sample;
    Overlay overlay;
    Harness harness;

    private HiddenWindow window;

    @BeforeEach
    final void start(@TempDir Path folder) {
        window = new HiddenWindow(width, height);
        mods = Mods.in(folder);
        sample = new SampleMod(mods);
        overlay = Overlay.create(mods, new Platform() {});
        setOwn("Language", "en");
        harness = overlay.harness(this::draw).settle();
    }

    @AfterEach
    final void stop() {
        harness.close();
        overlay.close();
        mods.close();
        window.close();
    }

    final void setOwn(String key, String value) {
        mods.handset().config().find("Interface", key).orElseThrow().setText(value);
    }

    final void draw() {
        HiddenWindow.clear();
        overlay.render(width, height);
        // As a swap does. With frames still queued, llvmpipe 22 may copy a texture before they have drawn on it.
        GL32C.glFinish();
    }

    final int[] pixels() {
        return HiddenWindow.pixels(width, height);
    }
}
