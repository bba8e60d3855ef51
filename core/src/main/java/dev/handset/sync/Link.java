package dev.handset.sync;

/**
 * One connection, which carries frames whole, in order and without loss. A game implements it over its own networking,
 * hands it to {@link SyncServer#accept} or {@link SyncClient#connect}, and feeds the {@link Receiver} that it gets
 * back. Handset calls these methods on a thread of its own, and none of them may block.
 */
public interface Link {
    /** The largest frame, in bytes. */
    int MAX_FRAME = 32_000;

    /** Names the other end for players and logs. Any thread. */
    String address();

    /** Queues a frame. Other links are given the same array, so it must not be changed. */
    void send(byte[] frame);

    /** Bytes that were queued and are not yet on the wire, by which a slow reader is found. Zero if unknown. */
    long backlog();

    /** Ends the connection, after a short try to deliver what is queued: the last frame says why. */
    void close();

    /** Where a link's news goes. Any thread may call, one at a time. */
    interface Receiver {
        /** Hands over a frame from the other end. The array is kept. */
        void frame(byte[] frame);

        /** Reports that the connection has ended. Calls after the first, and after {@link Link#close}, are ignored. */
        void closed(String cause);
    }
}
