package dev.handset.demo.bench;

import dev.handset.demo.game.Window;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL32C;

/** Runs scenarios in one context, on an off-screen target, so that the desktop's size and scale play no part. */
final class Bench {
    private static final int BLOCK = 20;

    /** Enough for every value and row of a script to have been on screen once. */
    private static final int LEAST_WARM_FRAMES = 100;

    private final double seconds;
    private final @Nullable PixelCheck check;

    /**
     * @param seconds how long each scenario is measured; half as long again goes to its warm-up
     * @param check null for a driver that draws nothing
     */
    Bench(double seconds, @Nullable PixelCheck check) {
        this.seconds = seconds;
        this.check = check;
    }

    Figures run(Window window, Set<Scenario> scenarios) {
        bindTarget();
        Figures figures = new Figures();
        try (Questions questions = new Questions()) {
            // Thousands of frames with no GL get the JIT compiler's work done first.
            compare(Scenario.BUILD, questions, new Figures());
            for (Scenario scenario : scenarios) {
                window.poll();
                compare(scenario, questions, figures);
            }
        }
        try (Side floor = new FloorSide()) {
            Timings timings = new Timings(floor, true);
            alternate(List.of(timings), seconds / 4, BLOCK);
            figures.setFloor(timings);
        }
        return figures;
    }

    private void compare(Scenario scenario, Questions questions, Figures figures) {
        Script ours = new Script(scenario);
        Script theirs = new Script(scenario);
        try (Side handset = new HandsetSide(ours);
                Side imgui = new ImguiSide(theirs)) {
            if (check != null) {
                check.run(handset, ours, "handset");
                check.run(imgui, theirs, "imgui");
            }
            List<Timings> both = List.of(new Timings(handset, scenario.draws()), new Timings(imgui, scenario.draws()));
            // A run of under a second a scenario is one to see that all works, and should not wait for slow frames.
            alternate(both, seconds / 2, seconds < 1 ? BLOCK : LEAST_WARM_FRAMES);
            both.forEach(Timings::reset);
            alternate(both, seconds, BLOCK);
            figures.add(scenario, both.get(0), both.get(1));
            figures.setQuestions(scenario, questions.in(handset::frame), questions.in(imgui::frame));
        }
    }

    private void alternate(List<Timings> sides, double duration, int leastFrames) {
        long end = System.nanoTime() + (long) (duration * 1e9);
        for (int done = 0; done < leastFrames || System.nanoTime() - end < 0; done += BLOCK) {
            for (Timings side : sides) side.run(BLOCK);
        }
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
