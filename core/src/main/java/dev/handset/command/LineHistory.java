package dev.handset.command;

import dev.handset.host.BadFileException;
import dev.handset.io.Disk;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The lines that the player has sent, each once, kept in a text file of one a line. */
final class LineHistory {
    private static final int MAX_LINES = 200;

    private final LinesFile file;
    private volatile List<String> lines = List.of();

    LineHistory(Path file, GameLoop loop, Disk disk) {
        this.file = new LinesFile(file, disk, this::addEarlier);
        try {
            this.file.load();
        } catch (BadFileException unreadable) {
            loop.warnOnce(Phrase.of("notice.noHistory", String.valueOf(unreadable.getMessage())));
        }
    }

    List<String> lines() {
        return lines;
    }

    synchronized void add(String line) {
        List<String> more = new ArrayList<>(lines);
        more.add(line);
        save(more);
    }

    synchronized void removeIf(Predicate<String> unwanted) {
        List<String> fewer = new ArrayList<>(lines);
        if (fewer.removeIf(unwanted)) save(fewer);
    }

    private synchronized void addEarlier(List<String> earlier) {
        keep(Stream.concat(earlier.stream(), lines.stream()).toList());
    }

    private void save(List<String> oldestFirst) {
        keep(oldestFirst);
        file.saveLater(this::lines);
    }

    private void keep(List<String> oldestFirst) {
        Set<String> newestFirst = new LinkedHashSet<>();
        for (int i = oldestFirst.size() - 1; i >= 0 && newestFirst.size() < MAX_LINES; i--) {
            String line = oldestFirst.get(i).replaceAll("[\\p{Cc}\\v]", " ").strip();
            if (!line.isEmpty() && !Commands.isTooLong(line)) newestFirst.add(line);
        }
        List<String> kept = new ArrayList<>(newestFirst);
        Collections.reverse(kept);
        lines = List.copyOf(kept);
    }
}
