package dev.handset.glfw;

import dev.handset.input.Platform;
import dev.handset.value.Key;
import java.util.Objects;
import org.lwjgl.glfw.GLFW;

/** A GLFW window as the overlay's platform: its size, scale, clipboard, key names and cursor. */
public final class GlfwWindow implements Platform {
    final long handle;

    /** Kept current by callbacks, since asking is a round trip to the display server. */
    int framebufferWidth;

    int framebufferHeight;
    int windowWidth;
    int windowHeight;
    float scale;

    /** Added to the positions that the host is told, if its grabbed cursor could not be put back where it was. */
    double hostOffsetX;

    double hostOffsetY;

    /** Set when the cursor has jumped with no event to say so. */
    boolean cursorMoved = true;

    private final double[] cursorX = new double[1];
    private final double[] cursorY = new double[1];
    private boolean cursorNeeded;
    private int hostMode = GLFW.GLFW_CURSOR_NORMAL;
    private double grabbedX;
    private double grabbedY;

    public GlfwWindow(long handle) {
        if (handle == 0) throw new IllegalArgumentException("the window handle is 0: glfwCreateWindow failed");
        this.handle = handle;
        int[] width = {0};
        int[] height = {0};
        GLFW.glfwGetFramebufferSize(handle, width, height);
        framebufferWidth = width[0];
        framebufferHeight = height[0];
        GLFW.glfwGetWindowSize(handle, width, height);
        windowWidth = width[0];
        windowHeight = height[0];
        float[] scales = {1};
        GLFW.glfwGetWindowContentScale(handle, new float[1], scales);
        scale = scales[0];
    }

    public int width() {
        return framebufferWidth;
    }

    public int height() {
        return framebufferHeight;
    }

    @Override
    public float contentScale() {
        return scale;
    }

    /** GLFW counts a clipboard without text as an error, and a host's error callback may throw. */
    @Override
    public String clipboard() {
        long hostCallback = GLFW.nglfwSetErrorCallback(0);
        String text = GLFW.glfwGetClipboardString(handle);
        if (text == null) GLFW.nglfwGetError(0);
        GLFW.nglfwSetErrorCallback(hostCallback);
        return Objects.requireNonNullElse(text, "");
    }

    @Override
    public void setClipboard(String text) {
        GLFW.glfwSetClipboardString(handle, text.replace("\0", ""));
    }

    @Override
    public String keyName(Key key) {
        int code = KeyCodes.printableCode(key);
        if (code < 0 || GLFW.glfwGetKeyScancode(code) < 0) return "";
        return Objects.requireNonNullElse(GLFW.glfwGetKeyName(code, 0), "");
    }

    @Override
    public boolean isCursorGrabbed() {
        return mode() == GLFW.GLFW_CURSOR_DISABLED;
    }

    @Override
    public void needCursor(boolean needed) {
        cursorNeeded = needed;
        if (needed) {
            keepCursorFree();
        } else {
            giveCursorBack();
        }
    }

    /** Frees the cursor if the host has taken it, at the start or since. */
    void keepCursorFree() {
        if (!cursorNeeded || mode() == GLFW.GLFW_CURSOR_NORMAL) return;
        if (hostMode == GLFW.GLFW_CURSOR_NORMAL) {
            readCursor();
            grabbedX = cursorX() + hostOffsetX;
            grabbedY = cursorY() + hostOffsetY;
        }
        hostMode = mode();
        GLFW.glfwSetInputMode(handle, GLFW.GLFW_CURSOR, GLFW.GLFW_CURSOR_NORMAL);
        cursorMoved = true;
    }

    void readCursor() {
        GLFW.glfwGetCursorPos(handle, cursorX, cursorY);
    }

    double cursorX() {
        return cursorX[0];
    }

    double cursorY() {
        return cursorY[0];
    }

    private void giveCursorBack() {
        if (hostMode == GLFW.GLFW_CURSOR_NORMAL) return;
        GLFW.glfwSetInputMode(handle, GLFW.GLFW_CURSOR, hostMode);
        if (hostMode == GLFW.GLFW_CURSOR_DISABLED) {
            // GLFW ignores this in a window without the focus; the offset then makes up the difference.
            GLFW.glfwSetCursorPos(handle, grabbedX, grabbedY);
            readCursor();
            hostOffsetX = grabbedX - cursorX();
            hostOffsetY = grabbedY - cursorY();
        }
        hostMode = GLFW.GLFW_CURSOR_NORMAL;
    }

    private int mode() {
        return GLFW.glfwGetInputMode(handle, GLFW.GLFW_CURSOR);
    }
}
