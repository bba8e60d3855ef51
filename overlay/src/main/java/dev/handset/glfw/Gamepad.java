package dev.handset.glfw;

import dev.handset.input.Input;
import dev.handset.value.Key;
import java.util.List;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;

/** Polls the first gamepad into key events. The left stick doubles as the d-pad, and a held direction repeats. */
final class Gamepad implements AutoCloseable {
    private static final long RESCAN_NANOS = 1_000_000_000;
    private static final long REPEAT_DELAY_NANOS = 350_000_000;
    private static final long REPEAT_NANOS = 70_000_000;
    private static final float TILT = 0.6f;

    /** In the order of GLFW's buttons, then the two triggers. */
    private static final List<Key> KEYS = List.of(
            Key.PAD_A,
            Key.PAD_B,
            Key.PAD_X,
            Key.PAD_Y,
            Key.PAD_LEFT_SHOULDER,
            Key.PAD_RIGHT_SHOULDER,
            Key.PAD_BACK,
            Key.PAD_START,
            Key.NONE,
            Key.PAD_LEFT_STICK,
            Key.PAD_RIGHT_STICK,
            Key.PAD_UP,
            Key.PAD_RIGHT,
            Key.PAD_DOWN,
            Key.PAD_LEFT,
            Key.PAD_LEFT_TRIGGER,
            Key.PAD_RIGHT_TRIGGER);

    private final Input input;
    private final GLFWGamepadState state = GLFWGamepadState.calloc();
    private final boolean[] down = new boolean[KEYS.size()];
    private int joystick = -1;
    private long lastScan;
    private boolean scanned;
    private long repeatAt;

    /** A button's hotkey may close the overlay in the middle of a poll. */
    private boolean closed;

    Gamepad(Input input) {
        this.input = input;
    }

    void poll(long nanos) {
        if (joystick < 0 && (!scanned || nanos - lastScan > RESCAN_NANOS)) scan(nanos);
        if (joystick < 0) return;
        if (!GLFW.glfwGetGamepadState(joystick, state)) joystick = -1;
        for (int i = 0; i < KEYS.size() && !closed; i++) {
            boolean pressed = joystick >= 0 && isPressed(i);
            boolean repeats = pressed && i >= GLFW.GLFW_GAMEPAD_BUTTON_DPAD_UP && nanos - repeatAt >= 0;
            if (pressed == down[i] && !repeats) continue;
            repeatAt = nanos + (pressed == down[i] ? REPEAT_NANOS : REPEAT_DELAY_NANOS);
            down[i] = pressed;
            input.key(KEYS.get(i), pressed);
        }
    }

    @Override
    public void close() {
        closed = true;
        state.free();
    }

    private void scan(long nanos) {
        scanned = true;
        lastScan = nanos;
        for (int id = GLFW.GLFW_JOYSTICK_LAST; id >= GLFW.GLFW_JOYSTICK_1; id--) {
            if (GLFW.glfwJoystickIsGamepad(id)) joystick = id;
        }
    }

    private boolean isPressed(int index) {
        Key key = KEYS.get(index);
        if (key == Key.PAD_LEFT_TRIGGER) return state.axes(GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER) > 0;
        if (key == Key.PAD_RIGHT_TRIGGER) return state.axes(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER) > 0;
        float x = state.axes(GLFW.GLFW_GAMEPAD_AXIS_LEFT_X);
        float y = state.axes(GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y);
        Key tilted = Math.abs(x) > Math.abs(y)
                ? (x > 0 ? Key.PAD_RIGHT : Key.PAD_LEFT)
                : (y > 0 ? Key.PAD_DOWN : Key.PAD_UP);
        return state.buttons(index) == GLFW.GLFW_PRESS || (key == tilted && Math.max(Math.abs(x), Math.abs(y)) > TILT);
    }
}
