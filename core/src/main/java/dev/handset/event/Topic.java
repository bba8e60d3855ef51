package dev.handset.event;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A live, read-only view of one event name: its declaration, if it has one yet, and who listens. */
public final class Topic {
    private final String guid;
    private final String name;
    private final Timing timing = new Timing();
    final List<Subscriber> listening = new CopyOnWriteArrayList<>();
    volatile @Nullable Event declaration;

    Topic(String guid, String name) {
        this.guid = guid;
        this.name = name;
    }

    /** The GUID of the mod that the event belongs to. */
    public String guid() {
        return guid;
    }

    public String name() {
        return name;
    }

    /** False while mods subscribe to an event that nobody has registered. */
    public boolean registered() {
        return declaration != null;
    }

    public String description() {
        Event event = declaration;
        return event == null ? "" : event.description();
    }

    public List<Parameter> parameters() {
        Event event = declaration;
        return event == null ? List.of() : event.parameters();
    }

    /** In the order in which they are called. */
    public List<Subscriber> subscribers() {
        return List.copyOf(listening);
    }

    public Timing timing() {
        return timing;
    }

    /** Reads as {@code guid/name}. */
    @Override
    public String toString() {
        return guid + "/" + name;
    }
}
