package dev.handset.event;

import dev.handset.host.Subscription;
import dev.handset.loop.Owner;
import java.util.function.Consumer;

/** One mod's access to the {@link EventBus}. What it registers here goes when its depot is unloaded. Any thread. */
public final class Events {
    private final EventBus bus;
    private final Owner owner;

    /** @hidden */
    @SuppressWarnings("exports")
    public Events(EventBus bus, Owner owner) {
        this.bus = bus;
        this.owner = owner;
    }

    /**
     * Declares an event of this mod, so that it is listed and its payloads are checked.
     *
     * @throws IllegalArgumentException if the name is blank or already registered
     */
    public Event register(String name, String description) {
        return new Event(bus, owner, name, description);
    }

    /** Publishes an event of this mod, registered or not. See {@link EventBus#publish}. */
    public void publish(String name, Payload payload) {
        bus.publish(owner.guid(), name, payload);
    }

    /** Publishes another mod's event, which is how one asks a library mod to do something. */
    public void publish(String guid, String name, Payload payload) {
        bus.publish(guid, name, payload);
    }

    /** Listens to an event, whether or not its mod is loaded yet. The listener runs on the game's thread. */
    public Subscription subscribe(String guid, String name, Consumer<? super Payload> listener) {
        return owner.own(bus.subscribe(guid, name, new Subscriber(owner, listener)));
    }
}
