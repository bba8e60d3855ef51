package dev.handset.glfw;

import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCharCallback;
import org.lwjgl.glfw.GLFWCharModsCallback;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWKeyCallback;
import org.lwjgl.glfw.GLFWMouseButtonCallback;
import org.lwjgl.glfw.GLFWScrollCallback;

/** The callbacks for keys and the mouse. What the overlay takes goes no further. */
final class InputHooks {
    private InputHooks() {}

    static Hook<GLFWKeyCallback> key(WindowEvents events) {
        return new Hook<>(events, GLFW::nglfwSetKeyCallback, GLFWKeyCallback::create, link -> new GLFWKeyCallback() {
            @Override
            public void invoke(long window, int key, int scancode, int action, int mods) {
                try (Link<GLFWKeyCallback> call = link.enter()) {
                    if (call.events != null && call.events.key(key, action, mods)) return;
                    if (call.next != null) call.next.invoke(window, key, scancode, action, mods);
                }
            }

            @Override
            public void free() {
                link.free(address());
            }
        });
    }

    static Hook<GLFWCharCallback> character(WindowEvents events) {
        return new Hook<>(events, GLFW::nglfwSetCharCallback, GLFWCharCallback::create, link -> new GLFWCharCallback() {
            @Override
            public void invoke(long window, int codePoint) {
                try (Link<GLFWCharCallback> call = link.enter()) {
                    if (call.events != null && call.events.character(codePoint)) return;
                    if (call.next != null) call.next.invoke(window, codePoint);
                }
            }

            @Override
            public void free() {
                link.free(address());
            }
        });
    }

    static Hook<GLFWCharModsCallback> characterWithModifiers(WindowEvents events) {
        return new Hook<>(
                events,
                GLFW::nglfwSetCharModsCallback,
                GLFWCharModsCallback::create,
                link -> new GLFWCharModsCallback() {
                    @Override
                    public void invoke(long window, int codePoint, int mods) {
                        try (Link<GLFWCharModsCallback> call = link.enter()) {
                            if (call.events != null && call.events.characterWithModifiers()) return;
                            if (call.next != null) call.next.invoke(window, codePoint, mods);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }

    static Hook<GLFWMouseButtonCallback> button(WindowEvents events) {
        return new Hook<>(
                events,
                GLFW::nglfwSetMouseButtonCallback,
                GLFWMouseButtonCallback::create,
                link -> new GLFWMouseButtonCallback() {
                    @Override
                    public void invoke(long window, int button, int action, int mods) {
                        try (Link<GLFWMouseButtonCallback> call = link.enter()) {
                            if (call.events != null && call.events.button(button, action, mods)) return;
                            if (call.next != null) call.next.invoke(window, button, action, mods);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }

    static Hook<GLFWScrollCallback> scroll(WindowEvents events) {
        return new Hook<>(
                events, GLFW::nglfwSetScrollCallback, GLFWScrollCallback::create, link -> new GLFWScrollCallback() {
                    @Override
                    public void invoke(long window, double dx, double dy) {
                        try (Link<GLFWScrollCallback> call = link.enter()) {
                            if (call.events != null && call.events.scroll(dx, dy)) return;
                            if (call.next != null) call.next.invoke(window, dx, dy);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }

    static Hook<GLFWCursorPosCallback> point(WindowEvents events) {
        return new Hook<>(
                events,
                GLFW::nglfwSetCursorPosCallback,
                GLFWCursorPosCallback::create,
                link -> new GLFWCursorPosCallback() {
                    @Override
                    public void invoke(long window, double x, double y) {
                        try (Link<GLFWCursorPosCallback> call = link.enter()) {
                            if (call.events != null && call.events.point(x, y)) return;
                            if (call.next != null) call.next.invoke(window, x, y);
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }
}
