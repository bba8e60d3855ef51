package dev.handset.demo.bench;

import dev.handset.command.Suggestions;
import dev.handset.config.FloatEntry;
import dev.handset.config.Item;
import dev.handset.depot.Mods;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** What JMH measures. Its files go under the folder that the property {@code benchmark.folder} names. */
@Fork(1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class HotPaths {
    private static Path newFolder() throws IOException {
        return Files.createTempDirectory(Path.of(System.getProperty("benchmark.folder")), "jmh");
    }

    @State(Scope.Benchmark)
    public abstract static class Game {
        Mods mods;

        abstract void install();

        @Setup
        public void start() throws IOException {
            mods = Mods.in(newFolder());
            install();
            mods.pump();
        }

        @TearDown
        public void stop() {
            mods.close();
        }
    }

    /** A mod's own field, reached through a reference as an entry is. */
    static final class Plain {
        volatile float speed = 3;
    }

    public static class OneEntry extends Game {
        Plain plain = new Plain();
        FloatEntry speed;

        @Override
        void install() {
            speed = mods.depot("one", "One").config().bind("Movement", "Speed", 3f);
        }
    }

    public static class ManySettings extends Game {
        /** One letter that nearly all have; two words; and a near miss, which scans every description. */
        @Param({"s", "spawn rad", "speedy"})
        public String query;

        @Override
        void install() {
            Workloads.settings(mods, 10_000, 100);
        }
    }

    public static class ManyCommands extends Game {
        /** Every name; some names; an argument; and a misspelling, which is compared with every name. */
        @Param({"/", "/sp", "/spawn0 s", "/spwan0 "})
        public String line;

        @Override
        void install() {
            Workloads.commands(mods);
        }
    }

    /** Ten files that an earlier run wrote, so that the larger pack has larger files. */
    @State(Scope.Benchmark)
    public static class SavedPack {
        @Param({"10000", "100000"})
        public int entries;

        Path folder;
        Mods loaded;

        @Setup
        public void write() throws IOException {
            folder = newFolder();
            try (Mods mods = Mods.in(folder)) {
                Workloads.settings(mods, entries, entries / 10);
            }
        }

        @TearDown(Level.Invocation)
        public void close() {
            loaded.close();
            loaded = null;
        }
    }

    @Benchmark
    public float volatileField(OneEntry state) {
        return state.plain.speed;
    }

    @Benchmark
    public float entry(OneEntry state) {
        return state.speed.get();
    }

    @Benchmark
    public List<Item> search(ManySettings state) {
        return state.mods.settings().search(state.query, 200);
    }

    @Benchmark
    public Suggestions complete(ManyCommands state) {
        return state.mods.commands().suggest(state.line, state.line.length(), Workloads.PLAYER);
    }

    @Benchmark
    @Warmup(iterations = 3, time = 1)
    @Measurement(iterations = 5, time = 1)
    public void load(SavedPack state) {
        state.loaded = Mods.in(state.folder);
        Workloads.settings(state.loaded, state.entries, state.entries / 10);
        state.loaded.pump();
    }
}
