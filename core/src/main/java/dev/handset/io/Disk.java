package dev.handset.io;

import dev.handset.host.BadFileException;
import dev.handset.host.Subscription;
import dev.handset.language.Phrase;
import dev.handset.log.Log;
import dev.handset.loop.GameLoop;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one thread that touches files while the game runs. Every method may be called from any thread. */
public final class Disk implements AutoCloseable {
    private static final System.Logger LOG = new Log();
    private static final long POLL_MILLIS = 100;
    private static final long FLUSH_SECONDS = 30;
    /** The last chance of an edit is worth a longer wait than any other. */
    private static final long EXIT_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final long EDITOR_GRACE_MILLIS = 100;
    /** Polling rests this many times as long as it took, so that a huge folder costs at most 2% of a core. */
    private static final long POLL_REST = 50;

    private static final long MAX_POLL_MILLIS = 2_000;

    private record Watcher(Watch watch, Consumer<Path> changed) {}

    private final GameLoop loop;
    private final ScheduledThreadPoolExecutor executor;
    private final Thread shutdownHook = new Thread(this::flushForExit, "handset-shutdown");
    private final Holds holds = new Holds();
    private final Temporaries temporaries = new Temporaries();
    private final Saves saves;
    private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable Thread thread;

    /** The deleted files that are being reported, which have had their grace together. Disk thread only. */
    private final Set<Path> awaited = new HashSet<>();

    public Disk(GameLoop loop) {
        this(loop, true);
    }

    /** Unless it is {@code open}, it is closed from the start: it has no thread, and drops every task and save. */
    public Disk(GameLoop loop, boolean open) {
        this.loop = loop;
        saves = new Saves(loop, this::executeLater);
        executor = new ScheduledThreadPoolExecutor(1, work -> {
            Thread created = new DiskThread(work, holds, temporaries);
            thread = created;
            return created;
        });
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        if (open) {
            Runtime.getRuntime().addShutdownHook(shutdownHook);
            schedule(this::poll, POLL_MILLIS);
        } else {
            closed.set(true);
            executor.shutdown();
        }
    }

    /** The files that {@link #watch} would watch there, sorted. Reads the disk on the calling thread. */
    public static List<Path> files(Path fileOrFolder, Predicate<Path> wanted) {
        long start = System.nanoTime();
        JsonTree tree = Watch.walk(fileOrFolder, wanted);
        // A folder that is closed to this user is not worth a second at every start.
        while (tree.omissions().stream().anyMatch(left -> left.held() && Files.isReadable(left.path()))
                && !Holds.isOverdue(start)) {
            Holds.pause(Saves.SOON_MILLIS);
            tree = Watch.walk(fileOrFolder, wanted);
        }
        return tree.files().keySet().stream().sorted().toList();
    }

    /**
     * {@link TextFile#readIfPresent}, on the calling thread. All reads through this call share one allowance for waiting,
     * and a file that stays held is reported to its watchers when it comes free.
     */
    public byte @Nullable [] read(Path file) {
        return TextFile.readIfPresent(file, holds);
    }

    /**
     * Reports each file at or under a path that is created, changed or deleted from now on, whoever did it. The path
     * need not exist. Names that start with a dot are skipped. This call lists the path, so make it at start-up or on
     * the disk thread, and read the files after it. A file that was held is reported again when it comes free, and
     * the player is told of what cannot be watched.
     */
    public Subscription watch(Path fileOrFolder, Consumer<Path> changedOnDiskThread) {
        return watch(fileOrFolder, path -> true, changedOnDiskThread);
    }

    /** {@link #watch(Path, Consumer)}, leaving out each path that is not {@code wanted} with all that it holds. */
    public Subscription watch(Path fileOrFolder, Predicate<Path> wanted, Consumer<Path> changedOnDiskThread) {
        Watcher watcher = new Watcher(new Watch(fileOrFolder, wanted, loop, holds), changedOnDiskThread);
        watchers.add(watcher);
        // The caller's first reads are out of sight. A hold that outlasts one is there half way through its wait.
        schedule(() -> probe(watcher), TimeUnit.NANOSECONDS.toMillis(Holds.QUIET_NANOS / 2));
        return () -> watchers.remove(watcher);
    }

    /** Replaces a file atomically, soon. {@code content} runs on the disk thread; see {@link #saveLater}. */
    public void writeLater(Path file, Supplier<byte[]> content) {
        saveLater(file, () -> TextFile.write(file, content.get()));
    }

