package dev.handset.sync;

import java.time.Duration;

/** What a peer may do before it is dropped. Immutable. Both ends should use the same, since each paces itself by them. */
public final class Limits {
    /** 10 s of silence, 60 s for one message, 200 messages a second, 64 MiB unsent, 512 clients. */
    public static final Limits DEFAULT = new Limits();

    static final int MAX_SERVER_MESSAGE = 16 << 20;
    static final int MAX_CLIENT_MESSAGE = 128 << 10;
    static final int MAX_VALUES = 100_000;
    static final int MAX_FILE = 8 << 20;

    /** Changes are gathered for this long, so that a dragged slider costs 40 messages a second at any frame rate. */
    static final long BATCH_MILLIS = 25;

    private Duration timeout = Duration.ofSeconds(10);
    private Duration messageTimeout = Duration.ofSeconds(60);
    private int messagesPerSecond = 200;
    private int maxBacklog = 64 << 20;
    private int maxClients = 512;

    private Limits() {}

    /** How long a peer may send nothing, read nothing, or put off its greeting. */
    public Limits withTimeout(Duration time) {
        Limits copy = copy();
        copy.timeout = checked(time);
        return copy;
    }

    /** How long the chunks of one message may take to arrive. */
    public Limits withMessageTimeout(Duration time) {
        Limits copy = copy();
        copy.messageTimeout = checked(time);
        return copy;
    }

    /** The steady rate. Five seconds' worth may come at once. */
    public Limits withMessagesPerSecond(int rate) {
        Limits copy = copy();
        copy.messagesPerSecond = positive(rate);
        return copy;
    }

    /** How many bytes may wait for a peer to read them. */
    public Limits withMaxBacklog(int bytes) {
        Limits copy = copy();
        copy.maxBacklog = positive(bytes);
        return copy;
    }

    public Limits withMaxClients(int clients) {
        Limits copy = copy();
        copy.maxClients = positive(clients);
        return copy;
    }

    Duration timeout() {
        return timeout;
    }

    Duration messageTimeout() {
        return messageTimeout;
    }

    int messagesPerSecond() {
        return messagesPerSecond;
    }

    int maxBacklog() {
        return maxBacklog;
    }

    int maxClients() {
        return maxClients;
    }

    private Limits copy() {
        Limits copy = new Limits();
        copy.timeout = timeout;
        copy.messageTimeout = messageTimeout;
        copy.messagesPerSecond = messagesPerSecond;
        copy.maxBacklog = maxBacklog;
        copy.maxClients = maxClients;
        return copy;
    }

    private static Duration checked(Duration time) {
        if (time.compareTo(Duration.ofMillis(100)) < 0 || time.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("A timeout is from 100 ms to one day, not " + time);
        }
        return time;
    }

    private static int positive(int limit) {
        if (limit <= 0) throw new IllegalArgumentException("A limit is above 0, not " + limit);
        return limit;
    }
}
