package dev.handset.demo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.demo.game.Window;
import dev.handset.depot.Mods;
import dev.handset.gl.Program;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class QuestionsTest {
    @Test
    void aSteadyFrameOnTheWindowAsksOpenGl24QuestionsAtMost(@TempDir Path folder) {
        try (Window window = Window.open("Questions", 800, 600);
                Mods mods = Mods.in(folder);
                Overlay overlay = Overlay.attach(window.handle(), mods);
                Harness player = overlay.harness(overlay::render);
                Questions questions = new Questions();
                Program games = new Program(
                        "#version 150\nvoid main() { gl_Position = vec4(0.0); }", "#version 150\nvoid main() {}")) {
            games.use();
            for (boolean open : new boolean[] {false, true}) {
                overlay.setPhoneOpen(open);
                player.settle().frame();
                assertThat(questions.in(player::frame)).isBetween(10, 24);
            }
        }
    }
}
