package dev.handset.sync;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** One direction of a connection in memory, as a game with its own networking would write it. */
final class Pipe implements Link {
    final List<byte[]> sent = new CopyOnWriteArrayList<>();
    private final AtomicLong backlog = new AtomicLong();
    private final String address;
    private Receiver other;
    volatile boolean lossy;
    volatile boolean clogged;
    volatile boolean closed;

    Pipe(String address) {
        this.address = address;
    }

    /** Connects the two, and returns the server's direction. */
    static Pipe join(SyncServer server, SyncClient client) {
        Pipe down = new Pipe("client-address");
        Pipe up = new Pipe("server-address");
        up.attach(server.accept(down));
        down.attach(client.connect(up));
        return down;
    }

    private synchronized void attach(Receiver receiver) {
        other = receiver;
        sent.forEach(receiver::frame);
        if (closed) receiver.closed("closed");
    }

    /** The last message, if it was a goodbye. */
    String goodbye() {
        byte[] last = new Assembler(1 << 20).accept(sent.get(sent.size() - 1));
        return ((Message.Bye) Codec.decode(last)).cause();
    }

    @Override
    public String address() {
        return address;
    }

    @Override
    public synchronized void send(byte[] frame) {
        sent.add(frame);
        if (clogged) backlog.addAndGet(frame.length);
        if (!clogged && !lossy && other != null) other.frame(frame);
    }

    @Override
    public long backlog() {
        return backlog.get();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (other != null && !lossy) other.closed("closed");
    }
}
