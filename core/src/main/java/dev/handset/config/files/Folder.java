package dev.handset.config.files;

import dev.handset.config.model.Hub;
import dev.handset.config.model.Sheet;
import dev.handset.config.model.Sheet.Reload;
import dev.handset.config.spcm.Description;
import dev.handset.io.Disk;
import dev.handset.io.FileNames;
import dev.handset.io.LiveFile;
import dev.handset.io.NameMatch;
import dev.handset.io.Room;
import dev.handset.language.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The sheets of the config folder, and what each is called. Any thread. No mod's code runs under its lock. */
public final class Folder {
    private final Hub hub;
    private final LiveFile.Context context;
    private final Disk disk;
    private final Path root;
    private final Room room = new Room();
    private final Map<Path, Sheet> byFile = new ConcurrentHashMap<>();

    /** Ids that differ only in letter case are together. */
    private final Map<String, List<Sheet>> byId = new TreeMap<>(NameMatch.ORDER);

    /** Sheets with no file that are no longer listed, but still have edits to save. */
    private final Map<Path, Sheet> leaving = new HashMap<>();

    private volatile @Nullable List<Sheet> sorted;
    private volatile Map<Integer, String> formTypes = Map.of();

    public Folder(Hub hub, LiveFile.Context context, Path root) {
        this.hub = hub;
        this.context = context;
        this.root = root;
        disk = context.disk();
    }

    /** Reads every config among these files. Of two with one name, the shallower gets the short id. */
    public void load(List<Path> files) {
        files.stream()
                .filter(file -> ConfigNames.isConfig(root, file))
                .sorted(Comparator.comparingInt(Path::getNameCount)
                        .thenComparing(file -> ConfigNames.isSpcm(file.toString())))
                .forEach(file -> add(read(file)));
    }

    /** By id. The same list until one comes, goes, or is opened or released. */
    public List<Sheet> sheets() {
        List<Sheet> known = sorted;
        if (known != null) return known;
        synchronized (this) {
            List<Sheet> all = new ArrayList<>(byFile.values());
            all.sort(Comparator.comparing(Sheet::id));
            sorted = known = List.copyOf(all);
            return known;
        }
    }

    public synchronized @Nullable Sheet exact(String id) {
        for (Sheet sheet : byId.getOrDefault(id, List.of())) {
            if (sheet.id().equals(id)) return sheet;
        }
        return null;
    }

    /** By its exact id, or else in any letter case if only one matches. */
    public synchronized @Nullable Sheet find(String id) {
        List<Sheet> alike = byId.getOrDefault(id, List.of());
        return alike.size() == 1 ? alike.get(0) : exact(id);
    }

    public synchronized Sheet open(String guid) {
        Path file = ConfigNames.fileOf(root, guid);
        Sheet sheet = byFile.get(file);
        Sheet named = exact(guid);
        // A player may have moved the file into a sub-folder.
        if (sheet == null && named != null && named.store instanceof CfgStore) sheet = named;
        if (sheet == null) sheet = leaving.remove(file);
        if (sheet == null) sheet = inAnotherCase(guid);
        if (sheet == null) sheet = read(file);
        if (sheet.isBound()) return sheet;
        byFile.put(sheet.store.file(), sheet);
        if (named != null && named != sheet) name(named, relative(named.store.file()), false);
        name(sheet, guid, true);
        for (Sheet other : byId.getOrDefault(guid, List.of())) {
            if (other == sheet || !(other.store instanceof CfgStore)) continue;
            hub.loop.warnOnce(Phrase.of("notice.caseTwins", sheet.fileName, other.fileName));
        }
        return sheet;
    }

    public void release(Sheet sheet) {
        synchronized (this) {
            if (!sheet.isBound()) return;
            name(sheet, sheet.id(), false);
            dropIfGone(sheet);
        }
        refreshOnceSaved(sheet);
    }

    /** After an undo, which may have put an entry back that the sheet has no row for. */
    public void restored(Sheet sheet) {
        hub.touch();
        if (!sheet.isBound()) refreshOnceSaved(sheet);
    }

    /** For a sheet that no mod binds, whose entries may not all be in its file yet. */
    private void refreshOnceSaved(Sheet sheet) {
        disk.execute(() -> {
            disk.flush();
            hub.loop.post(() -> refreshUnbound(sheet));
        });
    }

