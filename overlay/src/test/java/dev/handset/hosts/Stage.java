package dev.handset.hosts;

import dev.handset.app.App;
import dev.handset.depot.Mods;
import dev.handset.drawing.SampleMod;
import dev.handset.input.Platform;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import java.nio.file.Path;

/**
 * An overlay that shows every kind of shape in the left of its picture, with no motion and no clock. Two stages that
 * are treated alike therefore draw the same.
 */
final class Stage implements AutoCloseable {
    static final int WIDTH = 480;
    static final int HEIGHT = 360;

    /** Right of this, there is only the game. */
    static final int EDGE = 340;

    static final int GAME = 0xFF339966;

    final Mods mods;
    final SampleMod sample;
    Overlay overlay;
    Harness harness;
    String text = "Text";
    float textSize = 24;

    Stage(Path folder) {
        mods = Mods.in(folder);
        sample = new SampleMod(mods);
        sample.panel.open();
        sample.depot.add(App.hud("Words", ui -> ui.at(-1, 1).textSize(textSize).label(text)));
        attach();
        setOwn(mods, "Motion", "false");
        setOwn(mods, "ShowIcons", "false");
    }

    static void setOwn(Mods mods, String key, String value) {
        mods.handset().config().find("Interface", key).orElseThrow().setText(value);
    }

    void attach() {
        overlay = Overlay.create(mods, new Platform() {});
        harness = overlay.harness(() -> overlay.render(WIDTH, HEIGHT));
    }

    void detach() {
        harness.close();
        overlay.close();
    }

    @Override
    public void close() {
        detach();
        mods.close();
    }
}
