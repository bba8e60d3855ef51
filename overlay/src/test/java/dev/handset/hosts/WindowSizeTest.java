package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.drawing.HiddenWindow;
import dev.handset.drawing.SampleMod;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWFramebufferSizeCallback;
import org.lwjgl.glfw.GLFWMouseButtonCallback;
import org.lwjgl.glfw.GLFWWindowContentScaleCallback;
import org.lwjgl.glfw.GLFWWindowSizeCallback;

/** A virtual display has one density and cannot minimise, so those events are put into GLFW's slots by hand. */
class WindowSizeTest extends WindowFixture {
    private void report(int width, int height, float density) {
        GLFWWindowSizeCallback.create(slot(GLFW::nglfwSetWindowSizeCallback)).invoke(window, width, height);
        GLFWFramebufferSizeCallback.create(slot(GLFW::nglfwSetFramebufferSizeCallback))
                .invoke(window, (int) (width * density), (int) (height * density));
        GLFWWindowContentScaleCallback.create(slot(GLFW::nglfwSetWindowContentScaleCallback))
                .invoke(window, density, density);
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 1.5f, 2})
    void widgetsKeepTheirSizeAndAreClickedWhereTheyAreDrawn(float density) {
        List<Integer> colors = List.of(0xFFFF0000, 0xFF0000FF, 0xFFFFFF00);
        List<Integer> clicked = new ArrayList<>();
        for (int color : colors) {
            float place = colors.indexOf(color) * 0.7f - 0.7f;
            depot.add(App.hud("Box " + color, ui -> {
                try (Box box =
                        ui.at(place, -place).width(20).height(20).fill(color).leaf()) {
                    if (box.clicked("Box")) clicked.add(color);
                }
            }));
        }
        int width = (int) (800 * density);
        Target screen = new Target(Target.Kind.PLAIN, width, width);
        report(800, 800, density);
        harness.settle();
        int[] pixels = screen.colors();
        for (int color : colors) {
            int[] drawn = IntStream.range(0, pixels.length)
                    .filter(i -> pixels[i] == color)
                    .toArray();
            assertThat(drawn).hasSize((int) (20 * density * 20 * density));
            double x = Arrays.stream(drawn).map(i -> i % width).average().orElseThrow();
            double y = Arrays.stream(drawn).map(i -> i / width).average().orElseThrow();
            GLFWCursorPosCallback.create(slot(GLFW::nglfwSetCursorPosCallback))
                    .invoke(window, x / density, y / density);
            GLFWMouseButtonCallback button = GLFWMouseButtonCallback.create(slot(GLFW::nglfwSetMouseButtonCallback));
            button.invoke(window, GLFW.GLFW_MOUSE_BUTTON_LEFT, GLFW.GLFW_PRESS, 0);
            button.invoke(window, GLFW.GLFW_MOUSE_BUTTON_LEFT, GLFW.GLFW_RELEASE, 0);
            harness.settle();
        }
        assertThat(clicked).isEqualTo(colors);
    }

    @Test
    void minimisingChangesNoPositionNoFileAndNoGlState() throws IOException {
        new SampleMod(mods).panel.open();
        Widget bar = harness.settle().find(Role.HANDLE, "Panel");
        harness.drag(bar.centerX(), bar.centerY(), bar.centerX() + 200, bar.centerY() + 40);
        int[] picture = HiddenWindow.pixels(800, 600);
        mods.disk().flush();
        String saved = Files.readString(folder.resolve("handset.cfg"));
        GlSnapshot snapshot = new GlSnapshot();
        List<String> state = snapshot.take();

        report(0, 0, 1);
        for (int frame = 0; frame < 10; frame++) harness.frame();
        assertThat(snapshot.changesSince(state)).isEmpty();
        report(800, 600, 1);
        harness.settle();

        assertThat(Arrays.mismatch(picture, HiddenWindow.pixels(800, 600))).isEqualTo(-1);
        mods.disk().flush();
        assertThat(folder.resolve("handset.cfg")).hasContent(saved);
    }

    @Test
    @OnVirtualDisplay
    void aRealResizeIsFollowedEvenIfTheHostsNewCallbackHeardItFirst() {
        depot.add(App.hud("Corner", ui -> ui.at(1, 1).label("corner")));
        for (int width : new int[] {1100, 700}) {
            if (width == 700) GLFW.glfwSetFramebufferSizeCallback(window, (w, x, y) -> heard.add("size " + x));
            GLFW.glfwSetWindowSize(window, width, 500);
            GLFW.glfwGetWindowPos(window, new int[1], new int[1]);
            GLFW.glfwPollEvents();
            Widget corner = harness.settle().find("corner");
            assertThat(corner.x() + corner.width()).isBetween(width - 20, width);
        }
        assertThat(heard).containsExactly("size 700");
    }
}
