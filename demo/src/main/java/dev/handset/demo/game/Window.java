package dev.handset.demo.game;

import dev.handset.demo.DemoFailure;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;

/** A GLFW window with a current OpenGL 3.2 core context. A process has one at a time, on one thread. */
public final class Window implements AutoCloseable {
    private final long handle;
    private final int[] width = {0};
    private final int[] height = {0};

    private Window(long handle) {
        this.handle = handle;
    }

    /** @throws DemoFailure if there is no display, or no OpenGL 3.2 */
    public static Window open(String title, int width, int height) {
        try {
            return create(title, width, height);
        } catch (UnsatisfiedLinkError missing) {
            throw new DemoFailure("cannot load the native libraries: " + missing.getMessage(), missing);
        }
    }

    private static Window create(String title, int width, int height) {
        // Left to choose, GLFW tries Wayland first, whose library complains on standard error.
        if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
        if (!GLFW.glfwInit()) throw new DemoFailure("no display to open a window on (" + lastError() + ")");
        if (GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_NULL) throw fail("no display to open a window on");
        GLFW.glfwDefaultWindowHints();
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 2);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
        long handle = GLFW.glfwCreateWindow(width, height, title, 0, 0);
        if (handle == 0) throw fail("cannot open a window with OpenGL 3.2 (" + lastError() + ")");
        GLFW.glfwMakeContextCurrent(handle);
        GL.createCapabilities();
        GLFW.glfwSwapInterval(1);
        Window window = new Window(handle);
        window.measure();
        return window;
    }

    /** The {@code GLFWwindow}. */
    public long handle() {
        return handle;
    }

    /** Of the framebuffer, in pixels, as of the last {@link #poll}. */
    public int width() {
        return width[0];
    }

    /** Of the framebuffer, in pixels, as of the last {@link #poll}. */
    public int height() {
        return height[0];
    }

    /** Delivers waiting input to the callbacks. */
    public void poll() {
        GLFW.glfwPollEvents();
        measure();
    }

    /** What has been drawn and not yet swapped. */
    public Picture picture() {
        return Picture.read(width(), height());
    }

    /** Frees the window's callbacks, and with its context every OpenGL object. */
    @Override
    public void close() {
        Callbacks.glfwFreeCallbacks(handle);
        GL.setCapabilities(null);
        GLFW.glfwDestroyWindow(handle);
        GLFW.glfwTerminate();
    }

    private void measure() {
        GLFW.glfwGetFramebufferSize(handle, width, height);
    }

    private static DemoFailure fail(String message) {
        GLFW.glfwTerminate();
        return new DemoFailure(message);
    }

    private static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            GLFW.glfwGetError(description);
            return description.get(0) == 0 ? "GLFW gave no cause" : description.getStringUTF8(0);
        }
    }
}
