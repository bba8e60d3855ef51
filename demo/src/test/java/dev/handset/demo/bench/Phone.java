package dev.handset.demo.bench;

import dev.handset.demo.game.Window;
import dev.handset.demo.mods.DemoMods;
import dev.handset.demo.world.Village;
import dev.handset.depot.Mods;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import org.lwjgl.opengl.GL11C;

/** The demo's mods under a real overlay, with no village drawn beneath it. */
final class Phone implements AutoCloseable {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    final Mods mods;
    final Village village = new Village();
    final Overlay overlay;
    final Harness player;
    final long attachNanos;
    long frames;

    /** Of the last frame: the time until {@code render} returned, and until {@code glFinish} did. */
    long cpuNanos;

    long finishedNanos;

    /** Of the last frame: the processor time of this thread in {@code render}, which a busy machine does not lengthen. */
    long threadNanos;

    private final Window window;

    Phone(Path folder, int width, int height, int extraSettings) {
        mods = Mods.in(folder);
        DemoMods.install(mods, village);
        Workloads.settings(mods, extraSettings, 100);
        window = Window.open("Handset benchmark", width, height);
        long start = System.nanoTime();
        overlay = Overlay.attach(window.handle(), mods);
        GL11C.glFinish();
        attachNanos = System.nanoTime() - start;
        mods.handset().config().find("Interface", "Language").orElseThrow().setText("en");
        player = overlay.harness(this::frame);
    }

    private void frame() {
        long used = THREADS.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        overlay.render();
        cpuNanos = System.nanoTime() - start;
        threadNanos = THREADS.getCurrentThreadCpuTime() - used;
        GL11C.glFinish();
        finishedNanos = System.nanoTime() - start;
        frames++;
    }

    @Override
    public void close() {
        player.close();
        overlay.close();
        window.close();
        mods.close();
    }
}
