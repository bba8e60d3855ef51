package dev.handset.demo.game;

import static dev.handset.demo.game.Child.xdotool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged game as a process of its own. */
@EnabledOnOs(OS.LINUX)
class PlayIT {
    private static final String JAR = System.getProperty("handset.jar");

    @TempDir
    Path folder;

    @Test
    void noDisplayGivesOneLine() throws Exception {
        try (Child child = Child.java(folder, Map.of("DISPLAY", "", "WAYLAND_DISPLAY", ""), "-jar", JAR)) {
            assertThat(child.exitStatus()).isEqualTo(1);
            assertThat(child.err()).singleElement().asString().startsWith("error: no display");
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "XAUTHORITY", matches = ".*xvfb-run.*", disabledReason = "needs Mesa")
    void anOldOpenGlGivesOneLine() throws Exception {
        try (Child child = Child.java(folder, Map.of("MESA_GL_VERSION_OVERRIDE", "2.1"), "-jar", JAR, "play")) {
            assertThat(child.exitStatus()).isEqualTo(1);
            assertThat(child.err()).singleElement().asString().contains("OpenGL 3.2");
        }
    }

    /** Only Java's name for the system is changed, so this shows the restart and not macOS's need for it. */
    @Test
    void onMacOsJavaIsRestartedWithTheFlagAndItsStatusIsPassedOn() throws Exception {
        try (Child child = Child.java(folder, Map.of(), "-Dos.name=Mac OS X", "-jar", JAR, "play")) {
            assertThat(child.exitStatus()).isEqualTo(1);
            assertThat(child.err()).first().asString().contains("Unrecognized option: -XstartOnFirstThread");
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "XAUTHORITY",
            matches = ".*xvfb-run.*",
            disabledReason = "would type on your desktop")
    void realKeysMoveThePlayerAtTheSpeedInTheFile() throws Exception {
        Files.writeString(
                Files.createDirectory(folder.resolve("config")).resolve("demo.player.cfg"), "[Movement]\nSpeed = 5\n");
        try (Child child =
                Child.java(folder, Map.of(), "-Dhandset.demo.trace=true", "-jar", JAR, "--size", "400x300")) {
            // Until the first frame there may be nothing to receive the keys.
            for (int tries = 0; tries < 40 && child.out().isEmpty(); tries++) {
                String window = xdotool("search --onlyvisible --name ^Handset.demo$");
                if (!window.isEmpty()) xdotool("windowfocus " + window + " keydown s sleep 0.2 keyup s");
                Thread.sleep(400);
            }
            int before = child.out().size();
            xdotool("keydown w sleep 1.5 keyup w");
            for (int tries = 0; tries < 200 && child.out().size() == before; tries++) Thread.sleep(50);
            String[] words = child.out().get(child.out().size() - 1).split(" ");
            assertThat(String.join(" ", words)).matches("walked \\d+\\.\\d m in \\d+\\.\\d s");
            assertThat(Float.parseFloat(words[1]) / Float.parseFloat(words[4])).isCloseTo(5, within(0.7f));
            assertThat(child.err()).isEmpty();
        }
    }
}
