package dev.handset.config;

import dev.handset.config.spcm.SpcmFile;
import dev.handset.io.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which files of the config folder are configs, and what each is called. Changes hold the settings' lock. */
final class Folder {
    private static final String CFG = ".cfg";
    private static final Set<String> RESERVED = Set.of("overrides", "profiles", "skins", "themes");
    private static final Set<String> UNWATCHED = Set.of("skins", "themes");
    private static final Pattern SEGMENT =
            Pattern.compile("[^\\p{Cntrl}<>:\"/\\\\|?*. ][^\\p{Cntrl}<>:\"/\\\\|?*]{0,199}");

    final Path root;

    private final Settings settings;
    private final Map<Path, Config> byFile = new ConcurrentHashMap<>();
    private final Map<String, Config> byId = new HashMap<>();
    /** Configs with no file that are no longer listed, but still have edits to save. */
    private final Map<Path, Config> leaving = new HashMap<>();

    private volatile @Nullable List<Config> sorted;

    Folder(Settings settings, Path root) {
        this.settings = settings;
        this.root = root;
    }

    /** A file's name without {@code .cfg} or {@code -settings.txt}. */
    static String stem(String fileName) {
        String ending = isSpcm(fileName) ? SpcmFile.SUFFIX : CFG;
        return fileName.substring(0, Math.max(0, fileName.length() - ending.length()));
    }

    static boolean isSpcm(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(SpcmFile.SUFFIX);
    }

    /** False for the folders that the themes module follows itself. */
    boolean isWatched(Path path) {
        return !root.equals(path.getParent()) || !UNWATCHED.contains(String.valueOf(path.getFileName()));
    }

    /** Reads every config among these files. Of two with one name, the shallower gets the short id. */
    void load(List<Path> files) {
        files.stream()
                .filter(this::isConfig)
                .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(file -> isSpcm(file.toString())))
                .forEach(file -> add(read(file)));
    }

    List<Config> configs() {
        List<Config> known = sorted;
        if (known != null) return known;
        synchronized (settings.lock) {
            List<Config> all = new ArrayList<>(byFile.values());
            all.sort(Comparator.comparing(Config::id));
            sorted = known = List.copyOf(all);
            return known;
        }
    }

    @Nullable
    Config byId(String id) {
        return byId.get(id);
    }

    Config open(String guid) {
        for (String segment : guid.split("/", -1)) {
            if (!SEGMENT.matcher(segment).matches()) {
                throw new IllegalArgumentException(
                        "\"" + guid + "\" cannot be the name of a file in the config folder");
            }
        }
        Path file = FileNames.resolve(root, guid + CFG);
        if (!isConfig(file)) {
            throw new IllegalArgumentException("\"" + guid + "\" is in a folder that holds no settings files");
        }
        synchronized (settings.lock) {
            Config config = byFile.get(file);
            Config named = byId.get(guid);
            // A player may have moved the file into a sub-folder.
            if (config == null && named != null && named.store instanceof CfgStore) config = named;
            if (config == null) config = leaving.remove(file);
            if (config == null) config = inAnotherCase(guid);
            if (config == null) config = read(file);
            if (config.bound()) return config;
            byId.remove(config.id(), config);
            byFile.put(config.file(), config);
            byId.put(guid, config);
            if (named != null && named != config) name(named, relative(named.file()));
            config.become(guid, true);
            sorted = null;
            return config;
        }
    }

    void release(Config config) {
        synchronized (settings.lock) {
            if (!config.bound()) return;
            config.become(config.id(), false);
            sorted = null;
        }
        // Its entries may not be in the file yet.
        settings.disk.execute(() -> {
            settings.disk.flush();
            settings.loop.post(() -> refreshUnbound(config));
        });
    }

    void remove(Config config) {
        if (!byFile.remove(config.file(), config)) return;
        byId.remove(config.id(), config);
        if (config.store.live().hasPending()) leaving.put(config.file(), config);
        else settings.disk.execute(() -> changed(config.file())); // it may have come back meanwhile
        sorted = null;
        settings.restructured();
    }

    /** On the disk thread. */
    void changed(Path file) {
        for (Config config : byFile.values()) {
            if (config.store.dependsOn(file) && config.store.reread()) config.store.changedOutside();
        }
        if (!byFile.containsKey(file) && isConfig(file)) {
            Config config = read(file);
            settings.loop.post(() -> add(config));
        }
    }

    /** Windows finds a mod's file in any letter case, so a folder that comes from there must work everywhere. */
    private @Nullable Config inAnotherCase(String guid) {
        List<Config> alike = byId.values().stream()
                .filter(config -> !config.bound()
                        && config.store instanceof CfgStore
                        && config.id().equalsIgnoreCase(guid))
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private void refreshUnbound(Config config) {
        synchronized (settings.lock) {
            if (config.bound()) return;
            if (config.store.live().exists() || !config.store.live().hasPending()) {
                leaving.remove(config.file(), config);
            }
            if (byFile.get(config.file()) == config) config.refresh();
            else add(config);
        }
    }

    private Config read(Path file) {
        boolean spcm = isSpcm(file.toString());
        Config config =
                new Config(settings, file, owner -> spcm ? new SpcmStore(owner, file) : new CfgStore(owner, file));
        config.store.load();
        return config;
    }

    private void add(Config config) {
        synchronized (settings.lock) {
            if (!config.store.live().exists()) return;
            if (byFile.putIfAbsent(config.file(), config) == null) {
                String stem = stem(config.fileName);
                name(config, stem.isEmpty() || byId.containsKey(stem) ? relative(config.file()) : stem);
            }
        }
        // It may have changed again while it waited for the game's thread.
        if (settings.started) settings.disk.execute(() -> changed(config.file()));
    }

    private void name(Config unbound, String id) {
        byId.put(id, unbound);
        sorted = null;
        unbound.become(id, false);
    }

    private String relative(Path file) {
        String path = FileNames.relative(root, file);
        return isSpcm(path) || byId.containsKey(stem(path)) ? path : stem(path);
    }

    private boolean isConfig(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return (name.endsWith(CFG) || isSpcm(name))
                && !RESERVED.contains(root.relativize(file).getName(0).toString());
    }
}
