package dev.handset.overlay;

import dev.handset.depot.Mods;
import dev.handset.gl.Renderer;
import dev.handset.glfw.GlfwInput;
import dev.handset.glfw.GlfwWindow;
import dev.handset.host.Subscription;
import dev.handset.input.Input;
import dev.handset.input.Narrator;
import dev.handset.input.Platform;
import dev.handset.inspector.Inspector;
import dev.handset.shell.Shell;
import dev.handset.testing.Harness;
import java.time.Clock;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The phone, the chat line, the tray and the mods' apps, drawn over a game.
 *
 * <p>Make it, use it and close it on the game's thread, with the same OpenGL context (3.2 or later) current. Close it
 * before the window and the {@link Mods}.
 */
public final class Overlay implements AutoCloseable {
    private final Shell shell;
    private final Renderer renderer;
    private final Inspector inspector;
    private final @Nullable GlfwWindow window;
    private final @Nullable GlfwInput glfw;

    private Overlay(Mods mods, Platform platform, @Nullable GlfwWindow window) {
        shell = new Shell(mods, platform, Clock.system(ZoneId.systemDefault()));
        try {
            renderer = new Renderer(shell.engine.fonts, shell.hooks::report);
        } catch (RuntimeException | LinkageError failure) {
            shell.close();
            throw failure;
        }
        inspector = new Inspector(mods, shell, renderer, platform);
        this.window = window;
        glfw = window == null ? null : new GlfwInput(window, shell.input(), shell::wantsKeyboard);
    }

    /**
     * Puts the overlay on a GLFW window. The host's callbacks, installed before or after, go on getting every event that
     * the overlay does not take, and {@link #close} puts them back.
     *
     * @throws IllegalStateException if no context of OpenGL 3.2 or later is current
     */
    public static Overlay attach(long window, Mods mods) {
        GlfwWindow glfwWindow = new GlfwWindow(window);
        return new Overlay(mods, glfwWindow, glfwWindow);
    }

    /**
     * Makes an overlay that never touches GLFW. The host feeds {@link #input} and calls {@link #render(int, int)}.
     *
     * @throws IllegalStateException if no context of OpenGL 3.2 or later is current
     */
    public static Overlay create(Mods mods, Platform platform) {
        return new Overlay(mods, platform, null);
    }

    /** As {@link #render(int, int)}, at the size of the attached window's framebuffer. */
    public void render() {
        shell.requireUsable();
        if (window == null) throw new IllegalStateException("This overlay has no window: call render(width, height)");
        render(window.width(), window.height());
    }

    /**
     * Runs the mods' listeners and draws into the bound framebuffer, which has this size in pixels. Call it once a
     * frame, after the game has drawn. OpenGL's state is afterwards as it was.
     */
    public void render(int width, int height) {
        shell.requireUsable();
        if (window != null) window.requireContext();
        if (glfw != null) glfw.poll(shell.nanos.getAsLong());
        // A mod may close the overlay from a gamepad's hotkey, a listener or its drawing code.
        if (shell.isClosed()) return;
        inspector.beginFrame();
        if (!shell.frame(width, height) || shell.isClosed()) return;
        renderer.render(shell.engine.scene);
        inspector.draw();
    }

    public Input input() {
        shell.requireUsable();
        return shell.input();
    }

    /** Whether a game that polls the mouse should ignore it now. */
    public boolean wantsMouse() {
        shell.requireUsable();
        return shell.wantsMouse();
    }

    /** Whether a game that polls the keyboard or a gamepad should ignore it now. */
    public boolean wantsKeyboard() {
        shell.requireUsable();
        return shell.wantsKeyboard();
    }

    public boolean isPhoneOpen() {
        shell.requireUsable();
        return shell.phone.isOpen();
    }

    public void setPhoneOpen(boolean open) {
        shell.requireUsable();
        shell.setPhoneOpen(open);
    }

    /** Gets each chat line that is no command. With no listener, such a line is only shown in the chat log. */
    public Subscription onChat(Consumer<? super String> listener) {
        shell.requireUsable();
        return shell.hooks.onChat(listener);
    }

    /** Shows a line of the game's own chat in the chat log, as plain text. */
    public void printChat(String line) {
        shell.requireUsable();
        shell.chat.print(line);
    }

    /** Runs when a control is clicked, unless the player has switched click sounds off. */
    public Subscription onClickSound(Runnable play) {
        shell.requireUsable();
        return shell.hooks.onClickSound(play);
    }

    public Subscription onNarration(Narrator narrator) {
        shell.requireUsable();
        return shell.hooks.onNarration(narrator);
    }

    /** The draw calls of the last frame. */
    public int drawCalls() {
        shell.requireUsable();
        return renderer.drawCalls();
    }

    /** How many pixels of its cached pictures the last frame painted anew. */
    public int repaintedPixels() {
        shell.requireUsable();
        return renderer.repaintedArea();
    }

    /** Drops the cached pictures, so that the next frame paints everything. A game never needs to. */
    public void repaintAll() {
        shell.requireUsable();
        renderer.invalidate();
    }

    /**
     * Drives this overlay by input events, for tests and screenshots. Until the harness is closed the overlay runs on
     * its fake clock. {@code frame} must draw one frame of the game, with its call to {@link #render()}.
     */
    public Harness harness(Runnable frame) {
        shell.requireUsable();
        return new Harness(shell, frame);
    }

    /** Frees all that it holds, and gives the host its callbacks and cursor back. Closing twice is harmless. */
    @Override
    public void close() {
        if (shell.isClosed()) return;
        shell.requireUsable();
        if (window != null) window.requireContext();
        shell.close();
        if (glfw != null) glfw.close();
        inspector.close();
        renderer.close();
    }
}
