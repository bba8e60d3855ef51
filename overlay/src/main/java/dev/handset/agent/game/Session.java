package dev.handset.agent.game;

import dev.handset.depot.Mods;
import dev.handset.glfw.Polled;
import dev.handset.host.BadFileException;
import dev.handset.log.Log;
import dev.handset.loop.GameLoop;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/**
 * Handset in one game. Each window that draws gets an overlay, and one of them has the frames: the first, until the
 * player opens another's or it stops drawing. Whatever fails in here turns Handset off, and the game goes on.
 */
final class Session {
    /** An engine clears a new window this often before the game itself has started, which mods must not precede. */
    private static final int WARM_UP_SWAPS = 2;

    private static final long IDLE_NANOS = 1_000_000_000;

    /** A game may hand its context to another thread, but one that does so in every frame cannot be followed. */
    private static final int MAX_THREAD_CHANGES = 16;

    final GameCursors cursors = new GameCursors();

    private final Home home;
    private final News news = new News();
    private final BooleanSupplier embedded;
    private final Consumer<String> turnOff;
    private final Queue<Runnable> jobs = new ConcurrentLinkedQueue<>();

    /** Held for a frame, and to add or remove a guest. */
    private final Object lock = new Object();

    /** How often each window without a guest has swapped. */
    private final Map<Long, Integer> warming = new HashMap<>();

    private final Set<Long> refused = new HashSet<>();
    private volatile List<Guest> guests = List.of();
    private volatile @Nullable Thread polling;
    private volatile boolean anyWarming;
    private volatile boolean off;
    private @Nullable Mods mods;
    private @Nullable Guest active;
    private @Nullable Thread watchman;
    private boolean busy;
    private int threadChanges;

    Session(Path folder, BooleanSupplier embedded, Consumer<String> turnOff) {
        home = new Home(folder);
        this.embedded = embedded;
        this.turnOff = turnOff;
    }

    void noteInit() {
        if (polling == null) polling = Thread.currentThread();
    }

    /** A window that is not for OpenGL never swaps, so nothing else would tell the player. */
    long created(long window) {
        cursors.forgetWindow(window);
        if (window != 0
                && guests.isEmpty()
                && GLFW.glfwGetWindowAttrib(window, GLFW.GLFW_CLIENT_API) == GLFW.GLFW_NO_API) {
            turnOff.accept("it needs OpenGL, and the game's window is for Vulkan or another API.");
        }
        return window;
    }

    void beforeSwap(long window) {
        if (off || GLFW.glfwGetCurrentContext() != window) return;
        synchronized (lock) {
            // A mod may swap too.
            if (busy || off) return;
            busy = true;
            try {
                frame(window);
            } catch (Throwable failure) {
                fail(failure);
            } finally {
                busy = false;
            }
        }
    }

    void beforePoll() {
        polling = Thread.currentThread();
        runJobs();
        if (!anyWarming || off) return;
        // A game that draws on demand may not swap again until it gets the key that we are not yet listening for.
        long window = GLFW.glfwGetCurrentContext();
        if (window == 0) return;
        synchronized (lock) {
            if (busy || !warming.containsKey(window)) return;
            busy = true;
            try {
                if (mayRun()) attach(window);
            } catch (Throwable failure) {
                fail(failure);
            } finally {
                busy = false;
            }
        }
    }

    void afterPoll(boolean slept) {
        runJobs();
        List<Guest> all = guests;
        for (int i = 0; i < all.size(); i++) {
            Guest guest = all.get(i);
            if (guest.mount.shell.isClosed()) continue;
            guest.redraw.afterPoll(slept && guest.thread == polling, guest.mount.shell.gate.takesKeyboard());
        }
    }

