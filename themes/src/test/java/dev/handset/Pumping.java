package dev.handset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.command.Sender;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** What a host and a player do, for the tests of themes and skins. */
public final class Pumping {
    private Pumping() {}

    public static void until(Mods mods, BooleanSupplier condition) {
        long deadline = System.nanoTime() + 20_000_000_000L;
        for (mods.pump(); !condition.getAsBoolean(); mods.pump()) {
            assertThat(System.nanoTime()).as("time to wait for a reload").isLessThan(deadline);
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** Runs a chat line and returns the replies, each failure marked with {@code error:}. */
    public static List<String> chat(Mods mods, String line) {
        return chat(mods, line, true);
    }

    public static List<String> chat(Mods mods, String line, boolean permitted) {
        List<String> replies = new ArrayList<>();
        mods.commands().execute(line, new Sender() {
            @Override
            public String name() {
                return "Player";
            }

            @Override
            public void reply(Notice notice) {
                replies.add((notice.level() == Notice.Level.ERROR ? "error: " : "") + notice.text());
            }

            @Override
            public boolean hasPermission(String permission) {
                return permitted;
            }
        });
        return replies;
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The bytes that a thousand frames allocate, after one to warm up. */
    public static long garbageOf(Runnable frame) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        frame.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 1000; i++) frame.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
