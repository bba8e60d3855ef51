package dev.handset.config.model;

import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Tells the player of each new problem once, at the next pump, when the mods have had their turn to bind. */
public final class Warnings {
    private static final int MAX_AT_ONCE = 5;

    private final GameLoop loop;
    private final Supplier<List<Fault>> problems;
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile Set<String> told = Set.of();

    public Warnings(GameLoop loop, Supplier<List<Fault>> problems) {
        this.loop = loop;
        this.problems = problems;
    }

    public void check() {
        if (due.compareAndSet(false, true)) loop.post(this::tell);
    }

    /** These are on the page of a mod that is not running, and need no toast. */
    void accept(List<Fault> known) {
        told = keys(known);
    }

    /** Makes every problem new again. */
    void restart() {
        told = Set.of();
        check();
    }

    private void tell() {
        due.set(false);
        List<Fault> all = problems.get();
        List<Fault> fresh =
                all.stream().filter(problem -> !told.contains(key(problem))).toList();
        told = keys(all);
        fresh.stream().limit(MAX_AT_ONCE).forEach(problem -> loop.notify(Notice.warning(problem.toString())));
        if (fresh.size() > MAX_AT_ONCE) {
            Fault next = fresh.get(MAX_AT_ONCE);
            loop.notify(Notice.saying(
                    Notice.Level.WARNING,
                    Phrase.of(
                            "notice.moreProblems",
                            fresh.size() - MAX_AT_ONCE,
                            next.file().getFileName())));
        }
    }

    private static Set<String> keys(List<Fault> all) {
        return all.stream().map(Warnings::key).collect(Collectors.toSet());
    }

    /** Without the line, which moves when others are added. */
    private static String key(Fault problem) {
        return problem.file() + problem.message();
    }
}