    boolean isPrompting() {
        List<Guest> all = guests;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).redraw.isPending()) return true;
        }
        return false;
    }

    /** Null if the game is to get GLFW's own answer. Any thread. */
    @Nullable
    Polled polled(long window) {
        Guest guest = find(window);
        return guest == null || guest.polled.isOwnCall() ? null : guest.polled;
    }

    boolean isOwnCall(long window) {
        Guest guest = find(window);
        return guest != null && guest.polled.isOwnCall();
    }

    /** Of the overlay that has the pads now, if any. Any thread. */
    @Nullable
    Polled hidingGamepads() {
        List<Guest> all = guests;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).polled.isOwnCall()) return null;
        }
        for (int i = 0; i < all.size(); i++) {
            Polled polled = all.get(i).polled;
            polled.pollGamepads();
            if (polled.hidesJoysticks()) return polled;
        }
        return null;
    }

    void beforeDestroy(long window) {
        synchronized (lock) {
            warming.remove(window);
            refused.remove(window);
            Guest guest = find(window);
            if (guest != null) remove(guest);
        }
        runJobs();
    }

    /** Saves and unloads. If the game starts GLFW anew, so does Handset. */
    void close() {
        synchronized (lock) {
            closeAll();
            refused.clear();
        }
        runJobs();
        polling = null;
    }

    private void frame(long window) {
        if (!mayRun()) return;
        Guest guest = find(window);
        if (guest != null && guest.thread != Thread.currentThread()) {
            if (++threadChanges > MAX_THREAD_CHANGES) {
                throw new IllegalStateException("the game keeps changing threads");
            }
            remove(guest);
            guest = attach(window);
        } else if (guest == null && !refused.contains(window)) {
            anyWarming = true;
            boolean warm = warming.merge(window, 1, Integer::sum) > WARM_UP_SWAPS;
            if (warm || polling != Thread.currentThread()) guest = attach(window);
        }
        if (guest == null) return;
        guest.redraw.drawn();
        if (guest != active && !takesOver(guest)) return;
        guest.mount.render();
        news.afterFrame(guest);
    }

    private boolean takesOver(Guest guest) {
        Guest before = active;
        if (guest.leaving) guest.mount.withdraw();
        guest.leaving = false;
        if (before != null) {
            boolean summoned = guest.mount.standBy();
            boolean idle = guest.redraw.drawnAt() - before.redraw.drawnAt() > IDLE_NANOS;
            if (!summoned && !(idle && guest.polled.isFocused())) return false;
            before.leaving = true;
            before.mount.shell.frames.stir();
        }
        active = guest;
        return true;
    }

    private boolean mayRun() {
        if (embedded.getAsBoolean()) stop("the game has it built in.");
        return !off;
    }

    private @Nullable Guest attach(long window) {
        warming.remove(window);
        anyWarming = !warming.isEmpty();
        String obstacle = Requirements.obstacle();
        if (obstacle != null) {
            refused.add(window);
            if (guests.isEmpty()) turnOff.accept(obstacle);
            return null;
        }
        Mods shared = mods;
        boolean first = shared == null;
        if (shared == null) {
            boolean firstRun = home.isNew();
            shared = home.open();
            news.follow(shared, firstRun);
            mods = shared;
        }
        Guest guest = new Guest(window, shared, this::onPollingThread, cursors.of(window)::get);
        guests = Stream.concat(guests.stream(), Stream.of(guest)).toList();
        news.catchUp(guest);
        watch();
        if (first) home.loadMods(shared);
        return guest;
    }

    /** A game that dies of an exception never terminates GLFW, and a mod's thread would keep its process alive. */
    private void watch() {
        if (watchman != null) return;
        Thread thread = new Thread(this::closeOnceTheGameHasEnded, "handset-agent");
        thread.setDaemon(true);
        watchman = thread;
        thread.start();
    }

    private void closeOnceTheGameHasEnded() {
        try {
            for (Thread alive = anyGameThread(); alive != null; alive = anyGameThread()) alive.join();
        } catch (InterruptedException stopped) {
            return;
        }
        synchronized (lock) {
            // GLFW may not be called from here, and nothing polls it any more.
            Mods closing = mods;
            mods = null;
            guests.forEach(guest -> guest.mount.shell.abandon());
            guests = List.of();
            active = null;
            watchman = null;
            if (closing != null) closing.close();
        }
    }

    private @Nullable Thread anyGameThread() {
        return Stream.concat(Stream.ofNullable(polling), guests.stream().map(guest -> guest.thread))
                .filter(Thread::isAlive)
                .findFirst()
                .orElse(null);
    }

    private void onPollingThread(Runnable job) {
        if (Thread.currentThread() == polling) {
            job.run();
        } else {
            jobs.add(job);
        }
    }

    private void runJobs() {
        try {
            for (Runnable job = jobs.poll(); job != null; job = jobs.poll()) job.run();
        } catch (RuntimeException | LinkageError failure) {
            fail(failure);
        }
    }

    private @Nullable Guest find(long window) {
        List<Guest> all = guests;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).window == window) return all.get(i);
        }
        return null;
    }

    private void remove(Guest guest) {
        guests = guests.stream().filter(other -> other != guest).toList();
        try {
            guest.close();
        } catch (RuntimeException | LinkageError failure) {
            log(failure);
            guest.mount.abandon();
        }
        if (active != guest) return;
        active = null;
        guests.forEach(other -> other.mount.shell.frames.stir());
    }

    private void closeAll() {
        guests.forEach(this::remove);
        warming.clear();
        anyWarming = false;
        Mods closing = mods;
        mods = null;
        if (closing != null) closing.close();
    }

    private void fail(Throwable failure) {
        log(failure);
        Throwable cause = failure.getMessage() == null && failure.getCause() != null ? failure.getCause() : failure;
        stop(cause instanceof BadFileException ? String.valueOf(cause.getMessage()) : GameLoop.describe(cause));
    }

    private void stop(String why) {
        synchronized (lock) {
            off = true;
            turnOff.accept(why);
            closeAll();
        }
    }

    private static void log(Throwable failure) {
        new Log().log(Level.DEBUG, "The agent failed", failure);
    }
}
