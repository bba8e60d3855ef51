package dev.handset.loop;

import dev.handset.host.Notice;
import dev.handset.host.Subscription;
import dev.handset.language.Language;
import dev.handset.language.Phrase;
import dev.handset.language.Selection;
import dev.handset.log.Log;
import dev.handset.log.Printable;
import java.lang.System.Logger.Level;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Carries work and notices from any thread to the game's, and keeps mods' failures away from the game. */
public final class GameLoop {
    private static final System.Logger LOG = new Log();
    private static final int MAX_WAITING_NOTICES = 256;
    private static final int MAX_REMEMBERED_FAILURES = 1024;

    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final AtomicInteger taskCount = new AtomicInteger();
    private final Queue<Notice> notices = new ConcurrentLinkedQueue<>();
    private final AtomicInteger noticeCount = new AtomicInteger();
    private final Listeners<Notice> noticeListeners = new Listeners<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final Meter meter = new Meter();
    private volatile Thread gameThread = Thread.currentThread();
    private volatile Selection selection = Selection.none();
    private volatile boolean stirred;
    private long restNanos = Long.MAX_VALUE;

    /** Whether the caller is the thread that pumped last or, before the first pump, the one that made this loop. */
    public boolean onGameThread() {
        return Thread.currentThread() == gameThread;
    }

    public Meter meter() {
        return meter;
    }

    /** The player's language at this moment. Any thread. */
    public Language language() {
        return selection.get();
    }

    /** Notices are in English until this is called, since the loop is made before the settings are. */
    public void follow(Selection chosen) {
        selection = chosen;
    }

    /** Runs {@code task} at the next {@link #pump}. Any thread. */
    public void post(Runnable task) {
        tasks.add(task);
        taskCount.incrementAndGet();
    }

    /** Queues a notice. Any thread. Notices wait for a first listener; the oldest go if too many are waiting. */
    public void notify(Notice notice) {
        notices.add(notice);
        if (noticeCount.incrementAndGet() > MAX_WAITING_NOTICES && notices.poll() != null) {
            noticeCount.decrementAndGet();
        }
    }

    public Subscription onNotice(Consumer<? super Notice> listener) {
        return noticeListeners.add(listener);
    }

    /** Notes that something has changed which the next frame should show. Any thread. */
    public void stir() {
        stirred = true;
    }

    /** Whether a game that rests between frames should run one. Any thread. */
    public boolean hasWork() {
        return stirred || taskCount.get() > 0 || (noticeCount.get() > 0 && !noticeListeners.isEmpty());
    }

    /** Asks, during a pump, for another after at most this long. */
    public void dueIn(long nanos) {
        restNanos = Math.min(restNanos, nanos);
    }

    /** How long after the last pump the next is due; {@link Long#MAX_VALUE} if nothing waits for a time. */
    public long restNanos() {
        return restNanos;
    }

    /** Runs what was posted before this call, so a task that posts itself cannot hold the frame. Idle, it is free. */
    public void pump() {
        if (!onGameThread()) gameThread = Thread.currentThread();
        stirred = false;
        restNanos = Long.MAX_VALUE;
        for (int due = taskCount.get(); due > 0; due--) {
            Runnable task = tasks.poll();
            if (task == null) break;
            taskCount.decrementAndGet();
            guard("A queued task", task);
        }
        deliverNotices();
    }

    /** The part of {@link #pump} that tells the player, for after the last frame. */
    public void deliverNotices() {
        for (int due = noticeListeners.isEmpty() ? 0 : noticeCount.get(); due > 0; due--) {
            Notice notice = notices.poll();
            if (notice == null) break;
            noticeCount.decrementAndGet();
            noticeListeners.fire(this, "A notice listener", notice.in(language()));
        }
    }

    /** Runs a mod's code now, and returns false if it threw. */
    public boolean guard(String who, Runnable code) {
        try {
            code.run();
            return true;
        } catch (Throwable failure) {
            report(who, failure);
            return false;
        }
    }

    /**
     * Logs a mod's failure and tells the player, once for each place that throws. Rethrows {@link OutOfMemoryError},
     * which is the whole game's trouble.
     */
    public void report(String who, Throwable failure) {
        if (failure instanceof OutOfMemoryError fatal) throw fatal;
        StackTraceElement[] stack = failure.getStackTrace();
        String place = who + failure.getClass().getName() + (stack.length == 0 ? "" : stack[0]);
        if (!isNew(place)) return;
        LOG.log(Level.WARNING, who + " failed", failure);
        notify(Notice.saying(
                Notice.Level.ERROR,
                Phrase.of("reply.failed", Phrase.label(who), describe(failure)).asLine()));
    }

    /** Logs a mod's mistake and tells the player, once however often it is made. */
    public void warnOnce(String mistake) {
        warnOnce(Phrase.message(mistake));
    }

    /** The log has it in English. */
    public void warnOnce(Phrase mistake) {
        if (!isNew(mistake.toString())) return;
        LOG.log(Level.WARNING, mistake::toString);
        notify(Notice.saying(Notice.Level.WARNING, mistake.asLine()));
    }

    private boolean isNew(String report) {
        if (reported.size() > MAX_REMEMBERED_FAILURES) reported.clear();
        return reported.add(report);
    }

    /** One line for a player: the failure's kind and message. */
    public static String describe(Throwable failure) {
        String kind = failure.getClass().getSimpleName();
        String message = failure.getMessage();
        return message == null ? kind : kind + ": " + Printable.line(message.replaceAll("\\R", " "));
    }
}
