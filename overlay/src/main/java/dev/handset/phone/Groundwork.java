package dev.handset.phone;

import dev.handset.config.Config;
import dev.handset.config.Group;
import dev.handset.config.Settings;
import dev.handset.config.search.Query;
import dev.handset.depot.Mods;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the phone needs of all files: their rows, which are otherwise made only when a page is opened, and then the search's
 * index. It is done on the disk thread, one file to a task, so that a save can come between.
 */
final class Groundwork {
    /** After a change to so few files, a search makes their part itself, and its results do not blink. */
    private static final int FEW_FILES = 4;

    private static final int LONGEST_WAIT_SECONDS = 30;

    /** They run each path of the matcher, so that no keystroke meets it uncompiled. */
    private static final List<String> REHEARSALS = List.of("e", "the on", "setings", "warm upp", "defualt valeu");

    private final Mods mods;
    private final Settings settings;
    private CountDownLatch done = new CountDownLatch(0);
    private CountDownLatch rowsMade = done;
    private boolean isLarge;
    private long shape = -1;
    private @Nullable Object language;

    Groundwork(Mods mods) {
        this.mods = mods;
        settings = mods.settings();
    }

    /** Starts on what is missing. Free while no row has come or gone, and the language is the same. */
    void prepare() {
        if (isRunning() || (shape == settings.shape() && language == settings.language())) return;
        boolean first = language == null;
        shape = settings.shape();
        language = settings.language();
        Queue<Runnable> steps = new ArrayDeque<>();
        List<Config> missing = settings.configs().stream()
                .filter(config -> !settings.isIndexed(config))
                .toList();
        isLarge = missing.size() > FEW_FILES;
        rowsMade = new CountDownLatch(1);
        done = new CountDownLatch(1);
        missing.forEach(config -> steps.add(() -> makeRows(config)));
        steps.add(settings.hotkeys()::prepare);
        steps.add(rowsMade::countDown);
        missing.forEach(config -> steps.add(() -> settings.index(config)));
        steps.add(done::countDown);
        if (first) REHEARSALS.forEach(text -> steps.add(() -> rehearse(Query.of(text))));
        next(steps);
    }

    /** False while a search would have to do much of the work itself. */
    boolean isReady() {
        prepare();
        return !isLarge || !isRunning();
    }

    /** Whether counting all settings would now have to make many rows. */
    boolean isMakingRows() {
        return isLarge && rowsMade.getCount() > 0;
    }

    void await() {
        if (!isLarge) return;
        try {
            if (!done.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) isLarge = false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void makeRows(Config config) {
        config.pages().forEach(page -> page.groups().forEach(Group::changedRows));
    }

    private boolean isRunning() {
        return done.getCount() > 0;
    }

    private void rehearse(Query query) {
        settings.startSearch(query, item -> true).finish().marks().marks("The default value of a setting");
    }

    private void next(Queue<Runnable> steps) {
        Runnable step = steps.poll();
        if (step == null) return;
        mods.disk().execute(() -> {
            try {
                step.run();
            } finally {
                next(steps);
            }
        });
    }
}
