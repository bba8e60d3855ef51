package dev.handset.routing;

import dev.handset.element.Sense;
import dev.handset.engine.Engine;
import dev.handset.engine.KeyClaims;
import dev.handset.input.Input;
import dev.handset.input.Platform;
import dev.handset.value.Key;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where all input enters, from any thread. Whose an event is gets decided under one short lock, which no frame and no
 * mod's code holds. On the thread that draws, the event then acts at once; from another, at the start of the next frame.
 */
public final class Gate implements Input {
    private static final long STARVED_NANOS = 3_000_000_000L;

    private final Object lock = new Object();
    private final Thread owner = Thread.currentThread();
    private final Engine engine;
    private final Platform platform;
    private final Recipient recipient;
    private final Bindings bindings;
    private final Predicate<Key> isDown = this::isDown;
    private final Router router;
    private final Delivery delivery;
    private volatile @Nullable InputTap tap;
    private volatile boolean visible = true;
    private volatile boolean closed;

    /** Whether, and since when, an event that the drawing thread itself has given to the overlay waits for a frame. */
    private boolean unanswered;

    private long unansweredSince;

    /** Make it on the thread that draws. */
    public Gate(Engine engine, Platform platform, Bindings bindings, Recipient recipient) {
        this.engine = engine;
        this.platform = platform;
        this.recipient = recipient;
        this.bindings = bindings;
        router = new Router(bindings);
        delivery = new Delivery(engine, platform, bindings, recipient);
    }

    /** As {@link #key(Key, boolean)}, with the modifiers that the system reports, as {@code InputQueue}'s bits. */
    public boolean key(Key key, boolean down, int modifiers) {
        if (!enter()) return false;
        boolean taken;
        synchronized (lock) {
            router.keys.reported = modifiers;
            taken = first().key(key, down);
            router.keys.reported = HeldKeys.UNREPORTED;
        }
        return leave(taken);
    }

    @Override
    public boolean key(Key key, boolean down) {
        return key(key, down, HeldKeys.UNREPORTED);
    }

    @Override
    public boolean character(int codePoint) {
        if (!enter()) return false;
        boolean taken;
        synchronized (lock) {
            taken = first().character(codePoint);
        }
        return leave(taken);
    }

    @Override
    public boolean pointer(double x, double y) {
        if (!enter()) return false;
        boolean taken;
        synchronized (lock) {
            taken = first().pointer(x, y);
        }
        return leave(taken);
    }

    @Override
    public boolean wheel(double notches) {
        if (!enter()) return false;
        boolean taken;
        synchronized (lock) {
            taken = first().wheel(notches);
        }
        return leave(taken);
    }

    @Override
    public boolean wheelSideways(double notches) {
        if (!enter()) return false;
        boolean taken;
        synchronized (lock) {
            taken = first().wheelSideways(notches);
        }
        return leave(taken);
    }

    @Override
    public void composing(boolean active) {
        if (!enter()) return;
        synchronized (lock) {
            first().composing(active);
        }
        leave(false);
    }

    @Override
    public void composing(String unfinished, int caret) {
        if (!enter()) return;
        synchronized (lock) {
            first().composing(unfinished, caret);
        }
        leave(false);
    }

    @Override
    public void focusLost() {
        if (!enter()) return;
        synchronized (lock) {
            first().focusLost();
        }
        leave(false);
    }

    /** Whether the next key would be the overlay's, whichever it is. */
    public boolean takesKeyboard() {
        InputTap first = tap;
        synchronized (lock) {
            return !closed && (router.claims.takesKeyboard() || (first != null && first.wantsKeyboard()));
        }
    }

    /** Whether the next click would be the overlay's. */
    public boolean takesMouse() {
        if (!look()) return false;
        InputTap first = tap;
        synchronized (lock) {
            return router.takesMouse() || (first != null && first.wantsMouse());
        }
    }

    /** Whether the pointer's moves are kept from the game. */
    public boolean takesPointer() {
        InputTap first = tap;
        synchronized (lock) {
            return !closed
                    && (router.claims.takesAll() || hides(Key.MOUSE_LEFT) || (first != null && first.wantsMouse()));
        }
    }

    /** Whether this key is down, and its press was kept from the game. */
    public boolean hides(Key key) {
        InputTap first = tap;
        synchronized (lock) {
            return !closed && (router.keys.isOurs(key) || (first != null && first.hides(key)));
        }
    }

