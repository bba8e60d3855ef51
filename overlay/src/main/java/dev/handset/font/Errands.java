package dev.handset.font;

import dev.handset.log.Log;
import java.lang.System.Logger.Level;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Runs file work in the background, one job after another, and brings the results back between frames. */
final class Errands {
    private static final System.Logger LOG = new Log();

    private final Executor background;
    private final Queue<Runnable> results = new ConcurrentLinkedQueue<>();
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
    private volatile boolean closed;

    Errands(Executor background) {
        this.background = background;
    }

    /** One daemon thread, which exists only while there is work. */
    static Executor ownThread() {
        return new ThreadPoolExecutor(0, 1, 200, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "handset-fonts");
            thread.setDaemon(true);
            return thread;
        });
    }

    void send(Runnable job) {
        if (closed) return;
        Runnable unlessClosed = () -> {
            if (!closed) job.run();
        };
        last = last.thenRunAsync(unlessClosed, background).exceptionally(failure -> {
            if (!closed) LOG.log(Level.WARNING, "The search for fonts failed", failure);
            return null;
        });
    }

    /** For a job: has {@code result} run by {@link #takeIn}. */
    void deliver(Runnable result) {
        results.add(result);
    }

    /** Any thread. */
    boolean hasResults() {
        return !results.isEmpty();
    }

    /** Returns whether there were any. */
    boolean takeIn() {
        boolean any = hasResults();
        for (Runnable result = results.poll(); result != null; result = results.poll()) result.run();
        return any;
    }

    /** Until every job has ended. */
    void await() {
        last.join();
    }

    void close() {
        closed = true;
    }
}
