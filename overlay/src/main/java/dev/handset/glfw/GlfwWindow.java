package dev.handset.glfw;

import dev.handset.input.Platform;
import dev.handset.value.Key;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryUtil;

/** A GLFW window as the overlay's platform: its size, scale, clipboard, key names and cursor. */
public final class GlfwWindow implements Platform {
    final long handle;

    /** Kept current by callbacks, since asking is a round trip to the display server. */
    int framebufferWidth;

    int framebufferHeight;
    int windowWidth;
    int windowHeight;
    float scale;

    /** From the loss of the focus until its return. */
    boolean inBackground;

    /** Set when the cursor has jumped with no event to say so. */
    boolean cursorMoved = true;

    private final long context = GLFW.glfwGetCurrentContext();
    private final double[] cursorX = new double[1];
    private final double[] cursorY = new double[1];
    private boolean cursorNeeded;
    private int hostMode = GLFW.GLFW_CURSOR_NORMAL;
    private double grabbedX;
    private double grabbedY;

    public GlfwWindow(long handle) {
        if (handle == 0) throw new IllegalArgumentException("the window handle is 0: glfwCreateWindow failed");
        this.handle = handle;
        measure();
    }

    /** Fails if the current context is not the one that was current when this was made. */
    public void requireContext() {
        if (GLFW.glfwGetCurrentContext() == context) return;
        throw new IllegalStateException(
                "The overlay's OpenGL context is not current: call glfwMakeContextCurrent for its window first");
    }

    void measure() {
        int[] width = {0};
        int[] height = {0};
        GLFW.glfwGetFramebufferSize(handle, width, height);
        setFramebufferSize(width[0], height[0]);
        GLFW.glfwGetWindowSize(handle, width, height);
        setWindowSize(width[0], height[0]);
        float[] scales = {1};
        GLFW.glfwGetWindowContentScale(handle, new float[1], scales);
        scale = scales[0];
        if (inBackground) inBackground = GLFW.glfwGetWindowAttrib(handle, GLFW.GLFW_FOCUSED) == GLFW.GLFW_FALSE;
    }

    void setFramebufferSize(int width, int height) {
        framebufferWidth = width;
        framebufferHeight = height;
    }

    void setWindowSize(int width, int height) {
        windowWidth = width;
        windowHeight = height;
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
        // LWJGL would encode a String on its stack, which 64 KB overflow.
        ByteBuffer encoded = MemoryUtil.memUTF8(text.replace("\0", ""));
        try {
            GLFW.glfwSetClipboardString(handle, encoded);
        } finally {
            MemoryUtil.memFree((Buffer) encoded);
        }
    }

    @Override
    public String keyName(Key key) {
        int code = KeyCodes.printableCode(key);
        if (code < 0 || GLFW.glfwGetKeyScancode(code) < 0) return "";
        return Objects.requireNonNullElse(GLFW.glfwGetKeyName(code, 0), "");
    }

    @Override
    public boolean isCursorGrabbed() {
        return mode() == GLFW.GLFW_CURSOR_DISABLED || (!cursorNeeded && isCursorBorrowed());
    }

    @Override
    public void needCursor(boolean needed) {
        cursorNeeded = needed;
        updateCursor();
    }

    /** Frees the cursor if it is needed and the host has taken it, at the start or since; or gives it back. */
    void updateCursor() {
        if (cursorNeeded) {
            freeCursor();
        } else if (!inBackground) {
            // In the background GLFW cannot place a grabbed cursor, and it would jump when the focus returns.
            giveCursorBack();
        }
    }

    /** Whether the cursor is free though the host believes it grabbed. Its moves would then turn the camera. */
    boolean isCursorBorrowed() {
        return hostMode == GLFW.GLFW_CURSOR_DISABLED;
    }

    private void freeCursor() {
        if (mode() == GLFW.GLFW_CURSOR_NORMAL) return;
        if (hostMode == GLFW.GLFW_CURSOR_NORMAL) {
            readCursor();
            grabbedX = cursorX();
            grabbedY = cursorY();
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

    void giveCursorBack() {
        if (hostMode == GLFW.GLFW_CURSOR_NORMAL) return;
        GLFW.glfwSetInputMode(handle, GLFW.GLFW_CURSOR, hostMode);
        if (hostMode == GLFW.GLFW_CURSOR_DISABLED) GLFW.glfwSetCursorPos(handle, grabbedX, grabbedY);
        hostMode = GLFW.GLFW_CURSOR_NORMAL;
    }

    private int mode() {
        return GLFW.glfwGetInputMode(handle, GLFW.GLFW_CURSOR);
    }
}
