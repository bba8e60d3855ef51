package dev.handset.glfw;

import dev.handset.glfw.Hook.Link;
import dev.handset.input.Input;
import java.util.List;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCharCallback;
import org.lwjgl.glfw.GLFWCursorEnterCallback;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWFramebufferSizeCallback;
import org.lwjgl.glfw.GLFWKeyCallback;
import org.lwjgl.glfw.GLFWMouseButtonCallback;
import org.lwjgl.glfw.GLFWScrollCallback;
import org.lwjgl.glfw.GLFWWindowContentScaleCallback;
import org.lwjgl.glfw.GLFWWindowFocusCallback;
import org.lwjgl.glfw.GLFWWindowSizeCallback;

/** Feeds a window's events to the overlay, and passes those that it does not take to the host's callbacks. */
public final class GlfwInput implements AutoCloseable {
    private final GlfwWindow window;
    private final Input input;
    private final Gamepad gamepad;
    private final List<Hook<?>> hooks;

    public GlfwInput(GlfwWindow window, Input input) {
        this.window = window;
        this.input = input;
        gamepad = new Gamepad(input);
        hooks = List.of(
                new Hook<>(window.handle, GLFW::nglfwSetKeyCallback, GLFWKeyCallback::create, this::key),
                new Hook<>(window.handle, GLFW::nglfwSetCharCallback, GLFWCharCallback::create, this::character),
                new Hook<>(
                        window.handle,
                        GLFW::nglfwSetMouseButtonCallback,
                        GLFWMouseButtonCallback::create,
                        this::mouseButton),
                new Hook<>(window.handle, GLFW::nglfwSetScrollCallback, GLFWScrollCallback::create, this::scroll),
                new Hook<>(
                        window.handle, GLFW::nglfwSetCursorPosCallback, GLFWCursorPosCallback::create, this::cursorPos),
                new Hook<>(
                        window.handle,
                        GLFW::nglfwSetCursorEnterCallback,
                        GLFWCursorEnterCallback::create,
                        this::cursorEnter),
                new Hook<>(
                        window.handle,
                        GLFW::nglfwSetWindowFocusCallback,
                        GLFWWindowFocusCallback::create,
                        this::windowFocus),
                new Hook<>(
                        window.handle,
                        GLFW::nglfwSetFramebufferSizeCallback,
                        GLFWFramebufferSizeCallback::create,
                        this::framebufferSize),
                new Hook<>(
                        window.handle,
                        GLFW::nglfwSetWindowSizeCallback,
                        GLFWWindowSizeCallback::create,
                        this::windowSize),
                new Hook<>(
                        window.handle,
                        GLFW::nglfwSetWindowContentScaleCallback,
                        GLFWWindowContentScaleCallback::create,
                        this::windowContentScale));
    }

    /** Call it once a frame. */
    public void poll(long nanos) {
        for (int i = 0; i < hooks.size(); i++) hooks.get(i).keep();
        window.keepCursorFree();
        if (window.cursorMoved) {
            window.cursorMoved = false;
            window.readCursor();
            point(window.cursorX(), window.cursorY());
        }
        gamepad.poll(nanos);
    }

    @Override
    public void close() {
        hooks.forEach(Hook::close);
        gamepad.close();
    }

    private boolean point(double x, double y) {
        return input.pointer(
                x * window.framebufferWidth / Math.max(1, window.windowWidth),
                y * window.framebufferHeight / Math.max(1, window.windowHeight));
    }

    private GLFWKeyCallback key(Link<GLFWKeyCallback> link) {
        return GLFWKeyCallback.create((handle, key, scancode, action, mods) -> {
            if (link.active && input.key(KeyCodes.key(key), action != GLFW.GLFW_RELEASE)) return;
            if (link.next != null) link.next.invoke(handle, key, scancode, action, mods);
        });
    }

    private GLFWCharCallback character(Link<GLFWCharCallback> link) {
        return GLFWCharCallback.create((handle, codePoint) -> {
            if (link.active && input.character(codePoint)) return;
            if (link.next != null) link.next.invoke(handle, codePoint);
        });
    }

    private GLFWMouseButtonCallback mouseButton(Link<GLFWMouseButtonCallback> link) {
        return GLFWMouseButtonCallback.create((handle, button, action, mods) -> {
            if (link.active && input.key(KeyCodes.button(button), action != GLFW.GLFW_RELEASE)) return;
            if (link.next != null) link.next.invoke(handle, button, action, mods);
        });
    }

    private GLFWScrollCallback scroll(Link<GLFWScrollCallback> link) {
        return GLFWScrollCallback.create((handle, dx, dy) -> {
            if (link.active && input.wheel(dy)) return;
            if (link.next != null) link.next.invoke(handle, dx, dy);
        });
    }

    private GLFWCursorPosCallback cursorPos(Link<GLFWCursorPosCallback> link) {
        return GLFWCursorPosCallback.create((handle, x, y) -> {
            if (link.active && point(x, y)) return;
            boolean shifted = link.active && window.isCursorGrabbed();
            if (link.active && !shifted) window.hostOffsetX = window.hostOffsetY = 0;
            if (link.next != null) {
                link.next.invoke(handle, shifted ? x + window.hostOffsetX : x, shifted ? y + window.hostOffsetY : y);
            }
        });
    }

    private GLFWCursorEnterCallback cursorEnter(Link<GLFWCursorEnterCallback> link) {
        return GLFWCursorEnterCallback.create((handle, entered) -> {
            if (link.active && !entered) input.pointer(Double.NaN, Double.NaN);
            window.cursorMoved |= link.active && entered;
            if (link.next != null) link.next.invoke(handle, entered);
        });
    }

    private GLFWWindowFocusCallback windowFocus(Link<GLFWWindowFocusCallback> link) {
        return GLFWWindowFocusCallback.create((handle, focused) -> {
            if (link.active && !focused) input.focusLost();
            if (link.next != null) link.next.invoke(handle, focused);
        });
    }

    private GLFWFramebufferSizeCallback framebufferSize(Link<GLFWFramebufferSizeCallback> link) {
        return GLFWFramebufferSizeCallback.create((handle, width, height) -> {
            window.framebufferWidth = width;
            window.framebufferHeight = height;
            if (link.next != null) link.next.invoke(handle, width, height);
        });
    }

    private GLFWWindowSizeCallback windowSize(Link<GLFWWindowSizeCallback> link) {
        return GLFWWindowSizeCallback.create((handle, width, height) -> {
            window.windowWidth = width;
            window.windowHeight = height;
            if (link.next != null) link.next.invoke(handle, width, height);
        });
    }

    private GLFWWindowContentScaleCallback windowContentScale(Link<GLFWWindowContentScaleCallback> link) {
        return GLFWWindowContentScaleCallback.create((handle, scaleX, scaleY) -> {
            window.scale = scaleY;
            if (link.next != null) link.next.invoke(handle, scaleX, scaleY);
        });
    }
}
