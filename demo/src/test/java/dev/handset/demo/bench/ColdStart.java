package dev.handset.demo.bench;

import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** The first time of everything, in a JVM that has done nothing else. Prints lines of nanoseconds, a tab and a name. */
final class ColdStart {
    /** As long as a player is surely still looking at the game's first picture, or reaching for a key. */
    private static final int PAUSE_MILLIS = 300;

    private static final long FRAME_NANOS = 1_000_000_000 / 60;
    private static final int FRAMES_BEFORE_OPENING = 180;

    private ColdStart() {}

    public static void main(String[] arguments) throws InterruptedException {
        Path folder = Path.of(arguments[1]);
        switch (arguments[0]) {
            case "complete" -> complete(folder);
            case "open" -> open(folder);
            default -> search(folder);
        }
    }

    private static void complete(Path folder) throws InterruptedException {
        try (Mods mods = Mods.in(folder)) {
            Workloads.commands(mods);
            mods.pump();
            Thread.sleep(PAUSE_MILLIS);
            long start = System.nanoTime();
            int offered = mods.commands()
                    .suggest("/", 1, Workloads.PLAYER)
                    .completions()
                    .size();
            print(System.nanoTime() - start, "first completion among 1,000 commands");
            if (offered == 0) throw new IllegalStateException("nothing was offered");
        }
    }

    private static void open(Path folder) {
        try (Phone phone = new Phone(folder, 1920, 1080, 0)) {
            print(phone.attachNanos, "attach, with the demo's mods");
            print(slowestFrame(phone, 1), "first frame, phone closed");
            print(slowestFrame(phone, FRAMES_BEFORE_OPENING), "the next three seconds, slowest frame");
            tap(phone, Key.O);
            print(slowestFrame(phone, 20), "first open of the phone, slowest frame");
            click(phone, "Player");
            print(slowestFrame(phone, 20), "first page of settings, slowest frame");
            click(phone, "Unfold into a tablet");
            print(slowestFrame(phone, 20), "first unfolding, slowest frame");
            phone.player.find("Fold into a phone");
        }
    }

    private static void search(Path folder) throws InterruptedException {
        try (Phone phone = new Phone(folder, 1920, 1080, 10_000)) {
            slowestFrame(phone, FRAMES_BEFORE_OPENING);
            phone.player.press(Key.O);
            click(phone, "Search");
            print(slowestFrame(phone, 20), "opening the search over 10,000 settings, slowest frame");
            Thread.sleep(PAUSE_MILLIS);
            long start = System.nanoTime();
            int found = phone.mods.settings().search("s", 200).size();
            print(System.nanoTime() - start, "first search keystroke over 10,000 settings");
            if (found == 0) throw new IllegalStateException("nothing was found");
            phone.player.input().character('s');
            print(slowestFrame(phone, 5), "  and the slowest frame that shows its results");
            start = System.nanoTime();
            phone.mods.settings().search("sx", 200);
            print(System.nanoTime() - start, "second keystroke, which matches nothing and so reads all");
        }
    }

    private static void click(Phone phone, String label) {
        Widget button = phone.player.find(Role.BUTTON, label);
        phone.player.input().pointer(button.centerX(), button.centerY());
        tap(phone, Key.MOUSE_LEFT);
    }

    private static void tap(Phone phone, Key key) {
        phone.player.input().key(key, true);
        phone.player.input().key(key, false);
    }

    /** In the game thread's processor time, at 60 frames a second. */
    private static long slowestFrame(Phone phone, int frames) {
        long slowest = 0;
        for (int i = 0; i < frames; i++) {
            phone.player.frame();
            slowest = Math.max(slowest, phone.threadNanos);
            LockSupport.parkNanos(FRAME_NANOS - phone.finishedNanos);
        }
        return slowest;
    }

    private static void print(long nanos, String name) {
        System.out.println(nanos + "\t" + name);
    }
}
