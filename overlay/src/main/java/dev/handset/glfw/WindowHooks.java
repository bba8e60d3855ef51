package dev.handset.glfw;

import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCursorEnterCallback;
import org.lwjgl.glfw.GLFWFramebufferSizeCallback;
import org.lwjgl.glfw.GLFWWindowContentScaleCallback;
import org.lwjgl.glfw.GLFWWindowFocusCallback;
import org.lwjgl.glfw.GLFWWindowSizeCallback;

/** The callbacks for what happens to the window. The host hears of all of it. */
final class WindowHooks {
    private WindowHooks() {}

    static Hook<GLFWCursorEnterCallback> enter(WindowEvents events) {
        return new Hook<>(
                events,
                GLFW::nglfwSetCursorEnterCallback,
                GLFWCursorEnterCallback::create,
                link -> new GLFWCursorEnterCallback() {
                    @Override
                    public void invoke(long window, boolean entered) {
                        try (Link<GLFWCursorEnterCallback> call = link.enter()) {
                            if (call.events != null) call.events.enter(entered);
                            if (call.next != null) call.next.invoke(window, entered);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }

    static Hook<GLFWWindowFocusCallback> focus(WindowEvents events) {
        return new Hook<>(
                events,
                GLFW::nglfwSetWindowFocusCallback,
                GLFWWindowFocusCallback::create,
                link -> new GLFWWindowFocusCallback() {
                    @Override
                    public void invoke(long window, boolean focused) {
                        try (Link<GLFWWindowFocusCallback> call = link.enter()) {
                            if (call.events != null) call.events.focus(focused);
                            if (call.next != null) call.next.invoke(window, focused);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }

    static Hook<GLFWFramebufferSizeCallback> framebufferSize(WindowEvents events) {
        return new Hook<>(
                events,
                GLFW::nglfwSetFramebufferSizeCallback,
                GLFWFramebufferSizeCallback::create,
                link -> new GLFWFramebufferSizeCallback() {
                    @Override
                    public void invoke(long window, int width, int height) {
                        try (Link<GLFWFramebufferSizeCallback> call = link.enter()) {
                            if (call.events != null) call.events.window.setFramebufferSize(width, height);
                            if (call.next != null) call.next.invoke(window, width, height);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }

    static Hook<GLFWWindowSizeCallback> windowSize(WindowEvents events) {
        return new Hook<>(
                events,
                GLFW::nglfwSetWindowSizeCallback,
                GLFWWindowSizeCallback::create,
                link -> new GLFWWindowSizeCallback() {
                    @Override
                    public void invoke(long window, int width, int height) {
                        try (Link<GLFWWindowSizeCallback> call = link.enter()) {
                            if (call.events != null) call.events.window.setWindowSize(width, height);
                            if (call.next != null) call.next.invoke(window, width, height);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }

    static Hook<GLFWWindowContentScaleCallback> contentScale(WindowEvents events) {
        return new Hook<>(
                events,
                GLFW::nglfwSetWindowContentScaleCallback,
                GLFWWindowContentScaleCallback::create,
                link -> new GLFWWindowContentScaleCallback() {
                    @Override
                    public void invoke(long window, float scaleX, float scaleY) {
                        try (Link<GLFWWindowContentScaleCallback> call = link.enter()) {
                            if (call.events != null) call.events.window.scale = scaleY;
                            if (call.next != null) call.next.invoke(window, scaleX, scaleY);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }
}
