package dev.handset.demo.bench;

import dev.handset.demo.DemoFailure;
import dev.handset.demo.game.Picture;
import dev.handset.demo.game.Window;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.opengl.GL32C;

/** Runs every scenario in one context, on an off-screen target, so that the desktop's size and scale play no part. */
public final class Bench {
    private static final int BLOCK = 20;
    private static final int CHECKED_FRAMES = 12;

    /** Enough for every value and row of a script to have been on screen once. */
    private static final int LEAST_WARM_FRAMES = 100;

    private final double seconds;
    private final Path pictures;

    private Bench(double seconds, Path pictures) {
        this.seconds = seconds;
        this.pictures = pictures;
    }

    /** @param seconds how long each scenario is measured; half as long again goes to its warm-up */
    public static Report run(double seconds, Path pictures) {
        try (Window window = Window.open("Handset bench", 320, 200)) {
            bindTarget();
            Bench bench = new Bench(seconds, pictures);
            Report report = new Report(String.valueOf(GL32C.glGetString(GL32C.GL_RENDERER)), pictures);
            // Thousands of frames with no GL get the JIT compiler's work done first.
            bench.compare(Scenario.BUILD, new Report("", pictures));
            for (Scenario scenario : Scenario.values()) {
                window.poll();
                bench.compare(scenario, report);
            }
            try (Side floor = new FloorSide()) {
                Timings timings = new Timings(floor, true);
                bench.alternate(List.of(timings), seconds / 4, BLOCK);
                report.setFloor(timings);
            }
            return report;
        }
    }

    private void compare(Scenario scenario, Report report) {
        Script ours = new Script(scenario);
        Script theirs = new Script(scenario);
        try (Side handset = new HandsetSide(ours);
                Side imgui = new ImguiSide(theirs)) {
            check(handset, ours, "handset");
            check(imgui, theirs, "imgui");
            List<Timings> both = List.of(new Timings(handset, scenario.draws()), new Timings(imgui, scenario.draws()));
            alternate(both, seconds / 2, LEAST_WARM_FRAMES);
            both.forEach(Timings::reset);
            alternate(both, seconds, BLOCK);
            report.add(scenario, both.get(0), both.get(1));
        }
    }

    private void alternate(List<Timings> sides, double duration, int leastFrames) {
        long end = System.nanoTime() + (long) (duration * 1e9);
        for (int done = 0; done < leastFrames || System.nanoTime() - end < 0; done += BLOCK) {
            for (Timings side : sides) side.run(BLOCK);
        }
    }

    /** Makes sure that the side does what the scenario says, and saves its picture. */
    private void check(Side side, Script script, String name) {
        Scenario scenario = script.scenario;
        if (!scenario.draws()) return;
        GL32C.glClear(GL32C.GL_COLOR_BUFFER_BIT);
        Picture empty = Picture.read(Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT);
        for (int i = 0; i <= Script.LEAD_IN; i++) side.frame();
        Picture last = shoot(side);
        if (Arrays.equals(last.pixels(), empty.pixels()) != (scenario == Scenario.CLOSED)) {
            throw new DemoFailure(name + " shows the wrong thing in " + scenario.jsonName());
        }
        for (int i = 0; i < CHECKED_FRAMES; i++) {
            Picture next = shoot(side);
            if (Arrays.equals(next.pixels(), last.pixels()) == scenario.moves()) {
                throw new DemoFailure(
                        name + (scenario.moves() ? " stood still in " : " moved in ") + scenario.jsonName());
            }
            last = next;
        }
        if (scenario == Scenario.SLIDER && script.values[0] == 0) throw new DemoFailure(name + " missed the slider");
        if (scenario == Scenario.SCROLL) last.writePng(pictures.resolve(name + ".png"));
    }

    private static Picture shoot(Side side) {
        GL32C.glClear(GL32C.GL_COLOR_BUFFER_BIT);
        side.frame();
        return Picture.read(Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT);
    }

    /** It goes with the context. */
    private static void bindTarget() {
        int pixels = GL32C.glGenRenderbuffers();
        GL32C.glBindRenderbuffer(GL32C.GL_RENDERBUFFER, pixels);
        GL32C.glRenderbufferStorage(GL32C.GL_RENDERBUFFER, GL32C.GL_RGBA8, Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT);
        GL32C.glBindFramebuffer(GL32C.GL_FRAMEBUFFER, GL32C.glGenFramebuffers());
        GL32C.glFramebufferRenderbuffer(
                GL32C.GL_FRAMEBUFFER, GL32C.GL_COLOR_ATTACHMENT0, GL32C.GL_RENDERBUFFER, pixels);
        GL32C.glViewport(0, 0, Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT);
        GL32C.glClearColor(0.45f, 0.6f, 0.4f, 1);
    }
}
