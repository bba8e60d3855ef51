package dev.handset.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.handset.app.App;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Counts bytes in a JVM with no JIT compiler, which would hide the garbage that a seldom opened menu does make. */
final class GarbageTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int PERIOD = 40;

    private static Object kept;

    @Test
    @DisabledOnOs(value = OS.MAC, disabledReason = "the child would need -XstartOnFirstThread")
    void aWarmFrameAllocatesNothing(@TempDir Path folder) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java,
                        "-Xint",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        folder.toString())
                .redirectErrorStream(true);
        // No pixel is looked at, so Mesa need draw none.
        builder.environment().put("GALLIUM_NOOP", "1");
        Process child = builder.start();
        assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly(
                        "control " + 16 * PERIOD,
                        "closed 0",
                        "idle 0",
                        "churn 0",
                        "scroll 0",
                        "slider 0",
                        "move 0",
                        "tabs 0",
                        "panel menu 0",
                        "scripts 0",
                        "scripts selected 0",
                        "scripts scrolling 0",
                        "editor focused 0",
                        "editor scrolling 0",
                        "password focused 0",
                        "TAGS 0",
                        "PAINTED_TAGS 0",
                        "PLOTS 0",
                        "KIT_PLOTS 0",
                        "ICONS 0",
                        "home 0",
                        "settings page 0",
                        "setting held 0",
                        "settings page scrolling 0",
                        "index 0",
                        "tablet 0",
                        "tablet scrolling 0",
                        "changes 0",
                        "mods 0",
                        "toast 0",
                        "chat 0");
    }

    public static void main(String[] arguments) {
        try (HiddenWindow window = new HiddenWindow(1000, 780);
                Mods mods = Mods.in(Path.of(arguments[0]));
                Overlay overlay = Overlay.attach(window.handle, mods);
                Harness harness = overlay.harness(overlay::render)) {
            mods.handset().config().find("Interface", "Language").orElseThrow().setText("en");
            SampleMod sample = new SampleMod(mods);
            measure("control", harness, frame -> kept = new Object());
            measure("closed", harness, frame -> {});
            panel(harness, sample);
            texts(harness, new TextSample(sample.depot));
            live(harness, sample);
            phone(harness, sample);
        }
    }

    private static void panel(Harness harness, SampleMod sample) {
        sample.panel.open();
        measure("idle", harness.settle(), frame -> {});
        measure("churn", harness, frame -> {
            for (int row = 0; row < 12; row++) sample.values[row] = (frame + row) % PERIOD / 40f;
        });
        Widget track = harness.find(Role.SLIDER, "Row 1");
        measure("scroll", harness.hover("Row 1"), frame -> harness.input().wheel(frame < PERIOD / 2 ? -0.5 : 0.6));
        drag("slider", harness.settle(), track, 1);
        drag("move", harness, harness.find(Role.HANDLE, "Panel"), 1);
        App other =
                App.panel("Other", 200, 200, ui -> ui.label("Docked")).at(-1, 1).open();
        sample.depot.add(other);
        Widget from = harness.settle().find(Role.HANDLE, "Other");
        Widget to = harness.find(Role.HANDLE, "Panel");
        harness.drag(from.centerX(), from.centerY(), to.centerX(), to.centerY());
        measure("tabs", harness.click(Role.TAB, "Panel"), frame -> {});
        measure("panel menu", harness.press(Key.MOUSE_RIGHT).hover("Undock"), frame -> {});
        harness.press(Key.ESCAPE);
        other.close();
        sample.panel.close();
    }

    private static void texts(Harness harness, TextSample sample) {
        IntConsumer wheel = frame -> harness.input().wheel(frame < PERIOD / 2 ? -0.3 : 0.4);
        sample.panel.open();
        measure("scripts", harness.settle(), frame -> {});
        measure("scripts selected", harness.drag(TextSample.LINES.get(1), 60, 50), frame -> {});
        measure("scripts scrolling", harness, wheel);
        measure("editor focused", harness.click(Role.INPUT, "Notes").press(Key.LEFT_SHIFT, Key.DOWN), frame -> {});
        measure("editor scrolling", harness, wheel);
        measure("password focused", harness.click(Role.INPUT, "Secret"), frame -> {});
        sample.panel.close();
        harness.settle();
    }

    private static void live(Harness harness, SampleMod sample) {
        LiveSample live = new LiveSample();
        for (LiveSample.Kind kind : LiveSample.Kind.values()) {
            App app = live.app(kind);
            sample.depot.add(app);
            measure(kind.name(), harness, frame -> live.time = frame);
            app.close();
        }
        harness.settle();
    }

    private static void phone(Harness harness, SampleMod sample) {
        measure("home", harness.press(Key.O), frame -> {});
        measure("settings page", harness.click("Sample").hover("Level 0"), frame -> {});
        Widget track = harness.find(Role.SLIDER, "Level 0");
        drag("setting held", harness, track, 0.001);
        measure("settings page scrolling", harness, frame -> harness.input().wheel(frame < PERIOD / 2 ? -2.5 : 3));
        measure("index", harness.press(Key.LEFT_CONTROL, Key.G), frame -> {});
        measure(
                "tablet",
                harness.press(Key.ESCAPE).click("Unfold into a tablet").hover("Level 0"),
                frame -> {});
        measure("tablet scrolling", harness, frame -> harness.input().wheel(frame < PERIOD / 2 ? -2.5 : 3));
        measure("changes", harness.click("All changes"), frame -> {});
        measure("mods", harness.click("Fold into a phone").click("Home").click("Mods"), frame -> {});
        sample.depot.notify("Held by the pointer");
        measure("toast", harness.press(Key.O).hover("Held by the pointer"), frame -> {});
        measure("chat", harness.type("/con"), frame -> {});
    }

    private static void drag(String name, Harness harness, Widget widget, double pixelsAFrame) {
        harness.input().pointer(widget.centerX(), widget.centerY());
        harness.input().key(Key.MOUSE_LEFT, true);
        measure(
                name,
                harness.settle(),
                frame -> harness.input().pointer(widget.centerX() + (frame - 20) * pixelsAFrame, widget.centerY()));
        harness.input().key(Key.MOUSE_LEFT, false);
        harness.settle();
    }

    /** Plays the same frames until they are warm, and prints the bytes of the last round. */
    private static void measure(String name, Harness harness, IntConsumer input) {
        long bytes = -1;
        for (int round = 0; round < 30 && bytes != 0; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < PERIOD; frame++) {
                input.accept(frame);
                harness.frame();
            }
            bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
        }
        System.out.println(name + " " + bytes);
    }
}
