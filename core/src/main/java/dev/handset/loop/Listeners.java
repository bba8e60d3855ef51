package dev.handset.loop;

import dev.handset.host.Subscription;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Mods' callbacks for one kind of news. Any thread may add and remove, also during {@link #fire}. */
public final class Listeners<T> {
    private final List<Slot> slots = new CopyOnWriteArrayList<>();

    private final class Slot implements Subscription {
        final Consumer<? super T> listener;
        volatile boolean closed;

        Slot(Consumer<? super T> listener) {
            this.listener = listener;
        }

        @Override
        public void close() {
            closed = true;
            slots.remove(this);
        }
    }

    public Subscription add(Consumer<? super T> listener) {
        return add(listener, listener);
    }

    /** For a listener that only passes the news on to a mod's {@code code}. It ends with that code's mod file. */
    public Subscription add(Consumer<? super T> listener, Object code) {
        Slot slot = new Slot(Objects.requireNonNull(listener, "listener"));
        Objects.requireNonNull(code, "listener");
        slots.add(slot);
        return Retirable.tie(code, slot);
    }

    public boolean isEmpty() {
        return slots.isEmpty();
    }

    public void clear() {
        slots.forEach(Slot::close);
    }

    /** Calls each listener now. One that throws is reported under {@code who}, and the rest still run. */
    public void fire(GameLoop loop, String who, T news) {
        if (slots.isEmpty()) return;
        for (Slot slot : slots) {
            if (!slot.closed) loop.guard(who, () -> slot.listener.accept(news));
        }
    }
}
