package dev.handset.agent.game;

import dev.handset.depot.Mods;
import dev.handset.desk.OverlaySettings;
import dev.handset.glfw.Polled;
import dev.handset.host.Notice;
import dev.handset.input.InputOptions;
import dev.handset.mount.Mount;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;

/** The overlay on one of the game's windows. */
final class Guest {
    /** No letter and no slash: the agent cannot know when a text field of the game's has the focus. */
    private static final InputOptions KEYS = InputOptions.DEFAULT
            .withPhoneKey(KeyChord.of(Key.F8))
            .withPhoneButton(KeyChord.of(Key.PAD_START, Key.PAD_BACK))
            .withChatKey(KeyChord.of(Key.F9))
            .withCommandKey(KeyChord.NONE)
            .withInspectorKey(KeyChord.of(Key.F8, Key.LEFT_CONTROL));

    final long window;
    final Thread thread = Thread.currentThread();
    final Mount mount;
    final Polled polled;
    final Redraw redraw;

    /** Whether it still shows what it had open when another window took over. */
    boolean leaving;

    /** With the window's context current. */
    Guest(long window, Mods mods, Executor pollingThread, LongSupplier gameCursor) {
        this.window = window;
        // No icons either: they would cover a corner of the game's own HUD, and take its clicks.
        OverlaySettings.of(mods, KEYS, false);
        mount = Mount.onWindow(
                window, mods, KEYS.withPollingThread(pollingThread).withCursorShapes(gameCursor));
        mount.renderer.drawOnWindow();
        polled = mount.polled();
        redraw = new Redraw(window);
        mount.shell.frames.listen(redraw::want);
    }

    Notice greeting() {
        String key = mount.shell.preferences.phoneKey.value().label();
        return Notice.info(mount.shell.hooks.translate("agent.welcome", null).replace("{0}", key))
                .withTitle("Handset");
    }

    /** Any thread, but not while another draws it. Without its context, what it holds there goes with that. */
    void close() {
        if (thread == Thread.currentThread() && GLFW.glfwGetCurrentContext() == window && hasCapabilities()) {
            mount.close();
        } else {
            mount.abandon();
        }
    }

    private static boolean hasCapabilities() {
        try {
            return GL.getCapabilities().OpenGL32;
        } catch (IllegalStateException cleared) {
            return false;
        }
    }
}
