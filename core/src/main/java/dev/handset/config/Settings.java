package dev.handset.config;

import dev.handset.config.files.ConfigNames;
import dev.handset.config.files.Folder;
import dev.handset.config.model.Editor;
import dev.handset.config.model.Enforced;
import dev.handset.config.model.Faces;
import dev.handset.config.model.Fault;
import dev.handset.config.model.Hub;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Sheet;
import dev.handset.config.overrides.Overrides;
import dev.handset.config.profiles.Shelf;
import dev.handset.config.search.Query;
import dev.handset.config.undo.UndoSteps;
import dev.handset.host.Subscription;
import dev.handset.io.Backups;
import dev.handset.io.Disk;
import dev.handset.io.LiveFile;
import dev.handset.language.Language;
import dev.handset.loop.GameLoop;
import dev.handset.loop.Listeners;
import dev.handset.value.KeyChord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All settings of one config folder, and what spans them: search, undo, profiles, hotkeys and layers. Any thread. */
public final class Settings {
    final Ledger ledger = new Ledger();

    private final Hub hub;
    private final UndoSteps steps = new UndoSteps();
    private final Editor editor;
    private final Folder folder;
    private final Overrides overrides;
    private final Shelf shelf;
    private final History history;
    private final Profiles profiles;
    private final Mirrored<Sheet, Config> configs = Mirrored.each(Config::of);
    private final Listeners<Action> actions = new Listeners<>();
    private final List<BiConsumer<Entry<?>, String>> aliasListeners = new CopyOnWriteArrayList<>();
    private final Indexes indexes;
    private final KeyIndex keys;
    private final Hotkeys hotkeys;
    private volatile Problems problems = new Problems(List.of(), List.of(), List.of());

    private record Problems(List<Fault> ofOverrides, List<Fault> ofProfiles, List<Problem> all) {}

    /**
     * Reads the folder now, and follows it until {@code disk} is closed.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Settings(Path folder, GameLoop loop, Disk disk) {
        Path root = folder.toAbsolutePath().normalize();
        LiveFile.Context files = new LiveFile.Context(loop, disk, new Backups(root));
        hub = new Hub(loop, new Upkeep());
        editor = new Editor(hub, steps);
        this.folder = new Folder(hub, files, root);
        overrides = new Overrides(hub, files, root, this.folder::sheets);
        hub.setCovers(overrides);
        shelf = new Shelf(hub, disk, root);
        keys = new KeyIndex(hub, this::configs);
        hotkeys = new Hotkeys(hub, steps, ledger, keys);
        history = new History(steps, editor, this.folder, ledger, hotkeys);
        profiles = new Profiles(hub, this.folder, shelf, editor, steps, ledger, hotkeys);
        indexes = new Indexes(hub, this::configs);
        Predicate<Path> watched = path -> ConfigNames.isWatched(root, path);
        // The disk thread waits for the first read to end, and so misses nothing that changes during it.
        CompletableFuture<Boolean> loaded = new CompletableFuture<>();
        try {
            disk.watch(root, watched, file -> {
                if (loaded.join()) changed(file);
            });
            List<Path> present = Disk.files(root, watched);
            overrides.load(present);
            this.folder.load(present);
            present.forEach(shelf::changed);
            overrides.reshaped();
            loaded.complete(true);
        } finally {
            loaded.complete(false);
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
        return Config.of(folder.open(guid));
    }

    /**
     * Names Handset's own config, which then keeps further key bindings and the current profile.
     *
     * @hidden
     */
    public void keepStateIn(Config own) {
        ledger.keepIn(own);
    }

    /**
     * Undoes {@link #open}: the mod's entries stop working, and the file, if any, is shown by its comments again.
     *
     * @hidden
     */
    public void release(Config config) {
        folder.release(config.sheet);
    }

    /** Bound and unbound, by id. The same list until one comes, goes, or is opened or released. */
    public List<Config> configs() {
        return configs.of(folder.sheets());
    }

    /** By its exact {@link Config#id}, or else in any letter case if only one matches. */
    public Optional<Config> find(String id) {
        return Optional.ofNullable(folder.find(id)).map(Config::of);
    }

    /** Grows whenever any value, label, mark or structure changes. */
    public long revision() {
        return hub.revision();
    }

    /** {@link Entry#onChange} for every entry. */
    public Subscription onChange(Consumer<? super Entry<?>> listener) {
        return hub.news.everyChange.add(setting -> listener.accept(Entry.of(setting)), listener);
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
        return indexes.search(query, limit);
    }

    /**
     * Those of these rows that a search would find, in their given order; all of them for the empty query.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public List<Item> filter(List<Item> items, Query query) {
        return query.best(items, Item::label, item -> item.section() + "\n" + item.description());
    }

    public History history() {
        return history;
    }

    public Profiles profiles() {
        return profiles;
    }

    /** @hidden */
    public Hotkeys hotkeys() {
        return hotkeys;
    }

    /** Presses and releases the hotkeys on this chord, and returns whether there were any. Not while the player types. */
    public boolean press(KeyChord chord) {
        List<KeyEntry> pressed = new ArrayList<>();
        boolean fired = hotkeys.hold(chord, key -> false, pressed::add);
        pressed.forEach(hotkeys::release);
        return fired;
    }

    /** Whether a running mod has a hotkey on this chord, enabled or not. It runs no mod's code. */
    public boolean hasHotkey(KeyChord chord) {
        return hotkeys.has(chord);
    }

    /** The entries of any mod, other than this one, that have a binding on a chord. */
    public List<Entry<?>> conflicts(Entry<?> entry, KeyChord chord) {
        return hotkeys.conflicts(entry, chord);
    }

    /** What is wrong in overrides files and profiles. The same list until it changes. */
    public List<Problem> problems() {
        List<Fault> first = overrides.faults();
        List<Fault> second = shelf.faults();
        Problems known = problems;
        if (known.ofOverrides() != first || known.ofProfiles() != second) {
            known = new Problems(
                    first,
                    second,
                    Stream.concat(first.stream(), second.stream())
                            .map(Problem::of)
                            .toList());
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
        return new ServerLayer(Enforced.open(hub, source));
    }

    /** Names the numbers of SPCM's {@code formtype}, which makes such settings choices. */
    public void setFormTypes(Map<Integer, String> names) {
        folder.setFormTypes(names);
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public Language language() {
        return hub.loop.language();
    }

    void aliased(Entry<?> entry, String alias) {
        aliasListeners.forEach(listener -> listener.accept(entry, alias));
    }

    void pressed(Action action) {
        actions.fire(hub.loop, "The button " + action.label(), action);
    }

    private void changed(Path file) {
        folder.changed(file);
        overrides.changed(file);
        shelf.changed(file);
    }

    private final class Upkeep implements Faces {
        @Override
        public <T> void publish(Setting<T> setting, T value) {
            if (setting.face != null) Entry.of(setting).publish(value);
        }

        @Override
        public void reset(Setting<?> setting) {
            hotkeys.reset(setting);
        }

        @Override
        public void reshaped(Sheet sheet, boolean afresh) {
            if (sheet.face == null) sheet.face = new Config(Settings.this, sheet, editor, folder);
            Config.of(sheet).reshaped(afresh);
            if (afresh) steps.forgetUnsaved(sheet);
            indexes.clear();
            keys.clear();
            overrides.reshaped();
        }
    }
}
