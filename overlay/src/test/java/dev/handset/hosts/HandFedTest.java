package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.handset.config.BoolEntry;
import dev.handset.depot.Mods;
import dev.handset.drawing.HiddenWindow;
import dev.handset.element.Role;
import dev.handset.input.Input;
import dev.handset.input.Platform;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;

class HandFedTest {
    /** SDL's numbers: a scancode, and a mouse button. */
    private static final Map<Integer, Key> CODES = Map.of(18, Key.O, 1, Key.MOUSE_LEFT);

    /** GLFW only lends the context here: the overlay is given no window, and touches none. */
    @Test
    void aHostWithOtherCodesAndNoWindowHandleDrivesThePhone(@TempDir Path folder) {
        List<Boolean> cursorNeeds = new ArrayList<>();
        Platform platform = new Platform() {
            @Override
            public void needCursor(boolean needed) {
                cursorNeeds.add(needed);
            }
        };
        try (HiddenWindow context = new HiddenWindow(16, 16);
                Mods mods = Mods.in(folder);
                Overlay overlay = Overlay.create(mods, platform);
                Harness harness = overlay.harness(() -> overlay.render(800, 600))) {
            Target screen = new Target(Target.Kind.PLAIN, 800, 600);
            screen.paintGame();
            BoolEntry water = mods.depot("test.garden", "Garden").config().bind("Beds", "Water", false);
            assertThat(List.of(overlay.wantsKeyboard(), overlay.wantsMouse())).containsOnly(false);
            tap(overlay.input(), 18);
            assertThat(List.of(overlay.wantsKeyboard(), overlay.wantsMouse())).containsOnly(true);
            click(overlay.input(), harness.settle().find("Garden"));
            Widget toggle = harness.settle().find(Role.TOGGLE, "Water");
            click(overlay.input(), toggle);
            harness.settle();
            assertThat(water.get()).isTrue();
            assertThat(screen.colors()[toggle.centerY() * 800 + toggle.centerX()])
                    .isNotEqualTo(Stage.GAME);
            tap(overlay.input(), 18);
            harness.settle();
            assertThat(cursorNeeds).containsExactly(true, false);
            assertThat(GLFW.nglfwSetKeyCallback(context.handle, 0)).isZero();
            assertThatIllegalStateException()
                    .isThrownBy(overlay::render)
                    .withMessageContaining("render(width, height)");
        }
    }

    private static void click(Input input, Widget widget) {
        input.pointer(widget.centerX(), widget.centerY());
        tap(input, 1);
    }

    private static void tap(Input input, int code) {
        assertThat(List.of(input.key(CODES.get(code), true), input.key(CODES.get(code), false)))
                .containsOnly(true);
    }
}
