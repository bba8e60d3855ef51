package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.drawing.HiddenWindow;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.glfw.GLFWKeyCallback;

/** A game with callbacks of its own, and then an overlay. No test may cause a GLFW error. */
@Tag("desktop")
abstract class WindowFixture {
    /** What the game's callbacks heard, but for the cursor's moves and the repeats of keys. */
    final List<String> heard = new ArrayList<>();

    final List<double[]> moves = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    long window;
    Path folder;
    Mods mods;
    Depot depot;
    Overlay overlay;
    Harness harness;

    /** What the game's error callback heard. A test that causes one on purpose takes it out. */
    final List<String> errors = new ArrayList<>();

    private HiddenWindow context;

    @BeforeEach
    final void start(@TempDir Path config) {
        folder = config;
        context = open(800, 600);
        window = context.handle;
        GLFW.glfwSetErrorCallback((code, text) -> errors.add(GLFWErrorCallback.getDescription(text)));
        GLFW.glfwSetKeyCallback(window, (w, key, scancode, action, held) -> {
            if (action != GLFW.GLFW_REPEAT) heard.add((action == GLFW.GLFW_PRESS ? "+" : "-") + (char) key);
        });
        GLFW.glfwSetMouseButtonCallback(
                window, (w, button, action, held) -> heard.add(action == GLFW.GLFW_PRESS ? "+click" : "-click"));
        GLFW.glfwSetScrollCallback(window, (w, dx, dy) -> heard.add("scroll"));
        GLFW.glfwSetCursorPosCallback(window, (w, x, y) -> moves.add(new double[] {x, y}));
        mods = Mods.in(config);
        mods.onNotice(notice -> notices.add(notice.text()));
        depot = mods.depot("test.garden", "Garden");
        attach();
        Stage.setOwn(mods, "Language", "en");
        Stage.setOwn(mods, "Motion", "false");
        harness.settle();
    }

    @AfterEach
    final void stop() {
        detach();
        mods.close();
        Callbacks.glfwFreeCallbacks(window);
        context.close();
        GLFW.glfwSetErrorCallback(null).free();
        assertThat(errors).isEmpty();
    }

    HiddenWindow open(int width, int height) {
        return new HiddenWindow(width, height);
    }

    final void attach() {
        overlay = Overlay.attach(window, mods);
        harness = overlay.harness(() -> {
            HiddenWindow.clear();
            overlay.render();
        });
    }

    final void detach() {
        harness.close();
        overlay.close();
    }

    /** The address of the callback that GLFW would call. */
    final long slot(LongBinaryOperator setter) {
        long address = setter.applyAsLong(window, 0);
        setter.applyAsLong(window, address);
        return address;
    }

    /** As GLFW would deliver it. */
    final void key(int key, int action) {
        GLFWKeyCallback.create(slot(GLFW::nglfwSetKeyCallback)).invoke(window, key, 0, action, 0);
    }

    final void tap(int key) {
        key(key, GLFW.GLFW_PRESS);
        key(key, GLFW.GLFW_RELEASE);
    }
}
