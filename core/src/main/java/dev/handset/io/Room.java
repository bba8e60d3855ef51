package dev.handset.io;

import dev.handset.host.BadFileException;
import dev.handset.language.Phrase;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** How many entries files may have. A file within the limit on bytes can still be too many objects for the heap. */
public final class Room {
    private static final long BYTES_AN_ENTRY = 700;
    private static final long LEAST_ENTRIES = 120_000;

    /** Above the least, no file gets more than a quarter of the heap. */
    public static final int MAX_ENTRIES = (int) Math.min(
            Integer.MAX_VALUE, Math.max(LEAST_ENTRIES, Runtime.getRuntime().maxMemory() / 4 / BYTES_AN_ENTRY));

    public static final String REFUSAL =
            Phrase.english("file.tooManyEntries", String.format(Locale.ROOT, "%,d", MAX_ENTRIES));

    private static final int SMALL = 1_000;

    private final Map<Path, Integer> large = new HashMap<>();
    private long taken;

    /** Counts a file among those of one folder. The large ones share room for two at the limit; small ones always fit. */
    public synchronized void claim(Path file, int entries) {
        long others = taken - large.getOrDefault(file, 0);
        if (entries <= SMALL) {
            large.remove(file);
            taken = others;
        } else if (others + entries <= 2L * MAX_ENTRIES) {
            large.put(file, entries);
            taken = others + entries;
        } else {
            throw new BadFileException(file, Phrase.english("file.folderFull"));
        }
    }

    /** Call it as a file is read, with the count so far. */
    public static void check(Path file, int entries) {
        if (entries > MAX_ENTRIES) throw new BadFileException(file, REFUSAL);
    }
}
