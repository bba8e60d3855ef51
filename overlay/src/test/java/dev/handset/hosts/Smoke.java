package dev.handset.hosts;

import dev.handset.app.App;
import dev.handset.config.BoolEntry;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.Version;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL32C;

/**
 * A whole game, with real input, that needs nothing but Handset and LWJGL. scripts/check-install runs it on each
 * supported version. Its argument is a config folder.
 */
public final class Smoke {
    private Smoke() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        require(GLFW.glfwInit(), "a display");
        long window = GLFW.glfwCreateWindow(640, 480, "Smoke", 0, 0);
        GLFW.glfwMakeContextCurrent(window);
        GL.createCapabilities();
        GLFW.glfwSetWindowPos(window, 0, 0);
        GLFW.glfwFocusWindow(window);
        Path folder = Path.of(arguments[0]);
        try (Mods mods = Mods.in(folder);
                Overlay overlay = Overlay.attach(window, mods);
                Harness harness = overlay.harness(() -> {
                    GL32C.glClear(GL32C.GL_COLOR_BUFFER_BIT);
                    overlay.render();
                })) {
            shape(mods, harness);
            play(window, mods, overlay, harness);
        }
        require(Files.readString(folder.resolve("smoke.cfg")).contains("Water = true"), "the setting in its file");
        require(GL32C.glGetError() == 0, "no GL error");
        Callbacks.glfwFreeCallbacks(window);
        GLFW.glfwTerminate();
        String path = Overlay.class.getModule().isNamed() ? "module path" : "class path";
        System.out.println("passed on LWJGL " + Version.getVersion().split("[+ -]")[0] + ", Java "
                + Runtime.version().feature() + ", " + path);
    }

    /** Arabic letters are far narrower when they join. */
    private static void shape(Mods mods, Harness harness) {
        String letter = "\u0628";
        Depot depot = mods.depot("scribe", "Scribe");
        depot.add(App.hud("Letter", ui -> ui.at(-1, -1).label(letter)));
        depot.add(App.hud("Word", ui -> ui.at(-1, 0).label(letter.repeat(6))));
        harness.settle();
        require(
                harness.find(letter.repeat(6)).width()
                        < 4 * harness.find(letter).width(),
                "shaped text");
        depot.unload();
    }

    private static void play(long window, Mods mods, Overlay overlay, Harness harness)
            throws IOException, InterruptedException {
        BoolEntry water = mods.depot("smoke", "Garden").config().bind("Beds", "Water", false);
        List<String> notices = new ArrayList<>();
        mods.onNotice(notice -> notices.add(notice.text()));
        List<Integer> keys = new ArrayList<>();
        GLFW.glfwSetKeyCallback(window, (w, key, scancode, action, held) -> {
            if (action == GLFW.GLFW_PRESS) keys.add(key);
            if (key == GLFW.GLFW_KEY_Q) overlay.close();
        });
        GL32C.glClearColor(1, 0, 1, 1);
        harness.settle();
        xdotool(window, "key w key o");
        click(window, harness.settle().find("Garden"));
        Widget toggle = harness.settle().find(Role.TOGGLE, "Water");
        click(window, toggle);
        harness.settle();
        require(water.get(), "a click to change the setting");
        int[] pixel = {0};
        GL32C.glReadPixels(
                toggle.centerX(), 480 - toggle.centerY(), 1, 1, GL32C.GL_RGBA, GL32C.GL_UNSIGNED_BYTE, pixel);
        require((pixel[0] & 0xFFFFFF) != 0xFF00FF, "the phone over the game");
        require(notices.isEmpty(), "no failure, but got " + notices);
        overlay.setPhoneOpen(false);
        xdotool(window, "key q");
        require(keys.equals(List.of(GLFW.GLFW_KEY_W, GLFW.GLFW_KEY_Q)), "W and Q in the game, but got " + keys);
    }

    private static void click(long window, Widget widget) throws IOException, InterruptedException {
        xdotool(window, "mousemove " + widget.centerX() + " " + widget.centerY() + " click 1");
    }

    private static void xdotool(long window, String arguments) throws IOException, InterruptedException {
        require(new ProcessBuilder(("xdotool " + arguments).split(" ")).start().waitFor() == 0, "xdotool to work");
        // Its answer comes after every event that the server has for us.
        GLFW.glfwGetWindowPos(window, new int[1], new int[1]);
        GLFW.glfwPollEvents();
    }

    private static void require(boolean met, String expectation) {
        if (!met) throw new AssertionError("Expected " + expectation);
    }
}
