package dev.handset.config;

import dev.handset.config.Resolved.Cover;
import dev.handset.config.overrides.OverridesFile;
import dev.handset.config.overrides.OverridesFile.Line;
import dev.handset.host.BadFileException;
import dev.handset.host.Subscription;
import dev.handset.io.FileNames;
import dev.handset.io.TextFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pack and player layers. Entries ask for their values by name, so it does not matter when a mod binds. */
final class Overrides {
    /** Mods' packs lie beneath the folder's; each kind is in file-name order. */
    private static final Comparator<Pack> ORDER = Comparator.comparing(Pack::inFolder)
            .thenComparing(Pack::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Pack::file);

    /** A pack that cannot be read keeps the content that it had. */
    private record Pack(
            Path file,
            String name,
            boolean inFolder,
            OverridesFile content,
            @Nullable Problem failure,
            @Nullable BadFileException doubt) {}

    private final Settings settings;
    private final Path folder;
    private final PlayerFile player;

    /** By the folder's file or the mod's registration, since two mods may well give their packs one name. */
    private final Map<Object, Pack> byOrigin = new LinkedHashMap<>();

    private List<Pack> packs = List.of();
    private final Warnings warnings;
    private volatile List<Problem> problems = List.of();
    /** The player file's revision when {@link #problems} was made; null once that is stale. */
    private volatile @Nullable Object problemsOf;

    Overrides(Settings settings, Path root) {
        this.settings = settings;
        folder = root.resolve("overrides");
        player = new PlayerFile(settings.files, root, () -> settings.loop.post(this::apply));
        warnings = new Warnings(settings.loop, this::problems);
    }

    void load(List<Path> files) {
        player.load();
        files.stream().filter(this::isPack).forEach(file -> put(file, read(file, true)));
    }

    /** On the disk thread. */
    void changed(Path file) {
        if (isPack(file)) reread(file, file);
        else player.changed(file);
    }

    Subscription add(Path given) {
        Path file = given.toAbsolutePath().normalize();
        Registration registration = new Registration();
        Subscription watch = settings.disk.watch(file, changed -> reread(registration, file));
        put(registration, parse(file, false, () -> TextFile.read(file)));
        apply();
        return () -> {
            watch.close();
            registration.close();
        };
    }

    Subscription add(String name, String xml) {
        Registration registration = new Registration();
        put(
                registration,
                parse(
                        FileNames.resolve(Path.of(""), name),
                        false,
                        () -> TextFile.decode(xml.getBytes(StandardCharsets.UTF_8))));
        apply();
        return registration;
    }

    <T> @Nullable Cover<T> pack(Entry<T> entry) {
        for (int i = packs.size() - 1; i >= 0; i--) {
            Line line = PlayerFile.find(packs.get(i).content(), entry);
            Cover<T> cover = cover(
                    entry, line == null ? null : line.value(), packs.get(i).name());
            if (cover != null) return cover;
        }
        return null;
    }

    <T> @Nullable Cover<T> player(Entry<T> entry) {
        return cover(entry, player.read(entry), PlayerFile.NAME);
    }

    /** Null takes the player's override away. */
    void setPlayer(Entry<?> entry, @Nullable String text) {
        player.write(entry, text);
    }

    /** A mod, key or type came or went, so what is unknown or bad may be different. */
    void restructured() {
        problemsOf = null;
        if (!packs.isEmpty() || player.live.exists()) warnings.check();
    }

    List<Problem> problems() {
        if (problemsOf == player.live.revision()) return problems;
        synchronized (settings.lock) {
            Object revision = player.live.revision();
            Map<String, List<Config>> mods = new HashMap<>();
            for (Config config : settings.configs()) {
                for (String guid : config.guids()) {
                    mods.computeIfAbsent(guid.toLowerCase(Locale.ROOT), any -> new ArrayList<>())
                            .add(config);
                }
            }
            List<Problem> found = new ArrayList<>();
            for (Pack pack : packs) {
                if (pack.doubt() != null) found.add(Problem.of(pack.doubt()));
                found.addAll(problems(pack.file(), pack.content(), pack.failure(), mods));
            }
            BadFileException doubt = player.live.doubt();
            if (doubt != null) found.add(Problem.of(doubt));
            BadFileException failure = player.live.failure();
            found.addAll(problems(
                    player.live.file(), player.live.document(), failure == null ? null : Problem.of(failure), mods));
            if (!found.equals(problems)) problems = List.copyOf(found);
            problemsOf = revision;
            return problems;
        }
    }

