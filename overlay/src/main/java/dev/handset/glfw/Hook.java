package dev.handset.glfw;

import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Callback;

/**
 * Our callback in one of a window's callback slots, in front of the host's.
 *
 * <p>A host that later installs a callback over ours may free ours, or chain to it. So a displaced callback is never
 * touched again and only passes events on, and a fresh one goes on top.
 */
final class Hook<C extends Callback> implements AutoCloseable {
    /** Another library that also insists on being first would otherwise grow the chain without end. */
    private static final int MAX_RETAKES = 16;

    /** A slot's raw GLFW setter, which returns the callback that was there. */
    interface Setter {
        long set(long window, long callback);
    }

    /** What one of our callbacks knows: whether it is still the one in charge, and whom to pass events to. */
    static final class Link<C> {
        boolean active = true;

        @Nullable
        C next;
    }

    private final long window;
    private final Setter setter;
    private final LongFunction<C> wrap;
    private final Function<Link<C>, C> factory;
    private Link<C> link = new Link<>();
    private C callback;
    private long previous;
    private int retakes;

    /** {@code wrap} makes a callable of an address that {@code setter} returns. */
    Hook(long window, Setter setter, LongFunction<C> wrap, Function<Link<C>, C> factory) {
        this.window = window;
        this.setter = setter;
        this.wrap = wrap;
        this.factory = factory;
        callback = factory.apply(link);
        chainTo(setter.set(window, callback.address()));
    }

    /** Gets back in front if the host has installed a callback since. GLFW has no getter, so this sets and looks. */
    void keep() {
        if (retakes == MAX_RETAKES) return;
        long found = setter.set(window, callback.address());
        if (found == callback.address()) return;
        retakes++;
        link.active = false;
        link = new Link<>();
        callback = factory.apply(link);
        setter.set(window, callback.address());
        chainTo(found);
    }

    @Override
    public void close() {
        link.active = false;
        long found = setter.set(window, previous);
        if (found == callback.address()) {
            callback.free();
        } else {
            setter.set(window, found);
        }
    }

    private void chainTo(long address) {
        previous = address;
        link.next = address == 0 ? null : wrap.apply(address);
    }
}
