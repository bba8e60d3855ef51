package dev.handset.sync;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/**
 * Messages on their way to one peer. It hands the link only a little at a time, so that a large message stays one set
 * of arrays however many clients wait for it, and at half the permitted rate. Sync thread.
 */
final class Outbox {
    private static final int WINDOW = 128 << 10;

    private final Link link;
    private final Allowance pace;
    private final Queue<List<byte[]>> messages = new ArrayDeque<>();
    private int nextFrame;
    private long queued;
    private long handedOver;
    private long writtenAtLastLook;

    Outbox(Link link, Limits limits) {
        this.link = link;
        pace = new Allowance(limits.messagesPerSecond() / 2.0, limits.messagesPerSecond() / 2.0);
    }

    void add(List<byte[]> frames) {
        messages.add(frames);
        for (byte[] frame : frames) queued += frame.length;
    }

    boolean isEmpty() {
        return messages.isEmpty();
    }

    long unsent() {
        return queued + link.backlog();
    }

    void drain() {
        while (!messages.isEmpty() && link.backlog() < WINDOW && (nextFrame > 0 || pace.take())) {
            List<byte[]> frames = messages.element();
            byte[] frame = frames.get(nextFrame++);
            if (nextFrame == frames.size()) {
                messages.remove();
                nextFrame = 0;
            }
            queued -= frame.length;
            sendAhead(frame);
        }
    }

    /** Sends a message of one frame before all that waits. */
    void sendAhead(byte[] frame) {
        handedOver += frame.length;
        link.send(frame);
    }

    long handedOver() {
        return handedOver;
    }

    /** Whether bytes wait in the link and none has left since the last call. */
    boolean isStuck() {
        long backlog = link.backlog();
        long before = writtenAtLastLook;
        writtenAtLastLook = handedOver - backlog;
        return backlog > 0 && writtenAtLastLook == before;
    }
}
