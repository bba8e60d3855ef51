package dev.handset.config.profiles;

import dev.handset.config.model.Fault;
import dev.handset.config.model.Hub;
import dev.handset.config.model.Warnings;
import dev.handset.host.BadFileException;
import dev.handset.io.Disk;
import dev.handset.io.FileNames;
import dev.handset.io.NameMatch;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The profiles in their folder, by name in any letter case. Any thread; only {@link #changed} touches the disk. */
public final class Shelf {
    private static final String ENDING = ".json";
    private static final Pattern NAME =
            Pattern.compile("(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _()'-]{0,39}");

    public record Named(String name, Path file, Profile profile) {}

    private final Hub hub;
    private final Disk disk;
    private final Path folder;
    private final Warnings warnings;
    private final Map<Path, Named> byFile = new TreeMap<>();
    private final Map<Path, Fault> unreadable = new TreeMap<>();

    /** For each file that we have yet to write or delete, the save that will. Until then the disk is out of date. */
    private final Map<Path, Object> unsaved = new TreeMap<>();

    private volatile Map<String, Named> byName = Map.of();
    private volatile List<String> names = List.of();
    private volatile List<Fault> faults = List.of();

    public Shelf(Hub hub, Disk disk, Path root) {
        this.hub = hub;
        this.disk = disk;
        folder = root.resolve("profiles");
        warnings = new Warnings(hub.loop, this::faults);
    }

    /** Sorted. The same list until it changes, as is that of {@link #faults}. */
    public List<String> names() {
        return names;
    }

    public List<Fault> faults() {
        return faults;
    }

    public List<Named> all() {
        return List.copyOf(byName.values());
    }

    public @Nullable Named find(String name) {
        return byName.get(composed(name));
    }

    /** Whether a {@link #put} would replace a profile, or a file that cannot be read as one. */
    public synchronized boolean isTaken(String name) {
        String fileName = composed(name) + ENDING;
        return find(name) != null
                || unreadable.keySet().stream()
                        .anyMatch(file -> NameMatch.ORDER.compare(FileNames.of(file), fileName) == 0);
    }

    public Named get(String name) {
        Named named = find(name);
        if (named != null) return named;
        List<String> known = names;
        throw BadValueException.expected(
                known.isEmpty()
                        ? Phrase.english("expected.profile.none")
                        : Phrase.english("expected.profile", String.join(", ", known)),
                name);
    }

    /** Returns the name as it is kept. */
    public synchronized String put(String given, Profile profile) {
        String name = composed(given);
        Named known = byName.get(name);
        if (known == null) checkName(given);
        Named named =
                known == null ? new Named(name, file(name), profile) : new Named(known.name(), known.file(), profile);
        byFile.put(named.file(), named);
        saveLater(named.file(), profile);
        return named.name();
    }

    /** Returns the new name as it is kept. */
    public synchronized String rename(String from, String given) {
        Named old = get(from);
        String name = composed(given);
        if (name.equals(old.name())) return name;
        boolean respelt = find(name) == old;
        checkName(given);
        if (!respelt && isTaken(name)) throw new BadValueException(Phrase.of("profile.taken", name));
        Path file = file(name);
        byFile.remove(old.file());
        byFile.put(file, new Named(name, file, old.profile()));
        // The old file goes only once the new one is there, unless the system may take the two for one.
        later(old.file(), () -> {
            if (!respelt) writeIfKept(file);
            TextFile.delete(old.file());
            if (respelt) writeIfKept(file);
        });
        saveLater(file, old.profile());
        return name;
    }

    public synchronized void delete(String name) {
        Path file = get(name).file();
        byFile.remove(file);
        saveLater(file, null);
    }

    /** At start-up, or on the disk thread. */
    public void changed(Path file) {
        String fileName = FileNames.of(file);
        int stem = fileName.length() - ENDING.length();
        if (!folder.equals(file.getParent()) || !fileName.regionMatches(true, stem, ENDING, 0, ENDING.length())) return;
        Profile profile = null;
        Fault fault = null;
        try {
            byte[] bytes = disk.read(file);
            // Applying text that was misread would write it into the mods' files.
            if (bytes != null) {
                profile = Profile.parse(file, TextFile.decode(bytes).certainText(file));
            }
        } catch (BadFileException failure) {
            fault = Fault.of(failure);
        }
        synchronized (this) {
            if (unsaved.containsKey(file)) return;
            unreadable.remove(file);
            if (fault != null) {
                unreadable.put(file, fault);
            } else if (profile != null) {
                byFile.put(file, new Named(composed(fileName.substring(0, stem)), file, profile));
            } else {
                byFile.remove(file);
            }
            publish();
        }
    }

    /** macOS spells an accented letter in a file's name as two characters. */
    private static String composed(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }

    private Path file(String name) {
        try {
            return FileNames.resolve(folder, name + ENDING);
        } catch (InvalidPathException unmappable) {
            throw BadValueException.expecting(Phrase.of("expected.profile.fileName"), name);
        }
    }

    private static void checkName(String given) {
        if (!NAME.matcher(composed(given)).matches()) {
            throw BadValueException.expecting(Phrase.of("expected.profile.name"), given);
        }
    }

    private void writeIfKept(Path file) {
        Named named;
        synchronized (this) {
            named = byFile.get(file);
        }
        if (named != null) write(file, named.profile());
    }

    private static void write(Path file, @Nullable Profile profile) {
        if (profile == null) {
            TextFile.delete(file);
        } else {
            TextFile.write(file, profile.toJson().getBytes(StandardCharsets.UTF_8));
        }
    }

    private void saveLater(Path file, @Nullable Profile profile) {
        later(file, () -> write(file, profile));
    }

    private void later(Path file, Runnable save) {
        Object token = new Object();
        unsaved.put(file, token);
        unreadable.remove(file);
        publish();
        disk.saveLater(file, () -> {
            save.run();
            synchronized (this) {
                unsaved.remove(file, token);
            }
        });
    }

    private void publish() {
        Map<String, Named> now = new TreeMap<>(NameMatch.ORDER);
        List<Fault> found = new ArrayList<>(unreadable.values());
        for (Named named : byFile.values()) {
            Named first = now.putIfAbsent(named.name(), named);
            if (first == null) continue;
            found.add(new Fault(named.file(), 0, Phrase.english("profile.sameName", FileNames.of(first.file()))));
        }
        byName = now;
        if (!List.copyOf(now.keySet()).equals(names)) names = List.copyOf(now.keySet());
        if (!found.equals(faults)) {
            faults = List.copyOf(found);
            warnings.check();
        }
        hub.touch();
    }
}
