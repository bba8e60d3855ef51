package dev.handset.glfw;

import dev.handset.input.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lwjgl.glfw.GLFW;

/** Feeds a window's events to the overlay, and passes those that it does not take to the host's callbacks. */
public final class GlfwInput implements AutoCloseable {
    private final GlfwWindow window;
    private final WindowEvents events;
    private final Gamepad gamepad;
    private final List<Hook<?>> hooks = new ArrayList<>();

    public GlfwInput(GlfwWindow window, Input input, BooleanSupplier wantsKeyboard) {
        this.window = window;
        events = new WindowEvents(window, input, wantsKeyboard);
        gamepad = new Gamepad(input);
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
        if (hasPreedit()) hooks.add(PreeditHook.create(events));
    }

    /** Call it once a frame. */
    public void poll(long nanos) {
        boolean displaced = false;
        for (int i = 0; i < hooks.size(); i++) displaced |= hooks.get(i).keep();
        if (displaced) events.resume();
        window.updateCursor();
        if (window.cursorMoved) {
            window.cursorMoved = false;
            window.readCursor();
            events.point(window.cursorX(), window.cursorY());
        }
        gamepad.poll(nanos);
    }

    @Override
    public void close() {
        hooks.forEach(Hook::close);
        gamepad.close();
        window.giveCursorBack();
    }

    /** Both the binding and the native library must have it; a host may load a GLFW of its own. */
    private static boolean hasPreedit() {
        return Class.forName(GLFW.class.getModule(), "org.lwjgl.glfw.GLFWPreeditCallback") != null
                && GLFW.getLibrary().getFunctionAddress("glfwSetPreeditCallback") != 0;
    }
}
