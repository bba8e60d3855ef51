package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.handset.drawing.HiddenWindow;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL46;

/** One overlay is only ever called under random state, and its twin under OpenGL's default. Nothing may differ. */
final class RandomStatesTest {
    private static final String NO_LATER_FEATURES = "-GL_ARB_sampler_objects -GL_ARB_viewport_array"
            + " -GL_ARB_draw_buffers_blend -GL_ARB_clip_control -GL_KHR_blend_equation_advanced";

    @TempDir
    Path folder;

    @Test
    void aCoreProfileIsLeftAsItWasAndTheOverlayLooksTheSame() {
        play(folder, true, 0, 500);
    }

    @Test
    @DisabledOnOs(value = OS.MAC, disabledReason = "has no compatibility profile")
    void aCompatibilityProfileIsLeftAsItWasAndTheOverlayLooksTheSame() {
        play(folder, false, 500, 700);
    }

    @OnVirtualDisplay
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void soIsAContextThatHasOnlyOpenGl32(boolean extensions) {
        Map<String, String> mesa = Map.of(
                "MESA_GL_VERSION_OVERRIDE", "3.2", "MESA_EXTENSION_OVERRIDE", extensions ? "" : NO_LATER_FEATURES);
        assertThat(Command.java(mesa, getClass().getName(), folder.toString()))
                .contains("3.3: false, samplers: " + extensions);
    }

    /** Its figures differ from frame to frame, so there is no twin to compare pictures with. */
    @Test
    @OnVirtualDisplay
    void theInspectorLeavesTheStateAloneToo() {
        try (HiddenWindow window = new HiddenWindow(Stage.WIDTH, Stage.HEIGHT);
                Stage stage = new Stage(folder)) {
            HostileState state = new HostileState(false);
            GlSnapshot snapshot = new GlSnapshot();
            stage.harness.settle();
            long programs = GlObjects.count().get("programs");
            stage.harness.press(Key.F12);
            assumeTrue(GlObjects.count().get("programs") > programs, "imgui-java has a library for this system");
            Random random = new Random(1);
            for (int i = 0; i < 40; i++) {
                state.scramble(random);
                List<String> before = snapshot.take();
                stage.harness.frame();
                assertThat(GL46.glGetError()).isZero();
                assertThat(snapshot.changesSince(before)).isEmpty();
            }
        }
    }

    public static void main(String[] arguments) {
        System.out.println(play(Path.of(arguments[0]), true, 700, 750));
    }

    /** Returns what the context had. */
    private static String play(Path folder, boolean core, int firstSeed, int endSeed) {
        try (HiddenWindow window = new HiddenWindow(Stage.WIDTH, Stage.HEIGHT, core);
                Stage victim = new Stage(folder.resolve("victim"));
                Stage twin = new Stage(folder.resolve("twin"))) {
            HostileState state = new HostileState(!core);
            GlSnapshot snapshot = new GlSnapshot();
            assertThat(snapshot.size()).isGreaterThan(300);
            List<Target> targets = Arrays.stream(Target.Kind.values())
                    .map(kind -> new Target(kind, Stage.WIDTH, Stage.HEIGHT))
                    .toList();
            state.reset();
            int repaints = 0;
            for (int seed = firstSeed; seed < endSeed; seed++) {
                // Random's first numbers are alike for neighbouring seeds.
                Random random = new Random(seed * 0x9E3779B97F4A7C15L);
                Target target = targets.get(random.nextInt(targets.size()));
                int action = seed == firstSeed ? 0 : random.nextInt(25);
                String what = "seed " + seed + ", action " + action + ", " + target.kind;

                target.paintGame();
                act(twin, action, seed);
                int[] expected = target.colors();
                target.paintGame();
                int[] rest = target.rest();

                state.scramble(random);
                GL46.glBindFramebuffer(GL46.GL_READ_FRAMEBUFFER, targets.get(random.nextInt(3)).framebuffer);
                List<String> before = snapshot.take();
                assertThat(GL46.glGetError())
                        .as("the test's own error, " + what)
                        .isZero();
                boolean pending = random.nextInt(4) == 0;
                if (pending) GL46.glLineWidth(-1);
                act(victim, action, seed);
                assertThat(List.of(GL46.glGetError(), GL46.glGetError()))
                        .as("errors, " + what)
                        .containsExactly(pending ? GL46.GL_INVALID_VALUE : 0, 0);
                assertThat(snapshot.changesSince(before)).as(what).isEmpty();

                state.reset();
                int[] actual = target.colors();
                assertThat(firstDifference(expected, actual))
                        .as("first wrong pixel, " + what)
                        .isEqualTo(-1);
                assertThat(Arrays.mismatch(rest, target.rest()))
                        .as("other buffers, " + what)
                        .isEqualTo(-1);
                requireOverlayOnlyLeftOfTheEdge(actual, what);
                if (victim.overlay.repaintedPixels() > 0) repaints++;
            }
            assertThat(repaints * 100 / (endSeed - firstSeed))
                    .as("percent of frames that repainted")
                    .isBetween(40, 95);
            return "3.3: " + GL.getCapabilities().OpenGL33 + ", samplers: "
                    + GL.getCapabilities().GL_ARB_sampler_objects;
        }
    }

    private static void act(Stage stage, int action, int seed) {
        if (action == 0) {
            stage.detach();
            stage.attach();
        } else if (action < 6) {
            stage.overlay.repaintAll();
        } else if (action < 11) {
            stage.text = Character.toString(0x410 + seed % 64) + seed;
            stage.textSize = 14 + seed % 37;
        } else if (action < 15) {
            stage.sample.values[seed % 6] = seed % 11 / 10f;
        } else if (action < 19) {
            Widget list = stage.harness.widgets().stream()
                    .filter(widget -> widget.label().startsWith("Row"))
                    .toList()
                    .get(3);
            stage.harness.input().pointer(list.centerX(), list.centerY());
            stage.harness.input().wheel(seed % 2 == 0 ? -0.3 : 0.5);
        }
        stage.harness.frame();
    }

    /** Some state makes llvmpipe round otherwise, so a channel may be off by one. */
    private static int firstDifference(int[] expected, int[] actual) {
        for (int i = 0; i < expected.length; i++) {
            for (int shift = 0; shift < 24 && expected[i] != actual[i]; shift += 8) {
                if (Math.abs((expected[i] >> shift & 0xFF) - (actual[i] >> shift & 0xFF)) > 1) return i;
            }
        }
        return -1;
    }

    private static void requireOverlayOnlyLeftOfTheEdge(int[] pixels, String what) {
        int left = 0;
        int right = 0;
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] == Stage.GAME) continue;
            if (i % Stage.WIDTH < Stage.EDGE) {
                left++;
            } else {
                right++;
            }
        }
        assertThat(left).as("pixels of the overlay, " + what).isGreaterThan(20_000);
        assertThat(right).as("changed pixels outside the overlay, " + what).isZero();
    }
}
