package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.drawing.HiddenWindow;
import dev.handset.value.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL46;

@EnabledIfSystemProperty(
        named = "os.arch",
        matches = "amd64|x86_64",
        disabledReason = "imgui-java has no other natives")
final class InspectorStateTest {
    @Test
    void underRandomHostStateItLooksTheSameAndLeavesNothingChanged(@TempDir Path folder) {
        try (HiddenWindow window = new HiddenWindow(Stage.WIDTH, Stage.HEIGHT, true);
                Stage stage = new Stage(folder)) {
            HostileState state = new HostileState(false);
            GlSnapshot snapshot = new GlSnapshot();
            Target target = new Target(Target.Kind.SRGB, Stage.WIDTH, Stage.HEIGHT);
            // Its own objects only come to exist when it first binds them.
            for (int seed = 0; seed < 8; seed++) state.scramble(new Random(seed));
            state.reset();
            int[] closed = picture(stage, target);
            Map<String, Long> objects = GlObjects.count();
            toggle(stage);
            int[] open = picture(stage, target);
            assertThat(differences(open, closed)).isGreaterThan(50_000);
            for (int seed = 0; seed < 40; seed++) {
                toggle(stage);
                target.paintGame();
                state.scramble(new Random(seed * 0x9E3779B97F4A7C15L));
                List<String> before = snapshot.take();
                stage.harness.frame();
                assertThat(GL46.glGetError()).as("seed %d", seed).isZero();
                assertThat(snapshot.changesSince(before)).as("seed %d", seed).isEmpty();
                state.reset();
                assertThat(differences(target.colors(), seed % 2 == 0 ? closed : open))
                        .as("seed %d", seed)
                        .isZero();
            }
            toggle(stage);
            stage.harness.frame();
            assertThat(GlObjects.count()).isEqualTo(objects);
        }
    }

    private static void toggle(Stage stage) {
        stage.overlay.input().key(Key.F12, true);
        stage.overlay.input().key(Key.F12, false);
    }

    private static int[] picture(Stage stage, Target target) {
        target.paintGame();
        stage.harness.settle();
        target.paintGame();
        stage.harness.frame();
        return target.colors();
    }

    /** Some state makes llvmpipe round otherwise, so a channel may be off by one. */
    private static int differences(int[] a, int[] b) {
        int count = 0;
        for (int i = 0; i < a.length; i++) {
            int most = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                most = Math.max(most, Math.abs((a[i] >> shift & 0xFF) - (b[i] >> shift & 0xFF)));
            }
            if (most > 1) count++;
        }
        return count;
    }
}
