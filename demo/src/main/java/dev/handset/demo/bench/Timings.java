package dev.handset.demo.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.lwjgl.opengl.GL32C;

/** Times one side's frames. Each that draws starts on a cleared target and an idle GPU, and ends at glFinish. */
final class Timings {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Side side;
    private final boolean draws;
    private long[] total = new long[1024];
    private long[] cpu = new long[1024];
    private long[] bytes = new long[1024];
    private int frames;
    private long drawCalls;

    Timings(Side side, boolean draws) {
        this.side = side;
        this.draws = draws;
    }

    void run(int count) {
        for (int i = 0; i < count; i++) frame();
    }

    /** Forgets the frames so far, which were the warm-up. */
    void reset() {
        frames = 0;
        drawCalls = 0;
    }

    int frames() {
        return frames;
    }

    double medianMicros() {
        return percentile(total, 0.5) / 1000.0;
    }

    double slowMicros() {
        return percentile(total, 0.99) / 1000.0;
    }

    /** The median time until the last GL call returned. */
    double cpuMicros() {
        return percentile(cpu, 0.5) / 1000.0;
    }

    long medianBytes() {
        return percentile(bytes, 0.5);
    }

    /** Shows even one allocation in a thousand frames, which the median hides. */
    double meanBytes() {
        return (double) Arrays.stream(bytes, 0, frames).sum() / frames;
    }

    double drawCalls() {
        return (double) drawCalls / frames;
    }

    private void frame() {
        if (draws) {
            GL32C.glClear(GL32C.GL_COLOR_BUFFER_BIT);
            GL32C.glFinish();
        }
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        side.frame();
        long issued = System.nanoTime();
        if (draws) GL32C.glFinish();
        long end = draws ? System.nanoTime() : issued;
        allocated = THREADS.getCurrentThreadAllocatedBytes() - allocated;
        drawCalls += side.drawCalls();
        if (frames == total.length) {
            total = Arrays.copyOf(total, 2 * frames);
            cpu = Arrays.copyOf(cpu, 2 * frames);
            bytes = Arrays.copyOf(bytes, 2 * frames);
        }
        bytes[frames] = allocated;
        total[frames] = end - start;
        cpu[frames++] = issued - start;
    }

    private long percentile(long[] samples, double share) {
        long[] sorted = Arrays.copyOf(samples, frames);
        Arrays.sort(sorted);
        return sorted[(int) (share * (frames - 1))];
    }
}