    /** Whether it {@link #hides} any mouse button, or else any key or gamepad button. */
    public boolean hidesAny(boolean mouse) {
        InputTap first = tap;
        synchronized (lock) {
            return !closed && (router.keys.anyOurs(mouse) || (first != null && first.hidesAny(mouse)));
        }
    }

    /** For a tap: the modifiers of the event that it is being given. */
    public int modifiers() {
        synchronized (lock) {
            return router.keys.modifiers(Key.NONE);
        }
    }

    /** Fails only on the thread that draws. Another cannot know the moment of closing, so for it that is no mistake. */
    public void requireOpen() {
        if (closed && Thread.currentThread() == owner) throw new IllegalStateException("The overlay has been closed");
    }

    public boolean isVisible() {
        return visible;
    }

    /** What a tap passes on goes here. */
    public Input behindTap() {
        return router;
    }

    /** Puts {@code first} ahead of the overlay's own input. Unless it {@code canOpen}, its key also goes to the game. */
    public void setTap(InputTap first, boolean canOpen) {
        synchronized (lock) {
            tap = first;
            router.hasInspector = canOpen;
        }
    }

    // The rest is for the thread that draws.

    /** Takes in what other threads have sent. Call it before each frame. */
    public void receive() {
        unanswered = false;
        if (!look()) return;
        synchronized (lock) {
            router.hidePointerIfGrabbed();
        }
        deliver();
        bindings.reviewHotkeys(isDown);
    }

    /** Copies what the overlay claims now. */
    public void publish(boolean phoneOpen, boolean modal) {
        boolean opened;
        synchronized (lock) {
            boolean typing = engine.focus.takes(Sense.TEXT);
            opened = (phoneOpen && !router.claims.phoneOpen)
                    || (modal && !router.claims.modal)
                    || (typing && !router.claims.textFocused);
            router.claims.phoneOpen = phoneOpen;
            router.claims.modal = modal;
            router.claims.textFocused = typing || engine.drag.isCarried();
            router.claims.keys.clear();
            engine.focus.addClaims(router.claims.keys);
            if (engine.drag.payload() != null) router.claims.keys.add(Key.ESCAPE, KeyClaims.ALWAYS);
        }
        if (opened) bindings.releaseHotkeys();
    }

    /** Copies where the frame that has just ended takes the pointer. */
    public void publishTargets() {
        synchronized (lock) {
            router.claims.copyTargets(engine.pointer);
        }
    }

    /** Claims nothing but its own keys until the next {@link #publish}. */
    public void withdraw() {
        synchronized (lock) {
            router.claims.clear();
        }
    }

    public void setVisible(boolean painted) {
        synchronized (lock) {
            visible = painted;
            router.setVisible(painted);
        }
    }

    public void close() {
        closed = true;
    }

    private boolean isDown(Key key) {
        synchronized (lock) {
            return router.keys.isDown(key);
        }
    }

    private Input first() {
        InputTap first = tap;
        return first == null ? router : first;
    }

    /** Comes before each event. A stalled game's events come in one burst, and so never find one long unanswered. */
    private boolean enter() {
        if (!look()) return false;
        if (Thread.currentThread() == owner && unanswered && System.nanoTime() - unansweredSince > STARVED_NANOS) {
            unanswered = false;
            if (takesKeyboard()) recipient.starved();
        }
        return true;
    }

    /** Returns whether it is open. */
    private boolean look() {
        requireOpen();
        if (Thread.currentThread() != owner) return !closed;
        boolean grabbed = platform.isCursorGrabbed();
        synchronized (lock) {
            router.cursorGrabbed = grabbed;
        }
        return true;
    }

    private boolean leave(boolean taken) {
        boolean urgent;
        synchronized (lock) {
            urgent = router.inbox.urgent || taken;
            router.inbox.urgent = false;
        }
        if (Thread.currentThread() == owner) {
            if (taken && !unanswered) unansweredSince = System.nanoTime();
            unanswered |= taken;
            deliver();
        }
        if (urgent) recipient.needFrame();
        return taken;
    }

    /** Only what waits now, so that a busy sender cannot hold the frame. A hotkey may close the overlay meanwhile. */
    private void deliver() {
        int due;
        synchronized (lock) {
            due = router.inbox.size();
        }
        for (; due > 0 && !closed; due--) {
            Letter letter;
            synchronized (lock) {
                letter = router.inbox.take();
            }
            if (letter == null) return;
            try {
                delivery.deliver(letter);
            } finally {
                synchronized (lock) {
                    if (letter.opens) router.claims.opening--;
                    router.inbox.recycle(letter);
                }
            }
        }
    }
}
