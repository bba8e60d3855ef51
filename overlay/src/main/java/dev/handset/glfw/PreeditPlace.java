package dev.handset.glfw;

import dev.handset.draw.Rect;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** Where an input method puts its candidates: at our caret while an editor has the keyboard, and else where the host had it. */
final class PreeditPlace {
    /** Whether GLFW has the calls. Without, nothing here makes one. */
    boolean supported;

    private final GlfwWindow window;
    private final Rect wanted = new Rect();
    private final Rect caret = new Rect();
    private @Nullable Rect hosts;

    PreeditPlace(GlfwWindow window) {
        this.window = window;
    }

    /** In framebuffer pixels; empty to give it back. Any thread. */
    synchronized void set(int x, int y, int width, int height) {
        wanted.set(x, y, x + width, y + height);
    }

    /** On the main thread, in the trap. */
    void send() {
        if (!supported || !takeChange()) return;
        if (caret.isEmpty()) {
            giveBack();
            return;
        }
        if (hosts == null) hosts = read();
        double across = window.pixelX(1);
        double down = window.pixelY(1);
        if (across > 0 && down > 0) {
            GLFW.glfwSetPreeditCursorRectangle(
                    window.handle,
                    (int) (caret.left / across),
                    (int) (caret.top / down),
                    (int) Math.ceil(caret.width() / across),
                    (int) Math.ceil(caret.height() / down));
        }
    }

    /** On the main thread, in the trap. */
    void giveBack() {
        if (hosts == null) return;
        GLFW.glfwSetPreeditCursorRectangle(window.handle, hosts.left, hosts.top, hosts.width(), hosts.height());
        hosts = null;
    }

    private synchronized boolean takeChange() {
        if (caret.sameAs(wanted)) return false;
        caret.set(wanted);
        return true;
    }

    private Rect read() {
        int[] x = {0};
        int[] y = {0};
        int[] width = {0};
        int[] height = {0};
        GLFW.glfwGetPreeditCursorRectangle(window.handle, x, y, width, height);
        return new Rect().set(x[0], y[0], x[0] + width[0], y[0] + height[0]);
    }
}