    private final class Registration implements Subscription {
        volatile boolean open = true;

        @Override
        public void close() {
            if (!open) return;
            open = false;
            put(this, null);
            apply();
        }
    }

    private void reread(Object origin, Path file) {
        Pack pack = read(file, origin instanceof Path);
        settings.loop.post(() -> {
            if (origin instanceof Registration registration && !registration.open) return;
            put(origin, pack);
            apply();
        });
    }

    private @Nullable Pack read(Path file, boolean inFolder) {
        return Files.exists(file) ? parse(file, inFolder, () -> TextFile.read(file)) : null;
    }

    private static Pack parse(Path file, boolean inFolder, Supplier<TextFile> read) {
        String name = FileNames.of(file);
        try {
            TextFile source = read.get();
            String text = source.exactText();
            return new Pack(
                    file,
                    name,
                    inFolder,
                    OverridesFile.parse(file, text.isBlank() ? "" : text),
                    null,
                    source.doubt(file));
        } catch (BadFileException failure) {
            return new Pack(file, name, inFolder, OverridesFile.parse(file, ""), Problem.of(failure), null);
        }
    }

    private void put(Object origin, @Nullable Pack pack) {
        synchronized (settings.lock) {
            Pack before = byOrigin.get(origin);
            if (pack == null) {
                byOrigin.remove(origin);
            } else {
                OverridesFile content = before != null && pack.failure() != null ? before.content() : pack.content();
                byOrigin.put(
                        origin,
                        new Pack(pack.file(), pack.name(), pack.inFolder(), content, pack.failure(), pack.doubt()));
            }
            packs = byOrigin.values().stream().sorted(ORDER).toList();
        }
    }

    private void apply() {
        synchronized (settings.lock) {
            for (Config config : settings.configs()) {
                for (Entry<?> entry : config.entries()) {
                    if (entry.resolved().overridden() || pack(entry) != null || player(entry) != null) entry.resolve();
                }
            }
            problemsOf = null;
            warnings.check();
            settings.touch();
        }
    }

    private boolean isPack(Path file) {
        return folder.equals(file.getParent())
                && file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
    }

    private static List<Problem> problems(
            Path file, OverridesFile content, @Nullable Problem failure, Map<String, List<Config>> mods) {
        if (failure != null) return List.of(failure);
        List<Problem> found = new ArrayList<>();
        Store.addAll(found, file, content.flaws());
        for (Line line : content.lines()) {
            String complaint = complaint(line, mods.getOrDefault(line.guid().toLowerCase(Locale.ROOT), List.of()));
            if (complaint != null) found.add(new Problem(file, line.number(), complaint.replaceAll("\\R", " ")));
        }
        found.sort(Comparator.comparingInt(Problem::line));
        return found;
    }

    private static @Nullable String complaint(Line line, List<Config> candidates) {
        if (candidates.isEmpty()) return "unknown mod \"" + line.guid() + "\", so " + line.name() + " is not set";
        for (Config config : candidates) {
            Entry<?> entry =
                    config.find(line.name().section(), line.name().key()).orElse(null);
            if (entry == null) continue;
            String complaint = Resolved.read(entry.type, line.value()).complaint();
            return complaint == null ? null : line.name().key() + ": " + complaint;
        }
        return "unknown setting " + line.name() + " of " + line.guid();
    }

    private static <T> @Nullable Cover<T> cover(Entry<T> entry, @Nullable String text, String source) {
        T value = text == null ? null : Resolved.read(entry.type, text).value();
        return value == null ? null : new Cover<>(value, source);
    }
}
