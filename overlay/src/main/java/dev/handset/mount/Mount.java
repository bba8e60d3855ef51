package dev.handset.mount;

import dev.handset.depot.Mods;
import dev.handset.gl.Renderer;
import dev.handset.glfw.GlfwInput;
import dev.handset.glfw.GlfwWindow;
import dev.handset.glfw.Polled;
import dev.handset.input.InputOptions;
import dev.handset.input.Platform;
import dev.handset.inspector.Inspector;
import dev.handset.rehearsal.Rehearsal;
import dev.handset.shell.Shell;
import java.time.Clock;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The shell, its painter and the inspector on the current OpenGL context, with a GLFW window's input or with none. */
public final class Mount implements AutoCloseable {
    private static final String NO_WINDOW = "This overlay has no window: call render(width, height)";

    public final Shell shell;
    public final Renderer renderer;

    private final Rehearsal rehearsal;
    private final Inspector inspector;
    private final @Nullable GlfwWindow window;
    private final @Nullable GlfwInput glfw;
    private boolean threw;

    private Mount(Mods mods, Platform platform, InputOptions options, @Nullable GlfwWindow window) {
        shell = new Shell(mods, platform, options, Clock.system(ZoneId.systemDefault()));
        rehearsal = Rehearsal.startOnce(mods.loop().language().tag());
        try {
            renderer = new Renderer(shell.engine.fonts, shell.hooks::report);
        } catch (RuntimeException | LinkageError failure) {
            rehearsal.close();
            shell.close();
            throw failure;
        }
        inspector = new Inspector(mods, shell, renderer, platform);
        this.window = window;
        if (window == null) {
            glfw = null;
            return;
        }
        glfw = new GlfwInput(
                window, shell.gate, () -> options.gamepads() && shell.preferences.gamepads.get(), shell.frames::stir);
        shell.frames.listen(window::wake);
        LibGdx.frameRequest().ifPresent(shell.frames::listen);
    }

    public static Mount onWindow(long handle, Mods mods, InputOptions options) {
        GlfwWindow window = new GlfwWindow(handle, options);
        try {
            return new Mount(mods, window, options, window);
        } catch (RuntimeException | LinkageError failure) {
            window.discard();
            throw failure;
        }
    }

    public static Mount handFed(Mods mods, Platform platform, InputOptions options) {
        return new Mount(mods, platform, options, null);
    }

    /** At the size of the window's framebuffer. */
    public void render() {
        shell.requireUsable();
        if (window == null) throw new IllegalStateException(NO_WINDOW);
        long size = window.size();
        render((int) (size >> 32), (int) size);
    }

    public void render(int width, int height) {
        shell.requireIdle();
        // One stray call changes nothing on screen. A host that goes on without the context shows no overlay.
        boolean painted = !threw;
        threw = true;
        try {
            requireContext();
            painted = paint(width, height);
            threw = false;
        } finally {
            shell.setPainted(painted);
        }
    }

    public Polled polled() {
        if (glfw == null) throw new IllegalStateException(NO_WINDOW);
        return glfw.polled();
    }

    /** Shuts what is open, as the frames now go to an overlay on another window. */
    public void withdraw() {
        inspector.close();
        shell.withdraw();
    }

    /** In place of {@link #render}, while another overlay has the frames. Returns whether the player wants this one. */
    public boolean standBy() {
        if (glfw != null) glfw.poll(shell.nanos.getAsLong());
        return shell.standBy();
    }

    @Override
    public void close() {
        if (shell.isClosed()) return;
        shell.requireUsable();
        requireContext();
        rehearsal.close();
        shell.close();
        if (glfw != null) glfw.close();
        inspector.close();
        renderer.close();
    }

    /** Closes it on any thread and with no OpenGL call, when its context is about to go. It must not be in a frame. */
    public void abandon() {
        if (shell.isClosed()) return;
        rehearsal.close();
        shell.abandon();
        if (glfw != null) glfw.close();
    }

    /** Returns false if the player cannot see what takes the input. */
    private boolean paint(int width, int height) {
        if (glfw != null) glfw.poll(shell.nanos.getAsLong());
        // A mod may close the overlay from a gamepad's hotkey, a listener or its drawing code.
        if (shell.isClosed()) return true;
        inspector.beginFrame();
        if (!shell.frame(width, height) || shell.isClosed()) return true;
        if (!renderer.render(shell.engine.scene)) return false;
        inspector.draw();
        return true;
    }

    private void requireContext() {
        if (window == null || window.isContextCurrent()) return;
        throw new IllegalStateException(
                "The overlay's OpenGL context is not current: call glfwMakeContextCurrent for its window first");
    }
}
