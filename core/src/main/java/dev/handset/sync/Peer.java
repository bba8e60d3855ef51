package dev.handset.sync;

import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import dev.handset.value.Types;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * The other end of a link, held to the {@link Limits}. It is the same on server and client. Its state belongs to the
 * sync thread; the {@link Listener} is called on the game's.
 */
final class Peer implements Link.Receiver {
    /** Timeouts count beats and not time, so a pause of our own, as in a debugger, is not blamed on the peer. */
    private static final int BEATS_PER_TIMEOUT = 8;

    private static final int BEATS_PER_PING = 2;
    private static final int BURST_SECONDS = 5;
    private static final int DRAIN_MILLIS = 5;
    private static final int COST_OF_WAITING = 128;
    private static final int MAX_SHOWN = 500;

    interface Listener {
        /** May throw a {@link Violation}, which drops the peer. */
        void received(Message message);

        /** Called once, and last. */
        void ended(String cause, boolean refusal);
    }

    private final Link link;
    private final Limits limits;
    private final Worker worker;
    private final GameLoop loop;
    private final Listener listener;
    private final Assembler assembler;
    private final Outbox outbox;
    private final Allowance rate;
    private final long maxWaiting;
    private final AtomicLong waiting = new AtomicLong();
    private final AtomicBoolean condemned = new AtomicBoolean();
    private volatile boolean heard;
    private volatile boolean ended;
    private volatile boolean refused;
    private volatile long bytesSent;
    private boolean greeted;
    private boolean drainDue;
    private int beats;
    private int silentBeats;
    private int stuckBeats;
    private int unfinishedBeats;

    Peer(Link link, int maxMessage, Limits limits, Worker worker, GameLoop loop, Listener listener) {
        this.link = link;
        this.limits = limits;
        this.worker = worker;
        this.loop = loop;
        this.listener = listener;
        assembler = new Assembler(maxMessage);
        outbox = new Outbox(link, limits);
        rate = new Allowance(limits.messagesPerSecond(), (double) BURST_SECONDS * limits.messagesPerSecond());
        maxWaiting = 4L * maxMessage;
    }

    /** Any thread. A server has greeted by being there; a client must say something other than a ping in time. */
    void start(boolean expectGreeting) {
        boolean running = worker.execute(() -> {
            greeted = !expectGreeting;
            worker.later(beatMillis(), this::beat);
        });
        if (!running) link.close();
    }

    String address() {
        return link.address();
    }

    long bytesSent() {
        return bytesSent;
    }

    boolean isRefused() {
        return refused;
    }

    @Override
    public void frame(byte[] frame) {
        heard = true;
        if (ended || !hold(frame.length)) return;
        worker.execute(() -> {
            release(frame.length);
            if (!ended && !condemned.get()) read(frame);
        });
    }

    @Override
    public void closed(String cause) {
        worker.execute(() -> end(cause, false));
    }

    /** Ends the connection and tells the peer why. Any thread. Nothing more that it has sent is acted on. */
    void drop(String cause, boolean refusal) {
        if (!condemned.compareAndSet(false, true)) return;
        worker.execute(() -> {
            if (ended) return;
            try {
                outbox.sendAhead(
                        Frames.of(new Message.Bye(refusal, plain(cause))).get(0));
            } finally {
                end(cause, refusal);
            }
        });
    }

    /** Sync thread. */
    void send(List<byte[]> frames) {
        if (ended || condemned.get()) return;
        outbox.add(frames);
        drain();
        if (outbox.unsent() > limits.maxBacklog()) {
            drop(Phrase.english("sync.backlog", limits.maxBacklog()), false);
        }
    }

    /** A peer's text, fit for one line of a log or a toast. */
    static String plain(String text) {
        String line = text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "…" : text;
        return line.replaceAll("[\\p{Cc}\\v]", " ");
    }

    /** The other end's words, which are English on the wire and may be several causes in a row. */
    static Phrase heard(String text) {
        return Phrase.join(
                "; ", Stream.of(text.split("; ", -1)).map(Phrase::message).toArray());
    }

    private void drain() {
        useLink(outbox::drain);
        if (outbox.isEmpty() || drainDue || ended || condemned.get()) return;
        drainDue = true;
        worker.later(DRAIN_MILLIS, () -> {
            drainDue = false;
            if (!ended) drain();
        });
    }

    /** A host's link that throws costs its own peer only. */
    private void useLink(Runnable sending) {
        try {
            sending.run();
            bytesSent = outbox.handedOver();
        } catch (RuntimeException failure) {
            end(Phrase.english("sync.failed", GameLoop.describe(failure)), false);
        }
    }

    private void read(byte[] frame) {
        try {
            byte[] bytes = assembler.accept(frame);
            if (!assembler.isUnfinished()) unfinishedBeats = 0;
            if (bytes == null) return;
            if (!rate.take()) throw new Violation(Phrase.english("sync.tooFast", limits.messagesPerSecond()));
            Message message = Codec.decode(bytes);
            if (message instanceof Message.Bye bye) {
                end(plain(bye.cause()), bye.refusal());
            } else if (!(message instanceof Message.Ping)) {
                deliver(message, bytes.length);
            }
        } catch (Violation violation) {
            drop(String.valueOf(violation.getMessage()), false);
        } catch (Codec.OtherVersion mismatch) {
            drop(String.valueOf(mismatch.getMessage()), true);
        }
    }

    private void deliver(Message message, int size) {
        greeted = true;
        if (!hold(size)) return;
        loop.post(() -> {
            release(size);
            try {
                if (!condemned.get()) listener.received(message);
            } catch (Violation violation) {
                drop(String.valueOf(violation.getMessage()), false);
            }
        });
    }

    /** Bounds what waits for the sync thread and the game's, should either fall behind. */
    private boolean hold(int size) {
        if (condemned.get()) return false;
        if (waiting.addAndGet((long) size + COST_OF_WAITING) <= maxWaiting) return true;
        drop(Phrase.english("sync.queueFull", maxWaiting >> 10), false);
        return false;
    }

    private void release(int size) {
        waiting.addAndGet(-(long) size - COST_OF_WAITING);
    }

    private void beat() {
        if (ended) return;
        worker.later(beatMillis(), this::beat);
        beats++;
        silentBeats = heard ? 0 : silentBeats + 1;
        heard = false;
        stuckBeats = outbox.isStuck() ? stuckBeats + 1 : 0;
        if (assembler.isUnfinished()) unfinishedBeats++;
        String timeout = Types.duration().format(limits.timeout());
        if (!greeted && beats >= BEATS_PER_TIMEOUT) {
            drop(Phrase.english("sync.noGreeting", timeout), false);
        } else if (silentBeats >= BEATS_PER_TIMEOUT) {
            drop(Phrase.english("sync.silent", timeout), false);
        } else if (stuckBeats >= BEATS_PER_TIMEOUT) {
            drop(Phrase.english("sync.stuck", timeout), false);
        } else if (unfinishedBeats * beatMillis() > limits.messageTimeout().toMillis()) {
            drop(Phrase.english("sync.unfinished", Types.duration().format(limits.messageTimeout())), false);
        } else if (beats % BEATS_PER_PING == 0) {
            useLink(() -> outbox.sendAhead(Frames.of(new Message.Ping()).get(0)));
        }
    }

    private long beatMillis() {
        return limits.timeout().toMillis() / BEATS_PER_TIMEOUT;
    }

    private void end(String cause, boolean refusal) {
        if (ended) return;
        refused = refusal;
        ended = true;
        loop.post(() -> listener.ended(cause, refusal));
        link.close();
    }
}
