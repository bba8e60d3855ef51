package dev.handset.glfw;

import dev.handset.engine.InputQueue;
import dev.handset.routing.Gate;
import dev.handset.value.Key;
import java.util.Arrays;
import org.lwjgl.glfw.GLFW;

/**
 * Turns a window's events into the overlay's, on GLFW's main thread. A true result means that the host is not to hear of
 * the event.
 */
final class WindowEvents {
    final GlfwWindow window;

    private final Gate gate;
    private final Runnable needFrame;

    /** By GLFW's key code: whether we saw the press. */
    private final boolean[] pressed = new boolean[GLFW.GLFW_KEY_LAST + 1];

    private Key lastPressed = Key.NONE;

    /** Whether only the overlay has had input since the clipboard was fetched. */
    private boolean clipboardKnown;

    /** One key can finish a Korean syllable and start the next, and the two may be reported in either order. */
    private boolean composedSincePress;

    /** Whether the event at hand was made before the cursor went back to the host. */
    private boolean overtaken;

    WindowEvents(GlfwWindow window, Gate gate, Runnable needFrame) {
        this.window = window;
        this.gate = gate;
        this.needFrame = needFrame;
    }

    /** Comes before each event. For a host that polls on a thread of its own and has no executor, it is the only turn. */
    void arrive() {
        window.main.noteCurrent();
        boolean borrowed = window.cursor.isBorrowed();
        if (!window.main.isRegular()) window.main.serveIfDue();
        overtaken = borrowed && !window.cursor.isBorrowed();
    }

    boolean key(int code, int action, int mods) {
        boolean down = action != GLFW.GLFW_RELEASE;
        if (code >= 0 && code < pressed.length) {
            // A key that was down before we listened is the host's, and must stay so until its release.
            if (action == GLFW.GLFW_REPEAT && !pressed[code]) return false;
            pressed[code] = down;
        }
        composedSincePress &= !down;
        if (down) lastPressed = KeyCodes.key(code);
        if (window.main.isApart() && action != GLFW.GLFW_REPEAT) {
            // Which key pastes depends on the layout.
            if ((mods & (GLFW.GLFW_MOD_CONTROL | GLFW.GLFW_MOD_SUPER)) != 0) clipboardKnown = false;
            lookAhead(down, gate.takesKeyboard());
        }
        if (!gate.key(KeyCodes.key(code), down, modifiers(mods))) return false;
        try (ErrorTrap ours = window.trap.enter()) {
            // With sticky keys, GLFW would show the press to the next poll.
            if (!down) GLFW.glfwGetKey(window.handle, code);
        }
        return took();
    }

    boolean character(int codePoint) {
        // Not every input method reports the end of a composition that it commits.
        if (!composedSincePress) gate.composing(false);
        return gate.character(codePoint) && took();
    }

    /** GLFW's older character callback, which comes before the plain one with the same character. */
    boolean characterWithModifiers() {
        return gate.takesKeyboard() || gate.hides(lastPressed);
    }

    boolean preedit(String unfinished, int caret) {
        composedSincePress = !unfinished.isEmpty();
        gate.composing(unfinished, caret);
        return !unfinished.isEmpty() && gate.takesKeyboard();
    }

    boolean button(int code, int action, int mods) {
        boolean down = action != GLFW.GLFW_RELEASE;
        composedSincePress &= !down;
        if (window.main.isApart()) lookAhead(down, gate.takesMouse());
        if (!gate.key(KeyCodes.button(code), down, modifiers(mods))) return false;
        try (ErrorTrap ours = window.trap.enter()) {
            if (!down) GLFW.glfwGetMouseButton(window.handle, code);
        }
        return took();
    }

    /** Fingers never move quite straight, so over the overlay only the larger part counts. */
    boolean scroll(double sideways, double notches) {
        return (Math.abs(sideways) > Math.abs(notches) && gate.wheelSideways(sideways)) || gate.wheel(notches);
    }

    /** In window coordinates. */
    boolean point(double x, double y) {
        return gate.pointer(window.pixelX(x), window.pixelY(y)) || window.cursor.isBorrowed() || overtaken;
    }

    void enter(boolean entered) {
        // On Wayland, GLFW either reports the entry as a move or still answers with the place where the cursor left.
        window.cursor.jumped |= entered && !isWayland();
        if (!entered) gate.pointer(Double.NaN, Double.NaN);
    }

    void focus(boolean focused) {
        window.focused = focused;
        window.cursor.inBackground = !focused;
        clipboardKnown = false;
        if (window.main.isApart()) window.copyKeyNames();
        if (!focused) letGo();
        // A frame gives the cursor back.
        if (focused && window.cursor.isBorrowed()) needFrame.run();
    }

    /** Forgets all that is held. */
    void letGo() {
        Arrays.fill(pressed, false);
        gate.focusLost();
    }

    /** Keeps the host's idea of the cursor's place from moving on, from the moment that the overlay has its moves. */
    void followPointer() {
        try (ErrorTrap ours = window.trap.enter()) {
            window.cursor.freeze(gate.takesPointer());
        }
    }

    private boolean took() {
        followPointer();
        return true;
    }

    /** Fetches what the thread that draws may need for this event, and cannot ask GLFW for. */
    private void lookAhead(boolean down, boolean ours) {
        if (!down) {
            window.copyKeyNames();
            return;
        }
        if (ours && !clipboardKnown) window.fetchClipboard();
        clipboardKnown = ours;
    }

    private static boolean isWayland() {
        try {
            return GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_WAYLAND;
        } catch (NoSuchMethodError beforeLwjgl331) {
            return false;
        }
    }

    private static int modifiers(int mods) {
        return ((mods & GLFW.GLFW_MOD_SHIFT) == 0 ? 0 : InputQueue.SHIFT)
                | ((mods & GLFW.GLFW_MOD_CONTROL) == 0 ? 0 : InputQueue.CONTROL)
                | ((mods & GLFW.GLFW_MOD_ALT) == 0 ? 0 : InputQueue.ALT)
                | ((mods & GLFW.GLFW_MOD_SUPER) == 0 ? 0 : InputQueue.SUPER);
    }
}
