package dev.handset.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.config.Problem;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.io.Disk;
import dev.handset.io.FileNames;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import dev.handset.manifest.Manifest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The themes in a folder. Files are read on the disk thread; everything else happens on the game's. */
final class ThemeFolder {
    private static final int MAX_STEM_LENGTH = 40;

    /** A file's last good theme, what is wrong with the file now, and the fields that it gives twice. */
    private record State(@Nullable Theme theme, @Nullable BadFileException failure, List<Problem> repeats) {}

    private final Path folder;
    private final Disk disk;
    private final GameLoop loop;
    private final Runnable changed;
    private final Map<Path, State> files = new TreeMap<>();

    ThemeFolder(Path folder, Disk disk, GameLoop loop, Runnable changed) {
        this.folder = folder;
        this.disk = disk;
        this.loop = loop;
        this.changed = changed;
        disk.watch(folder, file -> {
            if (!isJson(file)) return;
            State state = read(file);
            loop.post(() -> accept(file, state));
        });
        for (Path file : Disk.files(folder, path -> true)) {
            if (isJson(file)) accept(file, read(file));
        }
    }

    /** In file-name order. Of two with exactly one name and author, the later counts. */
    Collection<Theme> themes() {
        Map<String, Theme> themes = new LinkedHashMap<>();
        for (State state : files.values()) {
            if (state.theme != null) themes.put(ThemeNames.key(state.theme), state.theme);
        }
        return themes.values();
    }

    /** For what is wrong with no file in particular. */
    Problem problem(String message) {
        return new Problem(folder, 0, message);
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        Map<String, Path> firstWithId = new HashMap<>();
        files.forEach((file, state) -> {
            if (state.failure != null) problems.add(new Problem(file, state.failure.line(), state.failure.reason()));
            if (state.theme == null) return;
            problems.addAll(state.repeats);
            Path earlier = firstWithId.putIfAbsent(ThemeNames.key(state.theme), file);
            if (earlier != null) {
                problems.add(new Problem(file, 0, Phrase.english("theme.replacesFile", FileNames.of(earlier))));
            }
            for (String warning : state.theme.contrastProblems()) problems.add(new Problem(file, 0, warning));
        });
        return List.copyOf(problems);
    }

    /** Writes to the file that has a theme of this name and author, or else to a new one. */
    Path save(Theme theme) {
        Path file = files.entrySet().stream()
                .filter(entry -> entry.getValue().theme != null
                        && ThemeNames.key(entry.getValue().theme).equals(ThemeNames.key(theme)))
                .map(Map.Entry::getKey)
                .reduce((first, last) -> last)
                .orElseGet(() -> unusedFile(theme));
        files.put(file, new State(theme, null, List.of()));
        disk.writeLater(file, () -> theme.toJson().getBytes(UTF_8));
        changed.run();
        return file;
    }

    /** Names stay in ASCII, which every file system and locale takes, and clear of those that Windows reserves. */
    private Path unusedFile(Theme theme) {
        String stem = theme.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        stem = stem.substring(0, Math.min(stem.length(), MAX_STEM_LENGTH)).replaceAll("^-|-$", "");
        if (stem.matches("|con|prn|aux|nul|com\\d|lpt\\d")) stem = "theme";
        for (int number = 1; ; number++) {
            String name = stem + (number == 1 ? "" : "-" + number) + ".json";
            if (files.keySet().stream().noneMatch(file -> name.equalsIgnoreCase(String.valueOf(file.getFileName())))) {
                return folder.resolve(name);
            }
        }
    }

    private void accept(Path file, @Nullable State now) {
        State before = files.get(file);
        if (now == null) {
            files.remove(file);
        } else if (now.failure != null) {
            files.put(file, new State(before == null ? null : before.theme, now.failure, List.of()));
            Problem problem = new Problem(file, now.failure.line(), now.failure.reason());
            loop.notify(Notice.warning(problem.toString()).headed(Phrase.of("notice.title.themes")));
        } else if (!now.equals(before)) {
            files.put(file, now);
        }
        changed.run();
    }

    /** Null if it is not there. */
    private @Nullable State read(Path file) {
        try {
            byte[] bytes = disk.read(file);
            if (bytes == null) return null;
            Manifest root = Manifest.parse(file, bytes);
            List<Problem> repeats = root.repeats().stream()
                    .map(repeat -> new Problem(file, repeat.line(), repeat.reason()))
                    .toList();
            return new State(ThemeFile.read(file, root), null, repeats);
        } catch (BadFileException failure) {
            return new State(null, failure, List.of());
        }
    }

    private static boolean isJson(Path file) {
        return FileNames.endsWith(file, ".json");
    }
}
