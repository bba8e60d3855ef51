package dev.handset.glfw;

import dev.handset.input.InputOptions;
import dev.handset.input.Platform;
import dev.handset.value.Key;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/**
 * A GLFW window as the overlay's platform: its size, scale, clipboard, key names and cursor. Off GLFW's main thread it
 * answers from what that thread last saw, and leaves changes for it to make.
 */
public final class GlfwWindow implements Platform {
    final long handle;
    final MainThread main;
    final ErrorTrap trap;
    final Cursor cursor;
    final CursorShapes shapes;
    final Clipboard clipboard;
    final PreeditPlace preedit = new PreeditPlace(this);

    /** Kept current by callbacks, since asking is a round trip to the display server. */
    volatile float scale = 1;

    volatile boolean focused;

    private final long context = GLFW.glfwGetCurrentContext();

    /** Width and height in one, so that no frame gets one of each size. */
    private volatile long framebufferSize;

    private int windowWidth;
    private int windowHeight;

    /** Reports of the framebuffer's size less those of the window's. On Wayland, {@code glfwSetWindowSize} makes only one. */
    private int unpairedSizes;

    private volatile boolean grabbed;
    private volatile Map<Key, String> keyNames = Map.of();

    /** Make it on the thread that draws. */
    public GlfwWindow(long handle, InputOptions options) {
        if (handle == 0) throw new IllegalArgumentException("the window handle is 0: glfwCreateWindow failed");
        this.handle = handle;
        main = new MainThread(options.pollingThread().orElse(null));
        trap = new ErrorTrap();
        cursor = new Cursor(handle);
        shapes = new CursorShapes(handle, options.gameCursor().orElse(null));
        clipboard = new Clipboard(handle);
    }

    public boolean isContextCurrent() {
        return GLFW.glfwGetCurrentContext() == context;
    }

    /** Ends a {@code glfwWaitEvents}. Any thread. */
    public void wake() {
        main.wake();
    }

    /** For a window that never got its {@link GlfwInput}, which would do this. */
    public void discard() {
        trap.free();
    }

    /** The framebuffer's width in the upper half and its height in the lower. */
    public long size() {
        return framebufferSize;
    }

    @Override
    public float contentScale() {
        return scale;
    }

    @Override
    public String clipboard() {
        if (main.isCurrent()) fetchClipboard();
        return clipboard.text();
    }

    @Override
    public void setClipboard(String text) {
        clipboard.set(text);
        applyWishes();
    }

    @Override
    public String keyName(Key key) {
        return main.isCurrent() ? readKeyName(key) : keyNames.getOrDefault(key, "");
    }

    @Override
    public boolean isCursorGrabbed() {
        if (!main.isCurrent()) return grabbed;
        try (ErrorTrap ours = trap.enter()) {
            return cursor.isGrabbed();
        }
    }

    @Override
    public void needCursor(boolean needed) {
        cursor.needed = needed;
        applyWishes();
    }

    @Override
    public void setCursor(dev.handset.element.@Nullable Cursor shape) {
        shapes.wanted = shape;
        if (main.isCurrent()) {
            shapes.update(trap);
        } else {
            main.request(true);
        }
    }

    @Override
    public void placeCaret(int x, int y, int width, int height) {
        preedit.set(x, y, width, height);
        applyWishes();
    }

    // The rest is for the main thread.

    /** Does what the overlay has asked for. */
    void update() {
        try (ErrorTrap ours = trap.enter()) {
            clipboard.send();
            if (!focused) clipboard.disown();
            cursor.update();
            grabbed = cursor.isGrabbed();
            measureWindow();
            preedit.send();
        }
        if (main.isApart() && main.isCurrent() && keyNames.isEmpty()) copyKeyNames();
    }

    void measure() {
        try (ErrorTrap ours = trap.enter()) {
            int[] width = {0};
            int[] height = {0};
            GLFW.glfwGetFramebufferSize(handle, width, height);
            setFramebufferSize(width[0], height[0]);
            float[] scales = {1};
            GLFW.glfwGetWindowContentScale(handle, new float[1], scales);
            scale = scales[0];
            focused = GLFW.glfwGetWindowAttrib(handle, GLFW.GLFW_FOCUSED) == GLFW.GLFW_TRUE;
            cursor.inBackground &= !focused;
            unpairedSizes = 1;
            measureWindow();
        }
    }

    void setFramebufferSize(int width, int height) {
        framebufferSize = (long) width << 32 | Integer.toUnsignedLong(height);
        unpairedSizes++;
    }

    void setWindowSize(int width, int height) {
        windowWidth = width;
        windowHeight = height;
        unpairedSizes--;
    }

    /** From window coordinates, which on a high-density display are not pixels. */
    double pixelX(double x) {
        measureWindow();
        return x * (int) (framebufferSize >> 32) / Math.max(1, windowWidth);
    }

    double pixelY(double y) {
        measureWindow();
        return y * (int) framebufferSize / Math.max(1, windowHeight);
    }

    void fetchClipboard() {
        try (ErrorTrap ours = trap.enter()) {
            clipboard.fetch();
        }
    }

    void copyKeyNames() {
        Map<Key, String> names = new EnumMap<>(Key.class);
        for (Key key : Key.values()) names.put(key, readKeyName(key));
        keyNames = names;
    }

    private void measureWindow() {
        if (unpairedSizes == 0) return;
        try (ErrorTrap ours = trap.enter()) {
            int[] width = {0};
            int[] height = {0};
            GLFW.glfwGetWindowSize(handle, width, height);
            setWindowSize(width[0], height[0]);
            unpairedSizes = 0;
        }
    }

    private String readKeyName(Key key) {
        int code = KeyCodes.printableCode(key);
        if (code < 0) return "";
        try (ErrorTrap ours = trap.enter()) {
            return GLFW.glfwGetKeyScancode(code) < 0
                    ? ""
                    : Objects.requireNonNullElse(GLFW.glfwGetKeyName(code, 0), "");
        }
    }

    private void applyWishes() {
        if (main.isCurrent()) {
            update();
        } else {
            main.request(true);
        }
    }
}
