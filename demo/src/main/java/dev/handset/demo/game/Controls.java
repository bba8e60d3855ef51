package dev.handset.demo.game;

import dev.handset.demo.world.Village;
import java.util.BitSet;
import org.lwjgl.glfw.GLFW;

/**
 * Keyboard and mouse. It learns of them only through callbacks, never by asking GLFW, so input that an overlay keeps
 * for itself does not reach the game.
 */
final class Controls {
    private final long window;
    private final Village village;
    private final BitSet held = new BitSet();
    private double lastX = Double.NaN;
    private double lastY;

    @SuppressWarnings("resource") // the window frees its callbacks
    Controls(long window, Village village) {
        this.window = window;
        this.village = village;
        GLFW.glfwSetKeyCallback(window, (w, key, scancode, action, modifiers) -> key(key, action));
        GLFW.glfwSetMouseButtonCallback(window, (w, button, action, modifiers) -> {
            if (button == GLFW.GLFW_MOUSE_BUTTON_LEFT && action == GLFW.GLFW_PRESS) grab(true);
        });
        GLFW.glfwSetCursorPosCallback(window, (w, x, y) -> move(x, y));
    }

    /** Forgets where the cursor was while it is free, so that grabbing it again does not jerk the camera. */
    void update() {
        if (!grabbed()) lastX = Double.NaN;
    }

    private void key(int key, int action) {
        if (key == GLFW.GLFW_KEY_UNKNOWN || action == GLFW.GLFW_REPEAT) return;
        if (key == GLFW.GLFW_KEY_ESCAPE && action == GLFW.GLFW_PRESS) grab(false);
        held.set(key, action == GLFW.GLFW_PRESS);
        village.player()
                .steer(
                        axis(GLFW.GLFW_KEY_W, GLFW.GLFW_KEY_S),
                        axis(GLFW.GLFW_KEY_D, GLFW.GLFW_KEY_A),
                        held.get(GLFW.GLFW_KEY_LEFT_SHIFT) || held.get(GLFW.GLFW_KEY_RIGHT_SHIFT));
    }

    private float axis(int more, int less) {
        return (held.get(more) ? 1f : 0f) - (held.get(less) ? 1f : 0f);
    }

    private void move(double x, double y) {
        if (!grabbed()) return;
        if (!Double.isNaN(lastX)) village.view().look((float) (x - lastX), (float) (y - lastY));
        lastX = x;
        lastY = y;
    }

    private void grab(boolean grab) {
        lastX = Double.NaN;
        GLFW.glfwSetInputMode(window, GLFW.GLFW_CURSOR, grab ? GLFW.GLFW_CURSOR_DISABLED : GLFW.GLFW_CURSOR_NORMAL);
    }

    private boolean grabbed() {
        return GLFW.glfwGetInputMode(window, GLFW.GLFW_CURSOR) == GLFW.GLFW_CURSOR_DISABLED;
    }
}
