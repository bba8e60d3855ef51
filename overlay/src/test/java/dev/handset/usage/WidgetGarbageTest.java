package dev.handset.usage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.handset.app.App;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.testing.Harness;
import dev.handset.ui.Box;
import dev.handset.value.Key;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts the bytes of menus, controls and plots at rest, in a JVM with no JIT compiler to hide them. */
final class WidgetGarbageTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static boolean wasteful;
    private static Object kept;

    @Test
    void aFrameAtRestAllocatesNothing(@TempDir Path folder) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process child = new ProcessBuilder(
                        java, "-Xint", "-cp", classes, getClass().getName(), folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly("shut 0", "read-out 0", "sub-menu 0", "context menu 0", "control 64");
    }

    public static void main(String[] arguments) {
        try (Mods mods = Mods.in(Path.of(arguments[0]));
                Harness harness = Harness.of(mods)) {
            mods.handset().config().find("Interface", "Language").orElseThrow().setText("en");
            mods.handset().config().find("Interface", "Motion").orElseThrow().setText("false");
            WidgetSample sample = new WidgetSample();
            mods.depot("test.sample", "Sample").add(App.hud("All", ui -> {
                try (Box column = ui.width(400).column()) {
                    sample.menus(ui);
                    sample.controls(ui);
                    sample.plots(ui);
                    if (wasteful) kept = new Object();
                }
            }));
            measure("shut", harness.settle());
            measure("read-out", harness.hover("Frame time"));
            measure(
                    "sub-menu",
                    harness.click("File").press(Key.END).press(Key.UP).press(Key.RIGHT));
            harness.clickAt(1, 1).click(Role.ROW, "Axe").press(Key.MOUSE_RIGHT).find("Use");
            sample.spinning = true;
            measure("context menu", harness);
            wasteful = true;
            measure("control", harness);
        }
    }

    private static void measure(String name, Harness harness) {
        long bytes = -1;
        for (int round = 0; round < 6 && bytes != 0; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 4; frame++) harness.frame();
            bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
        }
        System.out.println(name + " " + bytes);
    }
}
