package dev.handset.demo.game;

import dev.handset.demo.DemoFailure;
import dev.handset.host.BadFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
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

    /** What has been drawn and not yet swapped: rows from the top, three bytes a pixel. */
    public byte[] pixels() {
        int row = width() * 3;
        ByteBuffer upsideDown = MemoryUtil.memAlloc(row * height());
        GL32C.glPixelStorei(GL32C.GL_PACK_ALIGNMENT, 1);
        GL32C.glReadPixels(0, 0, width(), height(), GL32C.GL_RGB, GL32C.GL_UNSIGNED_BYTE, upsideDown);
        byte[] pixels = new byte[row * height()];
        for (int y = 0; y < height(); y++) upsideDown.get((height() - 1 - y) * row, pixels, y * row, row);
        MemoryUtil.memFree(upsideDown);
        return pixels;
    }

    /** Writes {@link #pixels} as a PNG, and creates its folder. */
    public void writePng(Path file) {
        byte[] pixels = pixels();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ByteBuffer copy = MemoryUtil.memAlloc(pixels.length).put(0, pixels);
        // Through a callback, since stb's own files know neither Unicode names nor why a write failed.
        try (STBIWriteCallback sink = STBIWriteCallback.create((context, data, size) -> {
            byte[] chunk = new byte[size];
            STBIWriteCallback.getData(data, size).get(chunk);
            png.writeBytes(chunk);
        })) {
            if (!STBImageWrite.stbi_write_png_to_func(sink, 0, width(), height(), 3, copy, 0)) {
                throw new DemoFailure("not enough memory to encode " + file);
            }
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.write(file, png.toByteArray());
        } catch (IOException failure) {
            throw new BadFileException(file, failure);
        } finally {
            MemoryUtil.memFree(copy);
        }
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
