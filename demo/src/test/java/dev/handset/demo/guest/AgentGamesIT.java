package dev.handset.demo.guest;

import static dev.handset.demo.guest.ClassPaths.join;
import static dev.handset.demo.guest.ClassPaths.lwjgl;
import static dev.handset.demo.guest.ClassPaths.own;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same play in every kind of game. None has Handset on its class path. */
class AgentGamesIT extends WithAgent {
    /** Arabic letters are far narrower when they join. */
    private static final String SCRIBE = """
            import dev.handset.element.TextStyle;

            @dev.handset.declare.Mod(guid = "test.scribe", name = "Scribe")
            public class Scribe implements dev.handset.plugin.Plugin {
                public void load(dev.handset.depot.Depot depot) {
                    var joined = depot.config().bind("Text", "Joined", false);
                    depot.add(dev.handset.app.App.hud("Ruler", ui -> {
                        try (var box = ui.size(1, 1).leaf()) {
                            box.paint(canvas -> joined.set(
                                    canvas.textWidth("بببببب", TextStyle.BODY) < 4 * canvas.textWidth("ب", TextStyle.BODY)));
                        }
                    }));
                }
            }
            """;

    private Path home;

    @Override
    Path home() {
        return home == null ? super.home() : home;
    }

    @Test
    void aPollingGameFromItsJar() throws Exception {
        String libraries = lwjgl().stream().map(jar -> jar.toUri().toString()).collect(Collectors.joining(" "));
        Map<String, String> manifest = Map.of("Main-Class", "example.PlainGame", "Class-Path", libraries);
        ClassPaths.jar(folder.resolve("game.jar"), name -> true, manifest);
        addMod();
        start(AGENT, "-jar", "game.jar", "polling");
        assertThat(play()).isEmpty();
    }

    /** The spy reports any call that GLFW allows only on its main thread. */
    @ParameterizedTest
    @ValueSource(strings = {"waiting", "threads"})
    void anOnDemandGameAndOneWithTwoThreads(String loop) throws Exception {
        addMod();
        start(spy(), AGENT, "-cp", join(games(), lwjgl(), own("asm-.*")), "example.PlainGame", loop);
        assertThat(play()).isEmpty();
    }

    @Test
    void aLibGdxGameThatDrawsOnDemandOnItsOwnLwjglAndStb() throws Exception {
        addMod();
        start(AGENT, "-cp", join(games(), own("gdx.*"), lwjgl("3.3.3")), "example.GdxGame");
        assertThat(play()).isEmpty();
    }

    @Test
    void aJMonkeyEngineGame() throws Exception {
        addMod();
        start(AGENT, "-cp", join(games(), own("(jme3|lwjgl-open[ac]l|lwjgl3-awt).*"), lwjgl()), "example.JmeGame");
        assertThat(play()).isEmpty();
    }

    /** The game on 3.2.3 also has NanoVG and stb of that version, and Jackson 2.9. Neither has HarfBuzz. */
    @ParameterizedTest
    @CsvSource({"3.2.3, 17", "3.2.3, 25", "3.4.3, 17", "3.4.3, 25"})
    void theOldestAndTheNewestLwjglAndJava(String lwjgl, int release) throws Exception {
        Optional<Path> found = ClassPaths.java(release);
        assumeTrue(found.isPresent(), "Java " + release + " is not installed");
        java = found.get();
        addMod();
        Files.writeString(home().resolve("mods/Scribe.java"), SCRIBE);
        start(AGENT, "-cp", join(games(), lwjgl(lwjgl)), "example.PlainGame", "polling");
        awaitLine(home().resolve("config/test.scribe.cfg"), "Joined = true");
        assertThat(play()).isEmpty();
    }

    @Test
    void aLaunchersOwnLoaderWithTheFlagInTheEnvironmentAndAFolderWithAwkwardNames() throws Exception {
        Path agent = Files.createDirectory(folder.resolve("my games!")).resolve("handset-agent.jar");
        Files.copy(ClassPaths.AGENT, agent);
        home = folder.resolve("a b,c=d");
        environment.put("JAVA_TOOL_OPTIONS", "'-javaagent:" + agent + "=dir=" + home + "'");
        Path launcher = ClassPaths.jar(scratch.resolve("launcher.jar"), name -> name.startsWith("Launcher"), Map.of());
        addMod();
        start("-cp", launcher.toString(), "example.Launcher", join(games(), lwjgl()), "example.PlainGame", "polling");
        assertThat(play()).singleElement().asString().startsWith("Picked up JAVA_TOOL_OPTIONS");
    }

    @Test
    void theModulePath() throws Exception {
        addMod();
        List<Path> modules = lwjgl("3.3.3");
        start(
                AGENT,
                "--module-path",
                join(games(), modules),
                "--add-modules",
                "ALL-MODULE-PATH",
                "--module",
                "game/example.PlainGame",
                "polling");
        assertThat(play()).isEmpty();
    }
}
