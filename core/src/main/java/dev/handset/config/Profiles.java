package dev.handset.config;

import dev.handset.host.BadFileException;
import dev.handset.io.FileNames;
import dev.handset.io.TextFile;
import dev.handset.value.BadValueException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Named sets of values over all mods, kept in {@code profiles/<name>.json}. Names ignore letter case. A bad or unknown
 * name, or bad text, is a {@link BadValueException}. Any thread; no method waits for the disk.
 */
public final class Profiles {
    private static final String ENDING = ".json";
    private static final Pattern NAME =
            Pattern.compile("(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _()'-]{0,39}");

    private record Named(String name, Path file, Profile profile) {}

    private final Settings settings;
    private final Path folder;
    private final Map<String, Named> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Path, Problem> bad = new TreeMap<>();
    /** For each file that we have yet to write or delete, the save that will. Until then the disk is out of date. */
    private final Map<Path, Object> unsaved = new TreeMap<>();

    private volatile List<String> names = List.of();
    private volatile List<Problem> problems = List.of();
    private final Warnings warnings;
    private String lastUsed = "";
    private Optional<String> active = Optional.empty();
    private long activeAt = -1;

    Profiles(Settings settings, Path root) {
        this.settings = settings;
        folder = root.resolve("profiles");
        warnings = new Warnings(settings.loop, this::problems);
    }

    /** Sorted. The same list until it changes. */
    public List<String> names() {
        return names;
    }

    /** The profile that the present values match; of several, the one last saved or applied. */
    public Optional<String> active() {
        synchronized (settings.lock) {
            if (activeAt == settings.revision()) return active;
            activeAt = settings.revision();
            Named last = all.get(lastUsed);
            List<Named> candidates = new ArrayList<>(all.values());
            if (last != null) candidates.add(0, last);
            active = candidates.stream()
                    .filter(named -> named.profile().holds(settings.configs()))
                    .map(Named::name)
                    .findFirst();
            return active;
        }
    }

    /** Saves the player's present values, over any profile of that name. */
    public void save(String name) {
        synchronized (settings.lock) {
            lastUsed = put(name, Profile.capture(settings.configs()));
        }
    }

    /**
     * Sets what the profile holds, and resets the other entries of the mods that it names, as one step of undo.
     *
     * @return one line for each value that was skipped, with the cause
     */
    public List<String> apply(String name) {
        Named named = get(name);
        List<String> skipped = new ArrayList<>();
        settings.history().asOneStep(() -> skipped.addAll(named.profile().apply(settings)));
        synchronized (settings.lock) {
            lastUsed = named.name();
            settings.touch();
        }
        return skipped;
    }

    public void delete(String name) {
        synchronized (settings.lock) {
            Named named = get(name);
            all.remove(named.name());
            saveLater(named.file(), null);
        }
    }

    /** The profile as text to pass on. */
    public String export(String name) {
        return get(name).profile().toJson();
    }

    /** Saves text from {@link #export} under a name, without applying it. */
    public void importFrom(String name, String text) {
        try {
            put(name, Profile.parse(Path.of("profile"), text));
        } catch (BadFileException failure) {
            throw new BadValueException((failure.line() > 0 ? "line " + failure.line() + ": " : "") + failure.reason());
        }
    }

    List<Problem> problems() {
        return problems;
    }

    /** At start-up, or on the disk thread. */
    void changed(Path file) {
        String fileName = FileNames.of(file);
        if (!folder.equals(file.getParent()) || !fileName.endsWith(ENDING)) return;
        String name = fileName.substring(0, fileName.length() - ENDING.length());
        Profile profile = null;
        Problem problem = null;
        try {
            if (Files.exists(file)) {
                // Applying it would write the misread text into the mods' files.
                String text = TextFile.read(file).certainText(file);
                profile = Profile.parse(file, text);
            }
        } catch (BadFileException failure) {
            problem = Problem.of(failure);
        }
        synchronized (settings.lock) {
            if (unsaved.containsKey(file)) return;
            if (problem != null) {
                bad.put(file, problem);
            } else {
                bad.remove(file);
            }
            if (profile != null) {
                all.put(name, new Named(name, file, profile));
            } else if (problem == null) {
                all.values().removeIf(named -> named.file().equals(file));
            }
            publish();
        }
    }

    private Named get(String name) {
        synchronized (settings.lock) {
            Named named = all.get(name.strip());
            if (named != null) return named;
            throw BadValueException.expected(
                    names.isEmpty()
                            ? "a saved profile, but there is none"
                            : "one of the profiles " + String.join(", ", names),
                    name);
        }
    }

    private String put(String given, Profile profile) {
        String name = given.strip();
        synchronized (settings.lock) {
            Named known = all.get(name);
            if (known == null && !NAME.matcher(name).matches()) {
                throw BadValueException.expected("a name of up to 40 letters, digits, spaces and dashes", given);
            }
            Named named = known == null
                    ? new Named(name, file(name), profile)
                    : new Named(known.name(), known.file(), profile);
            all.put(named.name(), named);
            saveLater(named.file(), profile);
            return named.name();
        }
    }

    private Path file(String name) {
        try {
            return FileNames.resolve(folder, name + ENDING);
        } catch (InvalidPathException unmappable) {
            throw BadValueException.expected("a name that this system allows for a file", name);
        }
    }

    private void saveLater(Path file, @Nullable Profile profile) {
        Object token = new Object();
        unsaved.put(file, token);
        bad.remove(file);
        publish();
        settings.disk.saveLater(file, () -> {
            try {
                if (profile == null) {
                    Files.deleteIfExists(file);
                } else {
                    TextFile.write(file, profile.toJson().getBytes(StandardCharsets.UTF_8));
                }
            } catch (IOException failure) {
                throw new BadFileException(file, failure);
            }
            synchronized (settings.lock) {
                unsaved.remove(file, token);
            }
        });
    }

    private void publish() {
        List<String> now = all.values().stream().map(Named::name).toList();
        if (!now.equals(names)) names = now;
        if (!List.copyOf(bad.values()).equals(problems)) {
            problems = List.copyOf(bad.values());
            warnings.check();
        }
        settings.touch();
    }
}
