package dev.handset.glfw;

import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;

/**
 * Our callback in one of a window's callback slots, in front of the host's.
 *
 * <p>A host that later installs a callback over ours may free ours, or chain to it. So a displaced callback is never
 * touched again and only passes events on, and a fresh one goes on top.
 */
final class Hook<C extends Callback> implements AutoCloseable {
    /** In frames running. Another library that also insists on being first would grow the chain without end. */
    private static final int MAX_RETAKES = 16;

    /** A slot's raw GLFW setter, which returns the callback that was there. */
    interface Setter {
        long set(long window, long callback);
    }

    private final WindowEvents events;
    private final long window;
    private final Setter setter;
    private final LongFunction<C> wrap;
    private final Function<Link<C>, C> factory;
    private Link<C> link;
    private C callback;
    private long previous;
    private @Nullable CallbackI previousCode;
    private int retakes;

    /** {@code wrap} makes a callable of an address that {@code setter} returns. */
    Hook(WindowEvents events, Setter setter, LongFunction<C> wrap, Function<Link<C>, C> factory) {
        this.events = events;
        this.setter = setter;
        this.wrap = wrap;
        this.factory = factory;
        window = events.window.handle;
        link = new Link<>(events);
        callback = factory.apply(link);
        chainTo(setter.set(window, callback.address()));
    }

    /**
     * Gets back in front if the host has installed a callback since. GLFW has no getter, so this sets and looks.
     *
     * @return whether there was a new one, and so events may have been missed
     */
    boolean keep() {
        if (retakes == MAX_RETAKES) return false;
        long found = setter.set(window, callback.address());
        if (!link.freed && (found == callback.address() || isSetAgain(found))) {
            retakes = 0;
            return false;
        }
        if (!link.freed) retakes++;
        link.events = null;
        link = new Link<>(events);
        callback = factory.apply(link);
        setter.set(window, callback.address());
        chainTo(found);
        return true;
    }

    @Override
    public void close() {
        link.events = null;
        long found = setter.set(window, previous);
        if (found != callback.address() || wrap.apply(found) != callback) {
            setter.set(window, found);
        } else if (link.running == 0) {
            callback.free();
        }
    }

    /** Some hosts set the same callback over and over. */
    private boolean isSetAgain(long found) {
        return found != 0 && found == previous && Callback.get(found) == previousCode;
    }

    private void chainTo(long address) {
        previous = address;
        previousCode = address == 0 ? null : Callback.get(address);
        link.next = address == 0 ? null : wrap.apply(address);
    }
}
