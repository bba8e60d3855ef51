package dev.handset.demo.bench;

import dev.handset.config.Config;
import dev.handset.demo.tour.ScratchFolder;
import dev.handset.depot.Mods;
import dev.handset.input.Input;
import dev.handset.input.Platform;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import dev.handset.value.Key;
import org.jspecify.annotations.Nullable;

/** The content as an ordinary mod's, under the whole overlay with its state guard. */
final class HandsetSide implements Side {
    private static final float PIXELS_PER_NOTCH = 72;

    private final Script script;
    private final ScratchFolder folder = ScratchFolder.copyOf(null);
    private final Mods mods = Mods.in(folder.path());
    private final @Nullable Overlay overlay;
    private final @Nullable Harness headless;
    private final Input input;
    private boolean down;

    HandsetSide(Script script) {
        this.script = script;
        Scenario scenario = script.scenario;
        script.content.install(mods, mods.depot("bench", "Bench"));
        if (scenario.draws()) {
            overlay = Overlay.create(mods, new Platform() {});
            headless = null;
            input = overlay.input();
        } else {
            overlay = null;
            headless = Harness.of(mods);
            input = headless.input();
        }
        Config own = mods.handset().config();
        own.find("Interface", "ShowIcons").orElseThrow().setText("false");
        // Eased scrolling follows the clock, so the two sides would not move by the same pixels.
        own.find("Interface", "Motion").orElseThrow().setText("false");
        own.find("Interface", "Language").orElseThrow().setText("en");
        if (overlay != null) script.content.navigate(overlay);
    }

    @Override
    public void frame() {
        script.advance();
        input.pointer(script.x, script.y);
        if (script.down != down) input.key(Key.MOUSE_LEFT, script.down);
        down = script.down;
        if (script.wheel != 0) input.wheel(script.wheel / PIXELS_PER_NOTCH);
        if (overlay != null) overlay.render(Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT);
        if (headless != null) headless.frame();
    }

    @Override
    public int drawCalls() {
        return overlay == null ? 0 : overlay.drawCalls();
    }

    @Override
    public void close() {
        if (overlay != null) overlay.close();
        if (headless != null) headless.close();
        script.content.close();
        mods.close();
        folder.close();
    }
}
