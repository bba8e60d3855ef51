package dev.handset.desk;

import dev.handset.depot.Mods;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work for a screen that would not fit into a frame: on a thread of its own, or a slice in each frame. It outlasts the
 * screen, and a test's harness waits for it. For the thread that pumps, where the results arrive too.
 */
public final class Chores implements AutoCloseable {
    private static final long SLICE_NANOS = 2_000_000;
    private static final long IDLE_MILLIS = 200;

    private final Mods mods;
    private final ExecutorService worker = new ThreadPoolExecutor(
            0, 1, IDLE_MILLIS, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), Chores::thread);
    private final List<BooleanSupplier> sliced = new ArrayList<>();
    private @Nullable Future<?> last;
    private int undelivered;

    private Chores(Mods mods) {
        this.mods = mods;
    }

    public static Chores of(Mods mods) {
        return mods.service(Chores.class, Chores::new);
    }

    /** Jobs run in order, and not on the disk's thread, since they may run a mod's code. One of the two consumers follows. */
    public <T> void inBackground(Supplier<T> work, Consumer<? super T> then, Consumer<Throwable> failed) {
        undelivered++;
        last = worker.submit(() -> {
            try {
                T result = work.get();
                deliver(() -> then.accept(result));
            } catch (Throwable failure) {
                deliver(() -> failed.accept(failure));
            }
        });
    }

    /** Calls {@code piece} until it returns false or throws, for a while in each pump, and then {@code then}. */
    public void inSlices(BooleanSupplier piece, Runnable then) {
        undelivered++;
        sliced.add(piece);
        mods.post(() -> slice(piece, then));
    }

    /** Whether work is part of the way through what it changes. */
    public boolean isSlicing() {
        return !sliced.isEmpty();
    }

    /** Does all work now, and returns whether there are results for the next pump. */
    public boolean finish() {
        if (undelivered == 0) return false;
        List.copyOf(sliced).forEach(piece -> advance(piece, Long.MAX_VALUE));
        try {
            if (last != null) last.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            throw new IllegalStateException(failure);
        }
        return true;
    }

    /** The game may end at any frame, and must not leave half of a profile applied or a save undone. */
    @Override
    public void close() {
        finish();
    }

    private void slice(BooleanSupplier piece, Runnable then) {
        if (sliced.contains(piece)) advance(piece, SLICE_NANOS);
        if (sliced.contains(piece)) {
            mods.post(() -> slice(piece, then));
        } else {
            undelivered--;
            then.run();
        }
    }

    private void advance(BooleanSupplier piece, long nanos) {
        long start = System.nanoTime();
        boolean more = true;
        try {
            while (more && System.nanoTime() - start < nanos) more = piece.getAsBoolean();
        } catch (RuntimeException | LinkageError failure) {
            more = false;
            mods.loop().report("Handset", failure);
        }
        if (!more) sliced.remove(piece);
    }

    private void deliver(Runnable result) {
        mods.post(() -> {
            undelivered--;
            result.run();
        });
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "handset-chores");
        thread.setDaemon(true);
        return thread;
    }
}
