package dev.handset.demo.bench;

import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.rehearsal.Rehearsal;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/**
 * The longest frame of each thing that a player does in a {@link LargePack}, for scripts/pack-benchmark. Frames are
 * headless, so they end where painting would begin, and come 60 to a second, with an input in every ninth. Each round has a
 * new folder and new mods; the first also has a new JVM, in which the rehearsal has ended. The arguments are an empty folder and a layout.
 */
public final class PhoneTasks {
    private static final int WARMING_ROUNDS = 3;
    private static final int MEASURED_ROUNDS = 5;
    private static final int FRAMES_PER_INPUT = 9;
    private static final long FRAME_NANOS = 1_000_000_000 / 60;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** In nanoseconds. */
    private record Longest(long elapsed, long cpu) {
        Longest or(Longest other) {
            return new Longest(Math.max(elapsed, other.elapsed), Math.max(cpu, other.cpu));
        }

        String inMillis() {
            return String.format(Locale.ROOT, "%6.1f %6.1f", elapsed / 1e6, cpu / 1e6);
        }
    }

    private final Harness player;
    private final Map<String, Longest> longest;
    private String task = "";

    private PhoneTasks(Harness player, Map<String, Longest> longest) {
        this.player = player;
        this.longest = longest;
    }

    public static void main(String[] arguments) throws IOException {
        Map<String, Longest> first = new LinkedHashMap<>();
        Map<String, Longest> later = new HashMap<>();
        for (int round = 0; round < WARMING_ROUNDS + MEASURED_ROUNDS; round++) {
            Path folder = Files.createDirectory(Path.of(arguments[0], arguments[1] + round));
            LargePack.write(folder);
            try (Mods mods = Mods.in(folder);
                    Harness player = Harness.of(mods).resize(1280, 720)) {
                mods.handset()
                        .config()
                        .find("Interface", "Layout")
                        .orElseThrow()
                        .setText(arguments[1]);
                // As attaching does, which a headless harness does not.
                if (round == 0) Rehearsal.start("en").await();
                new PhoneTasks(player, round == 0 ? first : round < WARMING_ROUNDS ? new HashMap<>() : later).play();
            }
        }
        System.out.printf("%-16s first in the JVM, then later; each elapsed and CPU, in ms%n", arguments[1]);
        first.forEach((task, cold) -> System.out.printf(
                "%-16s %s   %s%n", task, cold.inMillis(), later.get(task).inMillis()));
    }

    private void play() {
        task = "Waiting";
        for (int i = 0; i < 20; i++) frames();
        longest.remove(task);
        task = "Open the phone";
        press(Key.O);
        frames();
        task = "Open a mod";
        click("Mods");
        type("atla");
        press(Key.ENTER);
        task = "Reach a section";
        click("Sections");
        click("Moon: Number 47");
        press(Key.END);
        press(Key.HOME);
        task = "Edit a list";
        click("Edit list");
        type("gold");
        press(Key.ENTER);
        click("Done");
        task = "See changes";
        click("Changed");
        home("Mods");
        click("All changes");
        wheel();
        task = "Search";
        for (String query : List.of("furnture", "squad pen")) {
            press(Key.LEFT_CONTROL, Key.F);
            type(query);
        }
        click(label -> label.startsWith("Show ") && label.endsWith(" in its page"));
        task = "See hotkeys";
        home("Hotkeys");
        wheel();
        task = "Switch profile";
        home("Profiles");
        click("Plain");
        waitFor(label -> label.endsWith(" changes") && !label.equals("All changes"));
        click("Switch");
        waitFor("Switched to Plain"::equals);
    }

    private void home(String tile) {
        click("Home");
        click(tile);
    }

    private void click(String label) {
        click(label::equals);
    }

    private void click(Predicate<String> label) {
        waitFor(label);
        Widget widget = player.widgets().stream()
                .filter(each -> each.role() != Role.TEXT && label.test(each.label()))
                .findFirst()
                .orElseThrow();
        player.input().pointer(widget.centerX(), widget.centerY());
        press(Key.MOUSE_LEFT);
    }

    private void waitFor(Predicate<String> label) {
        for (int i = 0; player.widgets().stream().map(Widget::label).noneMatch(label); i++) {
            if (i == 100) throw new IllegalStateException(task + " is stuck at " + player.widgets());
            frames();
        }
    }

    private void wheel() {
        Widget bar = player.find("Back");
        player.input().pointer(bar.x() + 24, bar.y() + 300);
        for (int i = 0; i < 3; i++) {
            player.input().wheel(-10);
            frames();
        }
    }

    private void press(Key... keys) {
        for (Key key : keys) player.input().key(key, true);
        for (Key key : keys) player.input().key(key, false);
        frames();
    }

    private void type(String text) {
        text.chars().forEach(letter -> {
            player.input().character(letter);
            frames();
        });
    }

    private void frames() {
        for (int i = 0; i < FRAMES_PER_INPUT; i++) {
            long cpu = THREADS.getCurrentThreadCpuTime();
            long start = System.nanoTime();
            player.frame();
            long elapsed = System.nanoTime() - start;
            longest.merge(task, new Longest(elapsed, THREADS.getCurrentThreadCpuTime() - cpu), Longest::or);
            LockSupport.parkNanos(FRAME_NANOS - elapsed);
        }
    }
}
