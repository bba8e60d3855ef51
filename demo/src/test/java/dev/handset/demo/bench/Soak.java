package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.testing.Harness;
import dev.handset.theme.Theme;
import dev.handset.theme.Themes;
import dev.handset.value.Key;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Memory over 100,000 frames of mixed use, in a small window so that a software rasteriser gets through them. The heap
 * must be fixed and touched at the start, so that whatever the process gains is native.
 */
final class Soak {
    private static final int FRAMES = 100_000;
    private static final int SAMPLES = 10;
    private static final double MIB = 1 << 20;

    private record Sample(double heap, double resident, GpuMemory gpu) {}

    private final Phone phone;
    private final Harness player;
    private final Random random = new Random(7);

    private Soak(Phone phone) {
        this.phone = phone;
        player = phone.player;
    }

    public static void main(String[] arguments) throws IOException {
        List<Sample> samples = new ArrayList<>();
        System.out.println("     frames   heap MiB   resident MiB   GL objects   GPU MiB");
        try (Phone phone = new Phone(Path.of(arguments[0]), 640, 480, 0)) {
            Soak soak = new Soak(phone);
            for (int i = 1; i <= SAMPLES; i++) {
                while (phone.frames < (long) i * FRAMES / SAMPLES) soak.round();
                samples.add(sample(phone.frames));
            }
        }
        Results results = new Results();
        results.atMost(
                "heap: growth from the first half's floor to the second's", growth(samples, Sample::heap), "MiB", 0.5);
        if (samples.get(0).resident() > 0) {
            results.atMost("native memory, likewise", growth(samples, Sample::resident), "MiB", 8);
        }
        results.atMost(
                "GPU memory, likewise", growth(samples, sample -> sample.gpu().bytes() / MIB), "MiB", 0.5);
        System.exit(results.exitStatus());
    }

    private void round() {
        settings();
        screens();
        comingAndGoing();
        player.press(Key.O).type("/speed " + (1 + random.nextInt(9))).press(Key.ENTER);
        player.type("/name N" + random.nextInt(100_000)).press(Key.ENTER);
        phone.mods.notify(Notice.info("Notice " + random.nextLong()));
        player.advance(Duration.ofSeconds(13));
    }

    private void settings() {
        player.press(Key.O).click("Player").slide("Speed", random.nextDouble()).click("Sprint");
        player.click("Tint")
                .press(Key.ESCAPE)
                .click("Reset all")
                .click("Cancel")
                .click("Home");
        player.click("Search")
                .type("sp" + (char) (0x410 + random.nextInt(64)))
                .press(Key.BACKSPACE)
                .click("Home");
    }

    private void screens() {
        Themes.of(phone.mods)
                .select(Theme.builtIn().get(random.nextInt(Theme.builtIn().size())));
        String scale = String.format(Locale.ROOT, "%.2f", 0.8 + 0.05 * random.nextInt(5));
        phone.mods.handset().config().find("Interface", "Scale").orElseThrow().setText(scale);
        player.settle().click("Gallery");
        for (String tab : List.of("Display", "Layout", "List")) player.click(tab);
        player.input().pointer(player.find("List").centerX(), 300);
        player.input().wheel(-random.nextInt(40));
        player.settle().click("Controls").click("Home");
    }

    /** A mod with a panel, and text of a new size, is loaded, used and unloaded. */
    private void comingAndGoing() {
        Depot guest = phone.mods.depot("soak.guest", "Guest");
        String text = "Visit " + random.nextLong();
        int textSize = 10 + random.nextInt(30);
        guest.add(App.hud("Banner", ui -> ui.at(-1, -1).textSize(textSize).label(text)));
        guest.add(App.panel("Visitor", 200, 150, ui -> ui.label(text))
                .at(-0.5f, 0)
                .open());
        guest.config().bind("General", "Level", 1).set(random.nextInt(100));
        int step = phone.frames % 2 == 0 ? 5 : -5;
        var handle = player.settle().find(Role.HANDLE, "Visitor");
        player.drag(handle.centerX(), handle.centerY(), handle.centerX() + step, handle.centerY());
        guest.unload();
        player.settle();
    }

    private static Sample sample(long frames) throws IOException {
        System.gc();
        double heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MIB;
        Sample sample = new Sample(heap, resident(), GpuMemory.measure());
        GpuMemory gpu = sample.gpu();
        System.out.printf(
                Locale.ROOT,
                "  %,9d %10.2f %14.1f %12d %9.2f%n",
                frames,
                heap,
                sample.resident(),
                gpu.objects(),
                gpu.bytes() / MIB);
        return sample;
    }

    /** The process's resident memory once malloc has given back what is free; 0 where the system does not say. */
    private static double resident() throws IOException {
        Path status = Path.of("/proc/self/status");
        if (!Files.exists(status)) return 0;
        try {
            ObjectName diagnostics = new ObjectName("com.sun.management:type=DiagnosticCommand");
            ManagementFactory.getPlatformMBeanServer().invoke(diagnostics, "systemTrimNativeHeap", null, null);
        } catch (JMException unsupported) {
            System.err.println("This JVM cannot trim the native heap, so the next figure includes freed memory.");
        }
        String line = Files.readAllLines(status).stream()
                .filter(each -> each.startsWith("VmRSS:"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
    }

    /** Pools of idle textures and nodes make single samples swing; a leak would lift the lowest. */
    private static double growth(List<Sample> samples, ToDoubleFunction<Sample> part) {
        double early =
                samples.stream().limit(SAMPLES / 2).mapToDouble(part).min().orElseThrow();
        return samples.stream().skip(SAMPLES / 2).mapToDouble(part).min().orElseThrow() - early;
    }
}
