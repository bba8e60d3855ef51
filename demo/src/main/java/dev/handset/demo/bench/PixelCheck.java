package dev.handset.demo.bench;

import dev.handset.demo.DemoFailure;
import dev.handset.demo.game.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.lwjgl.opengl.GL32C;

/** Makes sure that a side does what its scenario says, and saves its picture. */
final class PixelCheck {
    private static final int CHECKED_FRAMES = 12;

    final Path pictures;

    PixelCheck() {
        try {
            pictures = Files.createTempDirectory("handset-bench");
        } catch (IOException failure) {
            throw new DemoFailure("cannot make a folder for the pictures: " + failure.getMessage(), failure);
        }
    }

    void run(Side side, Script script, String name) {
        Scenario scenario = script.scenario;
        if (!scenario.draws()) return;
        GL32C.glClear(GL32C.GL_COLOR_BUFFER_BIT);
        Picture empty = Picture.read(Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT);
        for (int i = 0; i <= Script.LEAD_IN; i++) side.frame();
        Picture last = shoot(side);
        if (Arrays.equals(last.pixels(), empty.pixels()) != (scenario == Scenario.CLOSED)) {
            throw new DemoFailure(name + " shows the wrong thing in " + scenario);
        }
        for (int i = 0; i < CHECKED_FRAMES; i++) {
            Picture next = shoot(side);
            if (Arrays.equals(next.pixels(), last.pixels()) == scenario.moves()) {
                throw new DemoFailure(name + (scenario.moves() ? " stood still in " : " moved in ") + scenario);
            }
            last = next;
        }
        if (scenario == Scenario.SLIDER && script.content instanceof Sliders sliders && !sliders.firstHasMoved()) {
            throw new DemoFailure(name + " missed the slider");
        }
        if (scenario != Scenario.CLOSED) last.writePng(pictures.resolve(scenario + "-" + name + ".png"));
        if (scenario == Scenario.SCROLL) last.writePng(pictures.resolve(name + ".png"));
    }

    private static Picture shoot(Side side) {
        GL32C.glClear(GL32C.GL_COLOR_BUFFER_BIT);
        side.frame();
        return Picture.read(Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT);
    }
}
