package dev.handset.config;

import dev.handset.host.Subscription;
import dev.handset.io.Backups;
import dev.handset.io.Disk;
import dev.handset.io.LiveFile;
import dev.handset.loop.GameLoop;
import dev.handset.loop.Listeners;
import dev.handset.value.KeyChord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All settings of one config folder, and what spans them: search, undo, profiles, hotkeys and layers. Any thread. */
public final class Settings {
    /** Guards every change to configs and entries. No listener runs under it, and reading a value never takes it. */
    final Object lock = new Object();

    final GameLoop loop;
    final Disk disk;
    final LiveFile.Context files;
    final Folder folder;
    final Overrides overrides;
    final News news;
    final Listeners<Action> actions = new Listeners<>();
    volatile @Nullable ServerLayer server;
    volatile Map<Integer, String> formTypes = Map.of();
    volatile boolean started;

    private final History history = new History(this);
    private final Profiles profiles;
    private final List<BiConsumer<Entry<?>, String>> aliasListeners = new CopyOnWriteArrayList<>();
    private final AtomicLong revision = new AtomicLong();
    private @Nullable Search search;
    private @Nullable List<Entry<?>> hotkeys;
    private volatile Problems problems = new Problems(List.of(), List.of(), List.of());

    private record Problems(List<Problem> ofOverrides, List<Problem> ofProfiles, List<Problem> all) {}

    /**
     * Reads the folder now, and follows it until {@code disk} is closed.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Settings(Path folder, GameLoop loop, Disk disk) {
        Path root = folder.toAbsolutePath().normalize();
        this.loop = loop;
        this.disk = disk;
        files = new LiveFile.Context(loop, disk, new Backups(root));
        news = new News(loop);
        this.folder = new Folder(this, root);
        overrides = new Overrides(this, root);
        profiles = new Profiles(this, root);
        // The disk thread waits here for the first read to end, and misses nothing that changes during it.
        synchronized (lock) {
            disk.watch(root, this.folder::isWatched, this::changed);
            List<Path> present = Disk.files(root, this.folder::isWatched);
            overrides.load(present);
            this.folder.load(present);
            present.forEach(profiles::changed);
            overrides.restructured();
            started = true;
        }
        disk.execute(files.backups()::sweep);
    }

    /**
     * The bound config {@code <guid>.cfg}, which need not exist yet. A GUID such as {@code tools/map} names a file in a
     * sub-folder. If the file was shown unbound, that view's entries stop working.
     *
     * @hidden
     */
    public Config open(String guid) {
        return folder.open(guid);
    }

    /**
     * Undoes {@link #open}: the mod's entries stop working, and the file, if any, is shown by its comments again.
     *
     * @hidden
     */
    public void release(Config config) {
        folder.release(config);
    }

    /** Bound and unbound, by id. The same list until one comes, goes, or is opened or released. */
    public List<Config> configs() {
        return folder.configs();
    }

    /** By {@link Config#id}. */
    public Optional<Config> find(String id) {
        synchronized (lock) {
            return Optional.ofNullable(folder.byId(id));
        }
    }

    /** Grows whenever any value, label, mark or structure changes. */
    public long revision() {
        return revision.get();
    }

    /** {@link Entry#onChange} for every entry. */
    public Subscription onChange(Consumer<? super Entry<?>> listener) {
        return news.everyChange.add(listener);
    }

    /**
     * Called inside each later {@link Entry#alias}. It may refuse the name by throwing.
     *
     * @hidden
     */
    public Subscription onAlias(BiConsumer<Entry<?>, String> listener) {
        aliasListeners.add(listener);
        return () -> aliasListeners.remove(listener);
    }

    /**
     * Called when a button with an {@linkplain Action#event event} is pressed.
     *
     * @hidden
     */
    public Subscription onAction(Consumer<? super Action> listener) {
        return actions.add(listener);
    }

    /**
     * The rows that have every word of the query in their label, key, aliases, description, category or mod's name,
     * whatever the letter case and accents. Matches in the label come first. The first call builds an index, so
     * ask for the empty text when the search box opens.
     */
    public List<Item> search(String query, int limit) {
        Search index;
        synchronized (lock) {
            if (search == null) search = new Search(configs());
            index = search;
        }
        return index.find(query, limit);
    }

    public History history() {
        return history;
    }

    public Profiles profiles() {
        return profiles;
    }

    /** Runs the hotkeys on this chord, and returns whether there were any. Not to be called while the player types. */
    public boolean press(KeyChord chord) {
        boolean fired = false;
        for (Entry<?> entry : onChord(chord)) {
            if (!(entry instanceof KeyEntry key) || !key.enabled() || key.presses.isEmpty()) continue;
            key.presses.fire(loop, "The hotkey " + key.label(), chord);
            fired = true;
        }
        return fired;
    }

    /** The entries of any mod, other than this one, that are on a chord. */
    public List<Entry<?>> conflicts(Entry<?> entry, KeyChord chord) {
        List<Entry<?>> others = onChord(chord);
        others.remove(entry);
        return others;
    }

    /** What is wrong in overrides files and profiles. The same list until it changes. */
    public List<Problem> problems() {
        List<Problem> first = overrides.problems();
        List<Problem> second = profiles.problems();
        Problems known = problems;
        if (known.ofOverrides() != first || known.ofProfiles() != second) {
            known = new Problems(
                    first,
                    second,
                    Stream.concat(first.stream(), second.stream()).toList());
            problems = known;
        }
        return known.all();
    }

    /**
     * Adds a pack of overrides from anywhere on disk, beneath the folder's. It is read now, on the calling thread, so
     * call this while the mod loads. It is read again in the background whenever it is saved.
     */
    public Subscription addOverrides(Path file) {
        return overrides.add(file);
    }

    /** Adds a pack from text, such as a resource in a mod's jar. {@code name} is shown as its file name. */
    public Subscription addOverrides(String name, String xml) {
        return overrides.add(name, xml);
    }

    /** Puts a server's layer on top, closing any earlier one. {@code source} is what its entries show as theirs. */
    public ServerLayer openServerLayer(String source) {
        synchronized (lock) {
            ServerLayer earlier = server;
            if (earlier != null) earlier.close();
            ServerLayer layer = new ServerLayer(this, source);
            server = layer;
            return layer;
        }
    }

    /** Names the numbers of SPCM's {@code formtype}, which makes such settings choices. */
    public void setFormTypes(Map<Integer, String> names) {
        synchronized (lock) {
            formTypes = Map.copyOf(names);
            configs().stream()
                    .filter(config -> config.store instanceof SpcmStore)
                    .forEach(Config::refresh);
        }
    }

    void touch() {
        revision.incrementAndGet();
    }

    /** Holds the lock. */
    void restructured() {
        search = null;
        hotkeys = null;
        overrides.restructured();
        touch();
    }

    void aliased(Entry<?> entry, String alias) {
        aliasListeners.forEach(listener -> listener.accept(entry, alias));
    }

    private List<Entry<?>> onChord(KeyChord chord) {
        List<Entry<?>> found = new ArrayList<>();
        synchronized (lock) {
            if (hotkeys == null) {
                hotkeys = configs().stream()
                        .flatMap(config -> config.entries().stream())
                        .filter(entry -> entry.value() instanceof KeyChord)
                        .toList();
            }
            for (Entry<?> entry : hotkeys) {
                if (entry.value() instanceof KeyChord own && own.matches(chord)) found.add(entry);
            }
        }
        return found;
    }

    private void changed(Path file) {
        synchronized (lock) {
            if (!started) return;
        }
        folder.changed(file);
        overrides.changed(file);
        profiles.changed(file);
    }
}
