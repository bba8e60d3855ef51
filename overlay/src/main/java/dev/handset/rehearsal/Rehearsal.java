package dev.handset.rehearsal;

import dev.handset.log.Log;
import java.lang.System.Logger.Level;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * A daemon thread that plays the {@link Script}. Code costs many times more when it first runs, for loading, verifying and
 * linking it, and for the JDK's locale data. The thread shares no object with the game, so nothing depends on how far it gets.
 */
public final class Rehearsal implements AutoCloseable {
    private static final long LONGEST_WAIT_MILLIS = TimeUnit.SECONDS.toMillis(2);

    private final Thread thread;
    private volatile boolean closed;

    /** Loaded code lasts as long as its class loader, and so does this: a later caller finds a time before its own. */
    private static final class FirstCall {
        static final long NANOS = System.nanoTime();
    }

    private Rehearsal(String language) {
        thread = new Thread(null, () -> run(language), "handset-rehearsal", 0, false);
        thread.setDaemon(true);
    }

    /** Only the first call starts anything. With one processor none does, as the time would be the game's. */
    public static Rehearsal startOnce(String language) {
        long now = System.nanoTime();
        boolean first = FirstCall.NANOS - now >= 0;
        return first && Runtime.getRuntime().availableProcessors() > 1 ? start(language) : new Rehearsal(language);
    }

    public static Rehearsal start(String language) {
        Rehearsal rehearsal = new Rehearsal(language);
        try {
            rehearsal.thread.start();
        } catch (OutOfMemoryError noThread) {
            gaveUp(noThread);
        }
        return rehearsal;
    }

    /** Stops it after its present frame. An interrupt would be sooner, but can close a jar that the game also reads. */
    @Override
    public void close() {
        closed = true;
        join(LONGEST_WAIT_MILLIS);
    }

    /** For benchmarks. */
    public void await() {
        join(0);
    }

    private void join(long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(String language) {
        try {
            Script.play(language, this::beforeFrame);
        } catch (Throwable failure) {
            if (!closed) gaveUp(failure);
        }
    }

    private void beforeFrame() {
        if (closed) throw new CancellationException();
    }

    private static void gaveUp(Throwable failure) {
        new Log().log(Level.DEBUG, "The rehearsal ended early", failure);
    }
}
