package dev.handset.glfw;

import dev.handset.routing.Gate;
import dev.handset.value.Key;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryUtil;

/** Says what to change in the answers of GLFW's getters, so that a game that polls sees none of the overlay's input. */
public final class Polled {
    private final GlfwWindow window;
    private final Cursor cursor;
    private final Gate gate;
    private final Runnable pollGamepads;

    Polled(GlfwWindow window, Gate gate, Runnable pollGamepads) {
        this.window = window;
        this.gate = gate;
        this.pollGamepads = pollGamepads;
        cursor = window.cursor;
    }

    /** Whether the call under way is the overlay's own, which must get the truth. */
    public boolean isOwnCall() {
        return window.trap.isEntered();
    }

    public boolean isFocused() {
        return window.focused;
    }

    public boolean hidesKey(int code) {
        Key key = KeyCodes.key(code);
        return key != Key.NONE && (gate.takesKeyboard() || gate.hides(key));
    }

    public boolean hidesButton(int code) {
        return gate.takesPointer() || gate.hides(KeyCodes.button(code));
    }

    /** Whether the game is to see the cursor at {@link #cursorX} and {@link #cursorY}. */
    public boolean isCursorFrozen() {
        return cursor.frozen;
    }

    public double cursorX() {
        return cursor.frozenX;
    }

    public double cursorY() {
        return cursor.frozenY;
    }

    /** Returns whether the move is put off: a game that centres the cursor in each frame would pin it on the phone. */
    public boolean defersCursorPosition(double x, double y) {
        if (!cursor.frozen) return false;
        cursor.placeLater(x, y);
        return true;
    }

    /** The mode that the game last set, given the one that the cursor has. */
    public int cursorMode(int actual) {
        return actual == GLFW.GLFW_CURSOR_NORMAL ? cursor.hostMode : actual;
    }

    /** Returns whether the change is put off until the overlay gives the cursor back. */
    public boolean defersCursorMode(int mode) {
        if (!cursor.needed && cursor.hostMode == GLFW.GLFW_CURSOR_NORMAL) return false;
        cursor.hostMode = mode;
        return true;
    }

    /** Whether the game's change of cursor is put off until the pointer leaves the overlay. */
    public boolean defersCursorShape() {
        return window.shapes.isShowing();
    }

    /** Call it before the game reads a pad, which GLFW reads anew each time, so that the overlay sees a press first. */
    public void pollGamepads() {
        pollGamepads.run();
    }

    /** A joystick's buttons have no names, so all are hidden if any is. */
    public boolean hidesJoysticks() {
        if (gate.takesKeyboard()) return true;
        for (int i = 0; i < Gamepads.KEYS.size(); i++) {
            if (gate.hides(Gamepads.KEYS.get(i))) return true;
        }
        return false;
    }

    /** Puts what is hidden to rest, in the {@code GLFWgamepadstate} at this address. */
    public void mask(long state) {
        if (!hidesJoysticks()) return;
        for (int i = 0; i <= GLFW.GLFW_GAMEPAD_BUTTON_LAST; i++) {
            if (gate.takesKeyboard() || gate.hides(Gamepads.KEYS.get(i))) {
                MemoryUtil.memPutByte(state + GLFWGamepadState.BUTTONS + i, (byte) GLFW.GLFW_RELEASE);
            }
        }
        for (int i = 0; i <= GLFW.GLFW_GAMEPAD_AXIS_LAST; i++) {
            float rest = i >= GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER ? -1 : 0;
            MemoryUtil.memPutFloat(state + GLFWGamepadState.AXES + (long) i * Float.BYTES, rest);
        }
    }
}