    /** Reads a file again off this thread, and runs {@code then} on the game's, after the listeners of its changes. */
    public void reload(Sheet sheet, Runnable then) {
        disk.execute(() -> {
            FileStore.of(sheet).reread();
            hub.loop.post(() -> {
                reloaded(sheet, Reload.REQUESTED);
                hub.loop.post(then);
            });
        });
    }

    public void setFormTypes(Map<Integer, String> names) {
        formTypes = Map.copyOf(names);
        sheets().stream().filter(sheet -> sheet.store instanceof SpcmStore).forEach(Sheet::refresh);
    }

    /** On the disk thread. */
    public void changed(Path file) {
        Sheet own = byFile.get(file);
        if (own != null) {
            reread(own);
        } else if (ConfigNames.isConfig(root, file)) {
            Sheet sheet = read(file);
            hub.loop.post(() -> addLate(sheet));
        } else {
            String name = FileNames.of(file);
            for (Sheet sheet : byFile.values()) {
                if (sheet.store instanceof SpcmStore && name.equals(Description.fileName(sheet.store.file()))) {
                    reread(sheet);
                }
            }
        }
    }

    private void reread(Sheet sheet) {
        if (FileStore.of(sheet).reread()) changedOutside(sheet);
    }

    private void changedOutside(Sheet sheet) {
        Reload reason = sheet.store.exists() ? Reload.CHANGED : Reload.DELETED;
        hub.loop.post(() -> reloaded(sheet, reason));
    }

    private void reloaded(Sheet sheet, Reload reason) {
        sheet.reloaded(reason);
        dropIfGone(sheet);
    }

    private synchronized void dropIfGone(Sheet sheet) {
        Path file = sheet.store.file();
        if (sheet.isBound() || sheet.store.exists() || !byFile.remove(file, sheet)) return;
        unname(sheet);
        if (FileStore.of(sheet).live().hasPending()) leaving.put(file, sheet);
        else disk.execute(() -> changed(file)); // it may have come back meanwhile
        sheet.reshaped();
    }

    /** Windows finds a mod's file in any letter case, so a folder that comes from there must work everywhere. */
    private @Nullable Sheet inAnotherCase(String guid) {
        List<Sheet> alike = byId.getOrDefault(guid, List.of()).stream()
                .filter(sheet -> !sheet.isBound() && sheet.store instanceof CfgStore)
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private synchronized void refreshUnbound(Sheet sheet) {
        if (sheet.isBound()) return;
        Path file = sheet.store.file();
        if (sheet.store.exists() || !FileStore.of(sheet).live().hasPending()) leaving.remove(file, sheet);
        if (byFile.get(file) != sheet) {
            addLate(sheet);
            return;
        }
        sheet.refresh();
        dropIfGone(sheet);
    }

    private Sheet read(Path file) {
        String name = FileNames.of(file);
        Sheet sheet = new Sheet(
                hub,
                ConfigNames.stem(name),
                owner -> ConfigNames.isSpcm(name)
                        ? new SpcmStore(owner, context, room, file, this::changedOutside, () -> formTypes)
                        : new CfgStore(owner, context, room, file, this::changedOutside));
        FileStore.of(sheet).load();
        return sheet;
    }

    /** It may have changed again while it waited for the game's thread. */
    private void addLate(Sheet sheet) {
        if (add(sheet)) disk.execute(() -> changed(sheet.store.file()));
    }

    /** Returns whether its file is there. */
    private synchronized boolean add(Sheet sheet) {
        if (!sheet.store.exists()) return false;
        if (byFile.putIfAbsent(sheet.store.file(), sheet) == null) {
            String stem = sheet.stem();
            name(sheet, stem.isEmpty() || exact(stem) != null ? relative(sheet.store.file()) : stem, false);
        }
        return true;
    }

    private void name(Sheet sheet, String id, boolean bound) {
        unname(sheet);
        byId.computeIfAbsent(id, any -> new ArrayList<>(1)).add(sheet);
        sheet.become(id, bound);
    }

    private void unname(Sheet sheet) {
        byId.computeIfPresent(sheet.id(), (id, alike) -> alike.remove(sheet) && alike.isEmpty() ? null : alike);
        sorted = null;
    }

    private String relative(Path file) {
        String path = FileNames.relative(root, file);
        return ConfigNames.isSpcm(path) || exact(ConfigNames.stem(path)) != null ? path : ConfigNames.stem(path);
    }
}
