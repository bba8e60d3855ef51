package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.depot.Mods;
import dev.handset.drawing.HiddenWindow;
import dev.handset.drawing.SampleMod;
import dev.handset.overlay.Overlay;
import java.io.File;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.MemoryUtil;

/** What only a JVM of its own can show. */
@OnVirtualDisplay
final class ProcessTest {
    @TempDir
    Path folder;

    @Test
    void twoHundredAttachmentsLeakNoGlObjectThreadOrMemory() {
        assertThat(Command.java(
                        Map.of(),
                        "-Dorg.lwjgl.util.DebugAllocator=true",
                        "-Dorg.lwjgl.util.DebugAllocator.fast=true",
                        getClass().getName(),
                        folder.toString()))
                .contains("nothing leaked");
    }

    @Test
    void noAwtClassIsLoaded() {
        assertThat(Command.java(Map.of(), "-verbose:class", Smoke.class.getName(), folder.toString()))
                .contains("passed on", " org.lwjgl.nanovg.NanoVGGL3 ")
                .doesNotContain(" java.awt.", " sun.awt.", " javax.swing.", " javax.imageio.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lwjgl-nanovg", "lwjgl-stb"})
    void aMissingNativeLibraryIsNamedAtOnce(String artifact) {
        String rest = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> !(jar.contains(artifact) && jar.contains("natives")))
                .collect(Collectors.joining(File.pathSeparator));
        String extracted = "-Dorg.lwjgl.system.SharedLibraryExtractPath=" + folder;
        assertThat(Command.java(Map.of(), "-cp", rest, extracted, getClass().getName(), folder.toString()))
                .contains("Handset cannot load org.lwjgl:" + artifact);
    }

    public static void main(String[] arguments) {
        try (HiddenWindow window = new HiddenWindow(320, 240);
                Mods mods = Mods.in(Path.of(arguments[0]))) {
            new SampleMod(mods).panel.open();
            cycle(window, mods);
            mods.disk().flush();
            Map<String, Long> before = census();
            List<WeakReference<Object>> closed = new ArrayList<>();
            for (int i = 0; i < 200; i++) closed.add(cycle(window, mods));
            mods.disk().flush();
            assertThat(census()).isEqualTo(before);
            assertThat(GlObjects.count().values()).containsOnly(0L);
            assertThat(closed).as("closed overlays that are still held").allMatch(input -> input.get() == null);
            System.out.println("nothing leaked");
        } catch (IllegalStateException refusal) {
            System.out.println(refusal.getMessage());
        }
    }

    private static WeakReference<Object> cycle(HiddenWindow window, Mods mods) {
        try (Overlay overlay = Overlay.attach(window.handle, mods)) {
            overlay.setPhoneOpen(true);
            overlay.render();
            overlay.render();
            assertThat(overlay.drawCalls()).isPositive();
            return new WeakReference<>(overlay.input());
        }
    }

    /** LWJGL's allocator also serves NanoVG, stb and the callbacks. */
    private static Map<String, Long> census() {
        System.gc();
        Map<String, Long> counts = new TreeMap<>();
        MemoryUtil.memReport((address, bytes, thread, name, trace) -> counts.merge("native bytes", bytes, Long::sum));
        assertThat(counts).as("the allocator keeps count").isNotEmpty();
        counts.put("threads", (long) Thread.getAllStackTraces().size());
        for (BufferPoolMXBean pool : ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class)) {
            // The JDK keeps small buffers for writing files.
            counts.put(pool.getName() + " buffers, in 128 KB", pool.getMemoryUsed() >> 17);
        }
        return counts;
    }
}
