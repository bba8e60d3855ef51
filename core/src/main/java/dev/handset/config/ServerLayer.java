package dev.handset.config;

import dev.handset.host.Subscription;
import dev.handset.io.Name;
import dev.handset.loop.Listeners;
import dev.handset.value.BadValueException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The values that a server enforces. They reach no file, and the player's own return on {@link #close}. Any thread. */
public final class ServerLayer implements AutoCloseable {
    /** By name, so that a value outlives the entry when a mod binds late or again. */
    private record Target(Config config, Name name) {}

    private final Settings settings;
    private final String source;
    private final Map<Target, String> texts = new HashMap<>();
    private final Listeners<Map.Entry<Entry<?>, String>> requests = new Listeners<>();
    private volatile boolean locked = true;

    ServerLayer(Settings settings, String source) {
        this.settings = settings;
        this.source = source;
    }

    /**
     * Enforces a value. Does nothing once closed.
     *
     * @throws BadValueException if the entry's type refuses it; the entry then stays as it was
     */
    public void put(Entry<?> entry, String text) {
        check(entry, text);
        synchronized (settings.lock) {
            if (settings.server != this) return;
            texts.put(new Target(entry.config, entry.name), text);
            if (!entry.detached) entry.resolve();
        }
    }

    public void remove(Entry<?> entry) {
        synchronized (settings.lock) {
            if (texts.remove(new Target(entry.config, entry.name)) != null && !entry.detached) entry.resolve();
        }
    }

    /** True at first. */
    public boolean locked() {
        return locked;
    }

    /** While locked, edits of enforced entries are refused. Otherwise they go to {@link #onEditRequest}. */
    public void setLocked(boolean locked) {
        this.locked = locked;
        settings.touch();
    }

    /** Called on the editing thread with the valid text that the player wants. Nothing changes until {@link #put}. */
    public Subscription onEditRequest(BiConsumer<Entry<?>, String> listener) {
        return requests.add(request -> listener.accept(request.getKey(), request.getValue()));
    }

    @Override
    public void close() {
        synchronized (settings.lock) {
            if (settings.server != this) return;
            settings.server = null;
            for (Target target : List.copyOf(texts.keySet())) {
                Entry<?> entry = target.config().exact(target.name());
                if (entry != null) entry.resolve();
            }
            texts.clear();
        }
    }

    <T> Resolved.@Nullable Cover<T> cover(Entry<T> entry) {
        String text = texts.get(new Target(entry.config, entry.name));
        T value = text == null ? null : Resolved.read(entry.type, text).value();
        return value == null ? null : new Resolved.Cover<>(value, source);
    }

    void request(Entry<?> entry, String text) {
        requests.fire(settings.loop, "Asking the server", Map.entry(entry, text));
    }

    private static <T> void check(Entry<T> entry, String text) {
        try {
            entry.type.validate(entry.type.parse(text));
        } catch (RuntimeException refused) {
            throw Resolved.refusal(refused);
        }
    }
}
