package dev.handset.demo.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.BoolEntry;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL32C;

/** Plays an engine's game from another thread, by the X server's keyboard and mouse. */
final class Visitor {
    static final int WIDTH = 900;
    static final int HEIGHT = 600;

    /** The keys that reached the game by the engine's own input system. */
    final List<String> keysInGame = new CopyOnWriteArrayList<>();

    private final AtomicReference<Consumer<Overlay>> errand = new AtomicReference<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final BoolEntry water;
    private volatile int[] alone;

    Visitor(Mods mods) {
        water = mods.depot("test.garden", "Garden").config().bind("Beds", "Water", false);
        mods.onNotice(notice -> notices.add(notice.text()));
    }

    /** Call it when the engine has drawn a frame and the overlay has never run. */
    void seeGameAlone() {
        alone = pixels();
        GLFW.glfwSetWindowPos(GLFW.glfwGetCurrentContext(), 0, 0);
        GLFW.glfwFocusWindow(GLFW.glfwGetCurrentContext());
    }

    boolean hasSeenGame() {
        return alone != null;
    }

    /** Call it when the overlay has drawn. */
    void afterFrame(Overlay overlay) {
        Consumer<Overlay> next = errand.getAndSet(null);
        if (next != null) next.accept(overlay);
    }

    /** Opens the phone, changes a setting and closes it. The game's scene must stand still unless it hears input. */
    void play() {
        ask(overlay -> true);
        assertThat(Arrays.stream(alone).distinct().count())
                .as("the game's colours")
                .isGreaterThan(50);
        int cursorMode = ask(Visitor::cursorMode);
        xdotool("key j key o");
        await("the phone", Overlay::isPhoneOpen);
        assertThat(ask(Visitor::cursorMode)).isEqualTo(GLFW.GLFW_CURSOR_NORMAL);
        xdotool("key k");
        click(null, "Garden");
        click(Role.TOGGLE, "Water");
        await("the setting", overlay -> water.get());
        int[] open = ask(overlay -> pixels());
        assertThat(changed(open, 0, WIDTH)).as("pixels of the phone").isGreaterThan(80_000);
        assertThat(changed(open, 0, WIDTH / 2))
                .as("changed pixels beside the phone")
                .isZero();
        xdotool("key o");
        await("the game's own picture", overlay -> changed(pixels(), 0, WIDTH - 120) == 0);
        assertThat(ask(Visitor::cursorMode)).isEqualTo(cursorMode);
        xdotool("key l");
        await("the last key", overlay -> keysInGame.contains("L"));
        assertThat(changed(ask(overlay -> pixels()), 0, WIDTH - 120))
                .as("after the camera had its chance")
                .isZero();
        assertThat(keysInGame).containsExactly("J", "L");
        int error = ask(overlay -> GL32C.glGetError());
        assertThat(error).isZero();
        assertThat(notices).isEmpty();
    }

    private int changed(int[] pixels, int left, int right) {
        int count = 0;
        for (int i = 0; i < pixels.length; i++) {
            if (i % WIDTH >= left && i % WIDTH < right && pixels[i] != alone[i]) count++;
        }
        return count;
    }

    /** Waits until the widget has come to rest. */
    private void click(Role role, String label) {
        int[] place = {-1, -1, 0};
        await(label, overlay -> {
            try (Harness reader = overlay.harness(() -> {})) {
                Widget widget = reader.widgets().stream()
                        .filter(shown -> shown.label().equals(label) && (role == null || shown.role() == role))
                        .findFirst()
                        .orElse(null);
                if (widget == null) return false;
                place[2] = place[0] == widget.centerX() && place[1] == widget.centerY() ? place[2] + 1 : 0;
                place[0] = widget.centerX();
                place[1] = widget.centerY();
                return place[2] == 5;
            }
        });
        xdotool("mousemove " + place[0] + " " + place[1] + " click 1");
    }

    private void await(String what, Predicate<Overlay> condition) {
        for (int frame = 0; frame < 600; frame++) {
            if (ask(condition::test)) return;
        }
        throw new AssertionError("Waited in vain for " + what);
    }

    /** Answered on the engine's thread, after its next frame. */
    private <T> T ask(Function<Overlay, T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        errand.set(overlay -> answer.completeAsync(() -> question.apply(overlay), Runnable::run));
        return answer.orTimeout(60, TimeUnit.SECONDS).join();
    }

    private static int cursorMode(Overlay overlay) {
        return GLFW.glfwGetInputMode(GLFW.glfwGetCurrentContext(), GLFW.GLFW_CURSOR);
    }

    private static int[] pixels() {
        int[] pixels = new int[WIDTH * HEIGHT];
        GL32C.glReadPixels(0, 0, WIDTH, HEIGHT, GL32C.GL_RGBA, GL32C.GL_UNSIGNED_BYTE, pixels);
        return pixels;
    }

    private static void xdotool(String arguments) {
        try {
            Process process = new ProcessBuilder(("xdotool " + arguments).split(" ")).start();
            assertThat(process.onExit().join().exitValue()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
