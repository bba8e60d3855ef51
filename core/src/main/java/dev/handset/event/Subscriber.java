package dev.handset.event;

import dev.handset.loop.GameLoop;
import dev.handset.loop.Owner;
import java.util.function.Consumer;

/** A read-only view of one subscription. */
public final class Subscriber {
    private final Owner owner;
    private final Consumer<? super Payload> listener;
    private final Timing timing = new Timing();
    private volatile boolean closed;

    Subscriber(Owner owner, Consumer<? super Payload> listener) {
        this.owner = owner;
        this.listener = listener;
    }

    /** The GUID of the mod that subscribed. */
    public String guid() {
        return owner.guid();
    }

    public Timing timing() {
        return timing;
    }

    void close() {
        closed = true;
    }

    void deliver(GameLoop loop, Topic topic, Payload payload, boolean profiling) {
        if (closed) return;
        long start = profiling ? System.nanoTime() : 0;
        Owner before = loop.meter().switchTo(owner);
        try {
            listener.accept(payload);
        } catch (Throwable failure) {
            loop.report(owner.name() + "'s subscriber to " + topic, failure);
        } finally {
            loop.meter().switchTo(before);
            if (profiling) timing.add(System.nanoTime() - start);
        }
    }
}
