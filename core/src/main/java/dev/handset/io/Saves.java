package dev.handset.io;

import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.log.Log;
import dev.handset.loop.GameLoop;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;

/** The saves that wait, and when each is tried again. Only {@link #add} may be called off the disk thread. */
final class Saves {
    /** The pause between the tries for a file that has just turned out to be held. */
    static final long SOON_MILLIS = 40;

    private static final System.Logger LOG = new Log();
    private static final long BATCH_MILLIS = 200;
    private static final long HELD_MILLIS = 500;
    private static final long RETRY_MILLIS = 5_000;

    /** The player hears only of the saves that matter. */
    private record Save(Runnable work, boolean matters) {}

    private static final class Trouble {
        long since;
        long due;
        boolean held;
        boolean matters;
        boolean told;
    }

    private final GameLoop loop;
    private final ObjLongConsumer<Runnable> afterMillis;
    private final Map<Path, Save> waiting = new ConcurrentHashMap<>();
    private final Map<Path, Trouble> troubles = new HashMap<>();
    private final Map<String, List<Path>> untold = new TreeMap<>();
    private final AtomicBoolean batchDue = new AtomicBoolean();
    private boolean retrying;

    /** Longer after a slow save, so that a huge file under constant edits does not keep a core busy. */
    private volatile long batchMillis = BATCH_MILLIS;

    Saves(GameLoop loop, ObjLongConsumer<Runnable> afterMillis) {
        this.loop = loop;
        this.afterMillis = afterMillis;
    }

    void add(Path file, Runnable save) {
        waiting.put(file, new Save(save, true));
        if (batchDue.compareAndSet(false, true)) afterMillis.accept(this::runAll, batchMillis);
    }

    /** Runs a save of Handset's own now. It is repeated while the file is held, and its failure is only logged. */
    void runQuietly(Path file, Runnable save) {
        waiting.remove(file);
        attempt(file, new Save(save, false));
    }

    void runAll() {
        batchDue.set(false);
        long start = System.nanoTime();
        run(file -> true);
        long spent = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        batchMillis = Math.max(BATCH_MILLIS, Math.min(RETRY_MILLIS, 3 * spent));
    }

    /** Whether a file is held that has not been so for this long. Handset's own get a second at most. */
    boolean isAnyHeldUnder(long nanos) {
        long now = System.nanoTime();
        for (Trouble trouble : troubles.values()) {
            if (!trouble.held) continue;
            if (trouble.matters ? !trouble.told || now - trouble.since < nanos : !Holds.isOverdue(trouble.since)) {
                return true;
            }
        }
        return false;
    }

    boolean isAnyHeld() {
        return troubles.values().stream().anyMatch(trouble -> trouble.held && trouble.matters);
    }

    private void run(Predicate<Path> chosen) {
        for (Path file : List.copyOf(waiting.keySet())) {
            Save save = chosen.test(file) ? waiting.remove(file) : null;
            if (save != null && !loop.guard("Saving " + file.getFileName(), () -> attempt(file, save))) {
                troubles.remove(file);
            }
        }
        untold.forEach(this::tell);
        untold.clear();
    }

    private void attempt(Path file, Save save) {
        try {
            DiskThread.save(save.work());
            troubles.remove(file);
        } catch (BadFileException failure) {
            failed(file, save, failure.reason(), Holds.isHold(failure));
        } catch (OutOfMemoryError failure) {
            // Thrown on, it would vanish into the executor, and the edits with it.
            failed(file, save, Phrase.english("file.outOfMemory"), false);
        }
    }

    private void failed(Path file, Save save, String reason, boolean held) {
        if (!save.matters() && !held) {
            LOG.log(Level.DEBUG, "Could not write " + file + ": " + reason);
            troubles.remove(file);
            return;
        }
        waiting.putIfAbsent(file, save);
        long now = System.nanoTime();
        Trouble trouble = troubles.computeIfAbsent(file, any -> new Trouble());
        if (held && !trouble.held) trouble.since = heldSince(now);
        trouble.held = held;
        trouble.matters = save.matters();
        boolean quiet = held && !Holds.isOverdue(trouble.since);
        long pause = held && save.matters() ? HELD_MILLIS : RETRY_MILLIS;
        trouble.due = now + TimeUnit.MILLISECONDS.toNanos(quiet ? 0 : pause);
        if (!quiet && save.matters() && !trouble.told) {
            trouble.told = true;
            untold.computeIfAbsent(reason, any -> new ArrayList<>()).add(file);
        }
        if (!retrying) afterMillis.accept(this::retry, SOON_MILLIS);
        retrying = true;
    }

    /** Files that are refused within moments of each other share a time, and so a notice. */
    private long heldSince(long now) {
        for (Trouble other : troubles.values()) {
            if (other.held && now - other.since < TimeUnit.MILLISECONDS.toNanos(SOON_MILLIS)) return other.since;
        }
        return now;
    }

    private void retry() {
        long now = System.nanoTime();
        try {
            run(file -> {
                Trouble trouble = troubles.get(file);
                return trouble != null && now - trouble.due >= 0;
            });
        } finally {
            retrying = !troubles.isEmpty();
            if (retrying) afterMillis.accept(this::retry, SOON_MILLIS);
        }
    }

    /** One notice for all the files that a full disk or a read-only folder refused at once. */
    private void tell(String reason, List<Path> files) {
        files.sort(null);
        LOG.log(Level.WARNING, "Could not save " + files + ": " + reason);
        String first = FileNames.of(files.get(0));
        Phrase told = files.size() == 1
                ? Phrase.of("notice.notSaved", first, reason)
                : Phrase.of("notice.notSaved.several", first, files.size() - 1, reason);
        loop.notify(Notice.saying(Notice.Level.ERROR, told.asLine()));
    }
}