    /**
     * Runs {@code save} on the disk thread, soon; of several for one file, only the last. If it throws a {@link
     * BadFileException} the player is told once, and it is tried again every few seconds and on {@link #flush}. A
     * file that is held is tried more often, and quietly for the first second.
     */
    public void saveLater(Path file, Runnable save) {
        saves.add(file, save);
    }

    /** Runs a task on the disk thread, in the order given. Does nothing after {@link #close}. */
    public void execute(Runnable task) {
        schedule(task, 0);
    }

    /** As {@link #execute}, after a delay. */
    public void executeLater(Runnable task, long delayMillis) {
        schedule(task, delayMillis);
    }

    /** Waits until the tasks and saves asked for so far are done, or the player has been told why not. */
    public void flush() {
        saveWhile(() -> saves.isAnyHeldUnder(0));
    }

    /** Flushes, and ends the thread. */
    @Override
    public void close() {
        if (!closed.compareAndSet(false, true)) return;
        watchers.clear();
        flushForExit();
        executor.shutdown();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            LOG.log(Level.DEBUG, "Closed during shutdown");
        }
        Thread worker = thread;
        if (worker == null || worker == Thread.currentThread()) return;
        try {
            worker.join(TimeUnit.SECONDS.toMillis(FLUSH_SECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives an editor that has removed, emptied or half written a file the time to finish. On the disk thread. */
    void awaitEditor(Path file) {
        if (!awaited.contains(file)) pauseForEditor();
    }

    /** See {@link Saves#runQuietly}. Called off the disk thread, it goes there first. */
    void saveQuietly(Path file, Runnable save) {
        if (Thread.currentThread() == thread) saves.runQuietly(file, save);
        else execute(() -> saves.runQuietly(file, save));
    }

    Holds holds() {
        return holds;
    }

    private static void pauseForEditor() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(EDITOR_GRACE_MILLIS));
    }

    private void flushForExit() {
        long start = System.nanoTime();
        saveWhile(() -> {
            boolean recent = saves.isAnyHeldUnder(EXIT_NANOS) && System.nanoTime() - start < 2 * EXIT_NANOS;
            boolean again = recent || (saves.isAnyHeld() && !Holds.isOverdue(start));
            if (!again) temporaries.tidy(true);
            return again;
        });
    }

    /** Saves all, and again while the disk thread answers true. The caller does the waiting, not that thread. */
    private void saveWhile(BooleanSupplier worthRepeating) {
        if (Thread.currentThread() == thread) {
            saves.runAll();
            return;
        }
        AtomicBoolean again = new AtomicBoolean();
        // An interrupt is how many hosts ask a thread to quit, which is when saving matters most.
        boolean interrupted = Thread.interrupted();
        try {
            do {
                if (again.getAndSet(false)) Holds.pause(Saves.SOON_MILLIS);
                CountDownLatch done = new CountDownLatch(1);
                Runnable saveAndTell = () -> {
                    try {
                        saves.runAll();
                        again.set(worthRepeating.getAsBoolean());
                    } finally {
                        done.countDown();
                    }
                };
                if (!schedule(saveAndTell, 0)) break;
                if (!done.await(FLUSH_SECONDS, TimeUnit.SECONDS)) {
                    loop.warnOnce(Phrase.of("notice.diskTimeout"));
                    break;
                }
            } while (again.get());
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) Thread.currentThread().interrupt();
    }

    private void probe(Watcher watcher) {
        if (watchers.contains(watcher) && watcher.watch().probe()) execute(() -> probe(watcher));
    }

    private void poll() {
        long spent = 0;
        try {
            temporaries.tidy(false);
            List<Path> freed = holds.freed();
            for (Watcher watcher : watchers) {
                long start = System.nanoTime();
                List<Path> changed = watcher.watch().poll(freed);
                spent += System.nanoTime() - start;
                changed.stream().filter(file -> !watcher.watch().has(file)).forEach(awaited::add);
                if (!awaited.isEmpty()) pauseForEditor();
                for (Path file : changed) {
                    if (!watchers.contains(watcher)) break;
                    loop.guard(
                            "Reloading " + file.getFileName(),
                            () -> watcher.changed().accept(file));
                }
                awaited.clear();
            }
        } finally {
            long rest = Math.min(MAX_POLL_MILLIS, TimeUnit.NANOSECONDS.toMillis(spent * POLL_REST));
            schedule(this::poll, Math.max(POLL_MILLIS, rest));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the guard reports failures
    private boolean schedule(Runnable task, long delayMillis) {
        try {
            executor.schedule(() -> loop.guard("File work", task), delayMillis, TimeUnit.MILLISECONDS);
            return true;
        } catch (RejectedExecutionException afterClose) {
            return false;
        }
    }
}
