package dev.handset.config;

import static org.assertj.core.api.Assertions.fail;

import dev.handset.host.Notice;
import dev.handset.io.Disk;
import dev.handset.loop.GameLoop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One run of a game on a config folder. */
final class Game implements AutoCloseable {
    final GameLoop loop = new GameLoop();
    final Disk disk = new Disk(loop);
    final Settings settings;
    final Path folder;

    private final List<Notice> notices = new ArrayList<>();

    Game(Path folder) {
        this.folder = folder;
        loop.onNotice(notices::add);
        settings = new Settings(folder, loop, disk);
    }

    static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The mod "mod". */
    Config mod() {
        return settings.open("mod");
    }

    Config config(String id) {
        return settings.find(id).orElseThrow();
    }

    Entry<?> entry(String id, String section, String key) {
        return config(id).find(section, key).orElseThrow();
    }

    /** The file's text once all edits are saved. */
    String saved(String name) {
        disk.flush();
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void frames(int count) {
        for (int i = 0; i < count; i++) loop.pump();
    }

    List<String> notices() {
        frames(3);
        return notices.stream().map(Notice::text).toList();
    }

    void runUntil(BooleanSupplier condition) {
        long deadline = System.nanoTime() + 20_000_000_000L;
        for (loop.pump(); !condition.getAsBoolean(); loop.pump()) {
            if (System.nanoTime() > deadline) fail("it never happened; notices: " + notices());
            try {
                Thread.sleep(5);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    /** Returns once the watcher has dealt with every change so far, by making one more and waiting for that. */
    void catchUp() {
        String id = "~marker" + System.nanoTime();
        write(folder.resolve(id + ".cfg"), "a = 1\n");
        runUntil(() -> settings.find(id).isPresent());
        disk.flush();
        frames(3);
    }

    @Override
    public void close() {
        disk.close();
    }
}
