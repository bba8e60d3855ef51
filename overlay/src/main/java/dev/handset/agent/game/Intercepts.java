package dev.handset.agent.game;

import dev.handset.glfw.Polled;
import java.lang.invoke.MethodHandle;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryUtil;

/** What runs in place of GLFW's methods of the same names. {@code real} is the method's own code. */
public final class Intercepts {
    /** How long a game that owes the player a frame may sleep before it is prompted again. */
    private static final double PROMPT_SECONDS = 0.02;

    private final Session session;
    private final Joysticks joysticks = new Joysticks();

    /** Whether the timed wait that comes next stands in for one with no limit. */
    private boolean waitsWithoutLimit;

    /**
     * @param embedded whether the game has loaded an overlay of its own
     * @param turnOff tells the player, once, why there is no phone
     */
    public Intercepts(Path folder, BooleanSupplier embedded, Consumer<String> turnOff) {
        session = new Session(folder, embedded, turnOff);
    }

    public boolean glfwInit(MethodHandle real) throws Throwable {
        session.noteInit();
        return (boolean) real.invokeExact();
    }

    public void glfwTerminate(MethodHandle real) throws Throwable {
        session.close();
        real.invokeExact();
    }

    public long glfwCreateWindow(MethodHandle real, int width, int height, CharSequence title, long monitor, long share)
            throws Throwable {
        return session.created((long) real.invokeExact(width, height, title, monitor, share));
    }

    public long glfwCreateWindow(MethodHandle real, int width, int height, ByteBuffer title, long monitor, long share)
            throws Throwable {
        return session.created((long) real.invokeExact(width, height, title, monitor, share));
    }

    public void glfwDestroyWindow(MethodHandle real, long window) throws Throwable {
        session.beforeDestroy(window);
        real.invokeExact(window);
    }

    public void glfwSwapBuffers(MethodHandle real, long window) throws Throwable {
        session.beforeSwap(window);
        real.invokeExact(window);
    }

    public void glfwPollEvents(MethodHandle real) throws Throwable {
        session.beforePoll();
        real.invokeExact();
        session.afterPoll(false);
    }

    public void glfwWaitEvents(MethodHandle real) throws Throwable {
        session.beforePoll();
        if (session.isPrompting()) {
            waitsWithoutLimit = true;
            GLFW.glfwWaitEventsTimeout(PROMPT_SECONDS);
        } else {
            real.invokeExact();
            session.afterPoll(true);
        }
    }

    public void glfwWaitEventsTimeout(MethodHandle real, double seconds) throws Throwable {
        boolean slept = waitsWithoutLimit;
        waitsWithoutLimit = false;
        session.beforePoll();
        real.invokeExact(seconds);
        session.afterPoll(slept);
    }

    public int glfwGetKey(MethodHandle real, long window, int key) throws Throwable {
        int state = (int) real.invokeExact(window, key);
        Polled polled = state == GLFW.GLFW_RELEASE ? null : session.polled(window);
        return polled != null && polled.hidesKey(key) ? GLFW.GLFW_RELEASE : state;
    }

    public int glfwGetMouseButton(MethodHandle real, long window, int button) throws Throwable {
        int state = (int) real.invokeExact(window, button);
        Polled polled = state == GLFW.GLFW_RELEASE ? null : session.polled(window);
        return polled != null && polled.hidesButton(button) ? GLFW.GLFW_RELEASE : state;
    }

    public void nglfwGetCursorPos(MethodHandle real, long window, long x, long y) throws Throwable {
        real.invokeExact(window, x, y);
        Polled polled = session.polled(window);
        if (polled == null || !polled.isCursorFrozen()) return;
        if (x != 0) MemoryUtil.memPutDouble(x, polled.cursorX());
        if (y != 0) MemoryUtil.memPutDouble(y, polled.cursorY());
    }

    public void glfwGetCursorPos(MethodHandle real, long window, double @Nullable [] x, double @Nullable [] y)
            throws Throwable {
        real.invokeExact(window, x, y);
        Polled polled = session.polled(window);
        if (polled == null || !polled.isCursorFrozen()) return;
        if (x != null) x[0] = polled.cursorX();
        if (y != null) y[0] = polled.cursorY();
    }

    public void glfwSetCursorPos(MethodHandle real, long window, double x, double y) throws Throwable {
        Polled polled = session.polled(window);
        if (polled == null || !polled.defersCursorPosition(x, y)) real.invokeExact(window, x, y);
    }

    public void glfwSetCursor(MethodHandle real, long window, long cursor) throws Throwable {
        if (!session.isOwnCall(window)) session.cursors.of(window).set(cursor);
        Polled polled = session.polled(window);
        if (polled == null || !polled.defersCursorShape()) real.invokeExact(window, cursor);
    }

    public void glfwDestroyCursor(MethodHandle real, long cursor) throws Throwable {
        session.cursors.forgetCursor(cursor);
        real.invokeExact(cursor);
    }

    public int glfwGetInputMode(MethodHandle real, long window, int mode) throws Throwable {
        int value = (int) real.invokeExact(window, mode);
        Polled polled = mode == GLFW.GLFW_CURSOR ? session.polled(window) : null;
        return polled == null ? value : polled.cursorMode(value);
    }

    public void glfwSetInputMode(MethodHandle real, long window, int mode, int value) throws Throwable {
        Polled polled = mode == GLFW.GLFW_CURSOR ? session.polled(window) : null;
        if (polled == null || !polled.defersCursorMode(value)) real.invokeExact(window, mode, value);
    }

    public int nglfwGetGamepadState(MethodHandle real, int joystick, long state) throws Throwable {
        Polled hiding = session.hidingGamepads();
        int connected = (int) real.invokeExact(joystick, state);
        if (connected != GLFW.GLFW_FALSE && hiding != null) hiding.mask(state);
        return connected;
    }

    public long nglfwGetJoystickAxes(MethodHandle real, int joystick, long count) throws Throwable {
        boolean hidden = session.hidingGamepads() != null;
        long axes = (long) real.invokeExact(joystick, count);
        return joysticks.axes(joystick, axes, MemoryUtil.memGetInt(count), hidden);
    }

    public long nglfwGetJoystickButtons(MethodHandle real, int joystick, long count) throws Throwable {
        boolean hidden = session.hidingGamepads() != null;
        long buttons = (long) real.invokeExact(joystick, count);
        return hidden ? joysticks.released(buttons, MemoryUtil.memGetInt(count)) : buttons;
    }

    public long nglfwGetJoystickHats(MethodHandle real, int joystick, long count) throws Throwable {
        return nglfwGetJoystickButtons(real, joystick, count);
    }
}
