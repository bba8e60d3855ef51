package dev.handset.sync;

import dev.handset.loop.GameLoop;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The sync thread. It packs, unpacks and keeps connections alive, also while the game's thread is busy loading. */
final class Worker {
    private static final long CLOSE_SECONDS = 2;

    private final GameLoop loop;
    private final ScheduledThreadPoolExecutor executor;

    Worker(GameLoop loop) {
        this.loop = loop;
        executor = new ScheduledThreadPoolExecutor(1, work -> {
            Thread thread = new Thread(work, "handset-sync");
            thread.setDaemon(true);
            return thread;
        });
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** Runs tasks in the order given. Returns false after {@link #close}. */
    boolean execute(Runnable task) {
        return later(0, task);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The guard reports failures.
    boolean later(long millis, Runnable task) {
        try {
            executor.schedule(() -> loop.guard("Server sync", task), millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (RejectedExecutionException closed) {
            return false;
        }
    }

    /** Finishes what is due, such as saying goodbye, and ends the thread. */
    void close() {
        executor.shutdown();
        try {
            if (!executor.awaitTermination(CLOSE_SECONDS, TimeUnit.SECONDS)) executor.shutdownNow();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
