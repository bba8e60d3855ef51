package dev.handset.demo.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.demo.cli.Running;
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
        try (Running child = Running.java(folder, Map.of("DISPLAY", "", "WAYLAND_DISPLAY", ""), "-jar", JAR)) {
            assertThat(child.exitStatus()).isEqualTo(1);
            assertThat(child.err()).singleElement().asString().startsWith("error: no display");
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "XAUTHORITY", matches = ".*xvfb-run.*", disabledReason = "needs Mesa")
    void anOldOpenGlGivesOneLine() throws Exception {
        try (Running child = Running.java(folder, Map.of("MESA_GL_VERSION_OVERRIDE", "2.1"), "-jar", JAR, "play")) {
            assertThat(child.exitStatus()).isEqualTo(1);
            assertThat(child.err()).singleElement().asString().contains("OpenGL 3.2");
        }
    }

    /** Only Java's name for the system is changed, so this shows the restart and not macOS's need for it. */
    @Test
    void onMacOsJavaIsRestartedWithTheFlagAndItsStatusIsPassedOn() throws Exception {
        try (Running child = Running.java(folder, Map.of(), "-Dos.name=Mac OS X", "-jar", JAR, "play")) {
            assertThat(child.exitStatus()).isEqualTo(1);
            assertThat(child.err()).first().asString().contains("Unrecognized option: -XstartOnFirstThread");
        }
    }
}
