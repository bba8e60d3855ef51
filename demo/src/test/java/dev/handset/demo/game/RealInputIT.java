package dev.handset.demo.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.handset.demo.cli.Running;
import dev.handset.demo.mods.DemoMods;
import dev.handset.demo.tour.ScratchFolder;
import dev.handset.demo.world.Village;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The packaged game in its real window, worked by xdotool. */
@EnabledIfEnvironmentVariable(
        named = "XAUTHORITY",
        matches = ".*xvfb-run.*",
        disabledReason = "would type on your desktop")
class RealInputIT {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 600;

    @TempDir
    Path folder;

    private Path config;
    private String window;

    @BeforeEach
    void makeConfigFolder() throws IOException {
        config = Files.createDirectory(folder.resolve("mods"));
        Files.writeString(config.resolve("handset.cfg"), "[Interface]\nLanguage = en\n");
    }

    @Test
    void aSpeedTypedInChatMakesThePlayerFasterAndSurvivesARestart() throws Exception {
        try (Running game = play()) {
            assertThat(pace(game, "w")).isCloseTo(3, within(0.5f));
            Xdotool.run("key t type", "/speed 7");
            Xdotool.run("key Return");
            await(() -> Files.readString(config.resolve("demo.player.cfg")).contains("Speed = 7"));
            assertThat(pace(game, "s")).isCloseTo(7, within(1f));
        }
        try (Running game = play()) {
            assertThat(pace(game, "w")).isCloseTo(7, within(1f));
            assertThat(game.err()).isEmpty();
        }
    }

    @Test
    void draggingASliderChangesThatOneValueInThatFile() throws Exception {
        Files.writeString(
                config.resolve("pond.cfg"),
                "\uFEFF# mine\r\n[Fish]\r\n# Setting type: Int32\r\n# Default value: 3\r\n"
                        + "# Acceptable value range: From 0 to 40\r\nCarp count  =  3\r\nPike = 3\n");
        dragToTheEnd("carp count", "Carp count", "pond.cfg", "Carp count  =  3", "Carp count  =  40");
    }

    @Test
    @EnabledIfSystemProperty(named = "handset.corpus", matches = ".+")
    void theSameAmongAFolderOfRealModsFiles() throws Exception {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("handset.corpus"), "cfg"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".cfg")).toList()) {
                Files.write(config.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
        dragToTheEnd(
                "BetterMonitorIndex",
                "GeneralImprovementsBetterMonitorIndex",
                "Lethal-Reloaded--Zaggy1024.OpenBodyCams.cfg",
                "BetterMonitorIndex = 0",
                "BetterMonitorIndex = 14");
    }

    private void dragToTheEnd(String query, String label, String file, String before, String after) throws Exception {
        Map<String, String> expected = contents();
        assertThat(expected.get(file)).containsOnlyOnce(before);
        expected.put(file, expected.get(file).replace(before, after));
        Widget track = rehearse(query, label);
        try (Running game = play()) {
            Xdotool.run("key o sleep 0.3 key ctrl+f sleep 0.3 type", query);
            String y = " " + track.centerY();
            // Until the results are on screen a drag finds nothing, so it is made until it takes.
            await(() -> {
                Xdotool.run("sleep 0.5 mousemove --window " + window + " " + track.centerX() + y + " mousedown 1"
                        + " mousemove --window " + window + " " + (track.x() + track.width() + 20) + y
                        + " mouseup 1 sleep 1");
                return contents().get(file).contains(after);
            });
            assertThat(contents()).containsAllEntriesOf(expected);
            assertThat(game.err()).isEmpty();
        }
    }

    /** Finds where the slider will be, on a headless copy of the same phone. */
    private Widget rehearse(String query, String label) {
        try (ScratchFolder copy = ScratchFolder.copyOf(config);
                Mods mods = Mods.in(copy.path())) {
            DemoMods.install(mods, new Village());
            try (Harness phone = Harness.of(mods)) {
                return phone.resize(WIDTH, HEIGHT)
                        .press(Key.O)
                        .press(Key.LEFT_CONTROL, Key.F)
                        .type(query)
                        .find(Role.SLIDER, label);
            }
        }
    }

    /** The bytes of every mod's file that is there. */
    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(config)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".cfg")).toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        contents.remove("handset.cfg");
        return contents;
    }

    /** Starts the game, and waits until it answers to keys. */
    private Running play() throws Exception {
        Running game = Running.java(
                folder,
                Map.of(),
                "-Dhandset.demo.trace=true",
                "-jar",
                System.getProperty("handset.jar"),
                "play",
                "--config-dir",
                "mods",
                "--size",
                WIDTH + "x" + HEIGHT);
        try {
            await(() -> {
                window = Xdotool.run("search --onlyvisible --name ^Handset.demo$");
                if (!window.isEmpty()) Xdotool.run("windowfocus " + window + " keydown s sleep 0.2 keyup s sleep 0.4");
                return !game.out().isEmpty();
            });
        } catch (AssertionError silent) {
            game.close();
            throw new AssertionError("The game does not answer: " + game.err(), silent);
        }
        return game;
    }

    /** Metres a second, over one walk. */
    private static float pace(Running game, String key) throws Exception {
        Xdotool.run("sleep 0.5 keydown " + key + " sleep 1");
        int walks = game.out().size();
        Xdotool.run("keyup " + key);
        await(() -> game.out().size() > walks);
        List<String> words = List.of(game.out().get(game.out().size() - 1).split(" "));
        return Float.parseFloat(words.get(1)) / Float.parseFloat(words.get(4));
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + 40_000_000_000L;
        while (!condition.call()) {
            assertThat(System.nanoTime())
                    .as("the time at which it still had not happened")
                    .isLessThan(deadline);
            Thread.sleep(100);
        }
    }
}
