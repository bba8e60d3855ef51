package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.handset.app.App;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts bytes in a JVM with no JIT compiler, which would hide garbage. */
final class ItemGarbageTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int PERIOD = 12;

    @Test
    void restingAndScrollingAllocateNothing(@TempDir Path folder) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        ProcessBuilder child =
                new ProcessBuilder(java.toString(), "-Xint", getClass().getName(), folder.toString());
        child.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        assertThat(child.redirectErrorStream(true).start().inputReader().lines())
                .containsExactly("control true", "Things 0 0", "Places 0 0", "Queue 0 0");
    }

    public static void main(String[] arguments) {
        try (Mods mods = Mods.in(Path.of(arguments[0]));
                Harness harness = Harness.of(mods)) {
            ItemSample sample = new ItemSample();
            sample.roots.get(0).parts().addAll(sample.things.subList(10, 50));
            sample.queue.addAll(sample.things.subList(10, 50));
            sample.tree.setExpanded(sample.roots.get(0), true);
            mods.depot("test.items", "Items")
                    .add(App.hud("Items", ui -> sample.all(ui.width(400).height(320))));
            harness.settle();
            System.out.println("control " + (bytes(harness, frame -> sample.table.selection(), 1) > 0));
            for (Widget view : harness.widgets()) {
                boolean scrolls = view.role() == Role.TABLE || view.role() == Role.TREE || view.role() == Role.LIST;
                if (!scrolls || view.label().equals("Picks")) continue;
                harness.clickAt(view.centerX(), view.y() + 48);
                long resting = bytes(harness, frame -> {}, 5);
                long scrolling = bytes(harness, frame -> harness.input().wheel(frame < PERIOD / 2 ? -0.5 : 0.6), 30);
                System.out.println(view.label() + " " + resting + " " + scrolling);
            }
        }
    }

    /** Of the first round that makes none, or else of the last. */
    private static long bytes(Harness harness, IntConsumer input, int rounds) {
        long start = THREADS.getCurrentThreadAllocatedBytes();
        for (int frame = 0; frame < PERIOD; frame++) {
            input.accept(frame);
            harness.frame();
        }
        long made = THREADS.getCurrentThreadAllocatedBytes() - start;
        return made == 0 || rounds == 1 ? made : bytes(harness, input, rounds - 1);
    }
}
