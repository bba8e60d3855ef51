package dev.handset.demo.bench;

import com.sun.management.ThreadMXBean;
import dev.handset.value.Key;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Whole frames of the real phone at 1920×1080: typing in its search, and the garbage of a settings page. */
final class WarmPhone {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final List<String> QUERIES = List.of("spawn radius", "speedy", "mod 42 sound", "village");
    private static final int FRAMES = 200;

    private WarmPhone() {}

    public static void main(String[] arguments) {
        Results results = new Results();
        boolean typing = arguments[1].equals("search");
        try (Phone phone = new Phone(Path.of(arguments[0]), 1920, 1080, typing ? 10_000 : 0)) {
            if (typing) {
                search(phone, results);
            } else {
                garbage(phone, results);
            }
        }
        System.exit(results.exitStatus());
    }

    private static void garbage(Phone phone, Results results) {
        phone.player.press(Key.O).click("Player").hover("Speed");
        results.atMost("Player's settings page, still", bytes(phone, frame -> {}), "B", 0);
        phone.player.click("Home").click("Settings").hover("Motion");
        IntConsumer scroll = frame -> phone.player.input().wheel(frame % 40 < 20 ? -0.3 : 0.3);
        results.atMost("the phone's own settings page, scrolling", bytes(phone, scroll), "B", 0);
    }

    /** The mean of the better of two warm rounds, since the status bar's minute may change in one. */
    private static double bytes(Phone phone, IntConsumer input) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < FRAMES; frame++) {
                input.accept(frame);
                phone.player.frame();
            }
            if (round > 0) least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        return least / (double) FRAMES;
    }

    private static void search(Phone phone, Results results) {
        phone.player.press(Key.O).click("Search");
        List<Long> cpu = new ArrayList<>();
        List<Long> finished = new ArrayList<>();
        for (int round = 0; round < 12; round++) {
            if (round == 6) {
                cpu.clear();
                finished.clear();
            }
            for (String query : QUERIES) {
                for (char letter : query.toCharArray()) {
                    phone.player.input().character(letter);
                    phone.player.frame();
                    cpu.add(phone.cpuNanos);
                    finished.add(phone.finishedNanos);
                }
                if (!phone.player.focused().orElseThrow().value().equals(query)) {
                    throw new IllegalStateException("the search field does not hold " + query);
                }
                phone.player.press(Key.LEFT_CONTROL, Key.A).press(Key.BACKSPACE);
            }
        }
        results.figure("frame of a keystroke over 10,000 settings, median", Results.median(cpu) / 1e6, "ms");
        results.figure("  to glFinish, median", Results.median(finished) / 1e6, "ms");
        finished.sort(null);
        results.figure("  to glFinish, 95th percentile", finished.get(finished.size() * 95 / 100) / 1e6, "ms");
    }
}
