package dev.handset.glfw;

import dev.handset.input.Input;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.lwjgl.glfw.GLFW;

/** Turns a window's events into the overlay's. A true result means that the host is not to hear of the event. */
final class WindowEvents {
    final GlfwWindow window;

    private final Input input;
    private final BooleanSupplier wantsKeyboard;

    /** By GLFW's key code: whether we saw the press. */
    private final boolean[] pressed = new boolean[GLFW.GLFW_KEY_LAST + 1];

    WindowEvents(GlfwWindow window, Input input, BooleanSupplier wantsKeyboard) {
        this.window = window;
        this.input = input;
        this.wantsKeyboard = wantsKeyboard;
    }

    boolean key(int code, int action) {
        if (code >= 0 && code < pressed.length) {
            // A key that was down before we listened is the host's, and must stay so until its release.
            if (action == GLFW.GLFW_REPEAT && !pressed[code]) return false;
            pressed[code] = action != GLFW.GLFW_RELEASE;
        }
        return input.key(KeyCodes.key(code), action != GLFW.GLFW_RELEASE);
    }

    boolean character(int codePoint) {
        // Not every input method reports the end of a composition that it commits.
        input.composing(false);
        return input.character(codePoint);
    }

    /** GLFW's older character callback, which comes before the plain one with the same character. */
    boolean characterWithModifiers() {
        return wantsKeyboard.getAsBoolean();
    }

    boolean preedit(int length) {
        input.composing(length > 0);
        return length > 0 && wantsKeyboard.getAsBoolean();
    }

    boolean button(int code, int action) {
        return input.key(KeyCodes.button(code), action != GLFW.GLFW_RELEASE);
    }

    boolean scroll(double notches) {
        return input.wheel(notches);
    }

    /** In window coordinates, which on a high-density display are not pixels. */
    boolean point(double x, double y) {
        boolean taken = input.pointer(
                x * window.framebufferWidth / Math.max(1, window.windowWidth),
                y * window.framebufferHeight / Math.max(1, window.windowHeight));
        return taken || window.isCursorBorrowed();
    }

    void enter(boolean entered) {
        window.cursorMoved |= entered;
        if (!entered) input.pointer(Double.NaN, Double.NaN);
    }

    void focus(boolean focused) {
        window.inBackground = !focused;
        if (!focused) letGo();
    }

    /** The host's callback was in front of ours for a while, so nothing that we remember can be trusted. */
    void resume() {
        letGo();
        window.measure();
    }

    private void letGo() {
        Arrays.fill(pressed, false);
        input.focusLost();
    }
}
