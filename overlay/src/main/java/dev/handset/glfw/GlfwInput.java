package dev.handset.glfw;

import dev.handset.routing.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lwjgl.glfw.GLFW;

/** Feeds a window's events to the overlay, and passes those that it does not take to the host's callbacks. */
public final class GlfwInput implements AutoCloseable {
    private final GlfwWindow window;
    private final Gate gate;
    private final BooleanSupplier usesGamepads;
    private final Runnable needFrame;
    private final WindowEvents events;
    private final Gamepads gamepads;
    private final List<Hook<?>> hooks = new ArrayList<>();
    private volatile long frameNanos;
    private volatile boolean framesBegun;
    private volatile boolean closing;
    private boolean closed;

    public GlfwInput(GlfwWindow window, Gate gate, BooleanSupplier usesGamepads, Runnable needFrame) {
        this.window = window;
        this.gate = gate;
        this.usesGamepads = usesGamepads;
        this.needFrame = needFrame;
        events = new WindowEvents(window, gate, needFrame);
        gamepads = new Gamepads(gate, window.trap);
        window.main.setService(this::serve);
        window.main.request(true);
    }

    /** Call it once a frame. */
    public void poll(long nanos) {
        frameNanos = nanos;
        framesBegun = true;
        window.main.request(false);
    }

    /** What the host would learn by polling, less what the overlay has. */
    public Polled polled() {
        return new Polled(window, gate, () -> {
            if (window.main.isCurrent() && !closing) pollGamepads(System.nanoTime());
        });
    }

    /** The main thread finishes this at its next turn. */
    @Override
    public void close() {
        closing = true;
        window.main.request(true);
        window.main.stopWaking();
    }

    private void serve() {
        if (closing) {
            unhook();
            return;
        }
        if (hooks.isEmpty()) {
            hook();
            needFrame.run();
            return;
        }
        boolean displaced = false;
        boolean jumped;
        try (ErrorTrap ours = window.trap.enter()) {
            for (int i = 0; i < hooks.size(); i++) displaced |= hooks.get(i).keep();
            if (displaced) window.measure();
            window.update();
            jumped = window.cursor.jumped;
            window.cursor.jumped = false;
            if (jumped) window.cursor.read();
        }
        window.shapes.update(window.trap);
        // The host's callback was in front of ours for a while, so nothing that we remember can be trusted.
        if (displaced) events.letGo();
        if (jumped) events.point(window.cursor.x(), window.cursor.y());
        events.followPointer();
        if (framesBegun) pollGamepads(frameNanos);
    }

    private void pollGamepads(long nanos) {
        boolean listens = window.focused && window.main.isRegular() && usesGamepads.getAsBoolean();
        // A pad sends no events, so only frames can follow it.
        if (gamepads.poll(nanos, listens) && (gate.takesKeyboard() || gate.hidesAny(false))) needFrame.run();
    }

    private void hook() {
        hooks.add(InputHooks.key(events));
        hooks.add(InputHooks.character(events));
        hooks.add(InputHooks.characterWithModifiers(events));
        hooks.add(InputHooks.button(events));
        hooks.add(InputHooks.scroll(events));
        hooks.add(InputHooks.point(events));
        hooks.add(WindowHooks.enter(events));
        hooks.add(WindowHooks.focus(events));
        hooks.add(WindowHooks.framebufferSize(events));
        hooks.add(WindowHooks.windowSize(events));
        hooks.add(WindowHooks.contentScale(events));
        window.preedit.supported = hasPreedit();
        if (window.preedit.supported) hooks.add(PreeditHook.create(events));
        window.measure();
        window.update();
    }

    private void unhook() {
        if (!closed) window.shapes.close(window.trap);
        try (ErrorTrap ours = window.trap.enter()) {
            if (closed) return;
            closed = true;
            hooks.forEach(Hook::close);
            gamepads.close();
            window.clipboard.send();
            window.preedit.giveBack();
            window.cursor.giveBack();
        }
        window.trap.free();
        window.main.setService(() -> {});
    }

    /** Both the binding and the native library must have it; a host may load a GLFW of its own. */
    private static boolean hasPreedit() {
        return Class.forName(GLFW.class.getModule(), "org.lwjgl.glfw.GLFWPreeditCallback") != null
                && GLFW.getLibrary().getFunctionAddress("glfwSetPreeditCallback") != 0;
    }
}
