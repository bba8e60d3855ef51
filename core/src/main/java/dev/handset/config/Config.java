package dev.handset.config;

import dev.handset.config.files.Folder;
import dev.handset.config.model.Button;
import dev.handset.config.model.Editor;
import dev.handset.config.model.Fault;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Sheet;
import dev.handset.config.model.Trait;
import dev.handset.config.model.Wording;
import dev.handset.host.Subscription;
import dev.handset.io.Name;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one file. It is <em>bound</em> once a mod has opened it, and then has the entries that the mod binds.
 * Otherwise it has those that the file describes. Any thread. Each list is the same object until its content changes.
 */
public final class Config extends Binder {
    final Settings settings;
    final Sheet sheet;
    final Editor editor;

    volatile @Nullable Catalogue catalogue;

    /** Whether its pages may have rows of other configs. */
    volatile boolean borrows;

    private final Folder folder;
    private final Layout layout;
    private final Mirrored<Setting<?>, Entry<?>> entries = Mirrored.each(Entry::of);
    private final Mirrored<Setting<?>, Entry<?>> unused = new Mirrored<>(leftovers -> leftovers.stream()
            .filter(setting -> !setting.has(Trait.HIDDEN))
            .<Entry<?>>map(Entry::of)
            .toList());
    private final Mirrored<Fault, Problem> problems = Mirrored.each(Problem::of);
    private volatile boolean keepsUnused;

    Config(Settings settings, Sheet sheet, Editor editor, Folder folder) {
        this.settings = settings;
        this.sheet = sheet;
        this.editor = editor;
        this.folder = folder;
        layout = new Layout(sheet);
    }

    static Config of(Sheet sheet) {
        return (Config) Objects.requireNonNull(sheet.face);
    }

    /** The mod's GUID: what it was opened as, else the file's name without its ending. */
    public String id() {
        return sheet.id();
    }

    /** What the mod or the file's header calls it, else {@link #id}. */
    public String name() {
        return sheet.name();
    }

    /** Sets {@link #name}, and what the file's header says. The version may be empty. */
    public Config title(String name, String version) {
        sheet.setTitle(name, version);
        return this;
    }

    /** It need not exist. */
    public Path file() {
        return sheet.store.file();
    }

    public boolean bound() {
        return sheet.isBound();
    }

    /** In the order of binding, or of the file. */
    public List<Entry<?>> entries() {
        return entries.of(sheet.settings());
    }

    /**
     * The entries in a bound config's file that no mod binds now, as the file describes them: those of another version of
     * the mod, or of one that is off. What a mod has {@linkplain Entry#hide hidden} is not among them.
     */
    public List<Entry<?>> unused() {
        return keepsUnused ? List.of() : unused.of(sheet.leftovers());
    }

    /** For a file that several mods share, or whose entries are bound only when needed: nothing in it is {@link #unused}. */
    public Config keepUnused() {
        keepsUnused = true;
        return this;
    }

    /** Takes the {@link #unused} entries out of the file, as one step of undo. It is for the player to ask for. */
    public void purgeUnused() {
        editor.purge(unused().stream().<Setting<?>>map(entry -> entry.setting).toList());
    }

    /** Finds an entry by its exact name, or else in any letter case if only one matches. */
    public Optional<Entry<?>> find(String section, String key) {
        Setting<?> setting = sheet.find(new Name(section, key));
        return setting == null ? Optional.empty() : Optional.of(Entry.of(setting));
    }

    /** Adds a row with a button, or another listener to the one of that name. */
    public Action action(String section, String label, Runnable onRun) {
        Name name = new Name(section, label);
        Action action = adopt(new Action(new Button(sheet, name, Wording.of(name), label, "")));
        action.onRun(onRun);
        return action;
    }

    /** Binds entries that are kept in memory only, for values that the mod stores itself or not at all. */
    public Binder unsaved() {
        return new Binder() {
            @Override
            protected Config target() {
                return Config.this;
            }

            @Override
            boolean saves() {
                return false;
            }
        };
    }

    /** The pages given to {@link #show}, and before them one with every other row, by section, if there is any. */
    public List<Page> pages() {
        return layout.pages();
    }

    /** Adds a page, or replaces the one with its title in place. */
    public void show(Page page) {
        if (page.groups().stream().flatMap(group -> group.items().stream()).anyMatch(item -> item.row.sheet != sheet)) {
            borrows = true;
        }
        layout.show(page);
        sheet.reshaped();
    }

    /** Shows another config's row among this one's, in a section of this one's choice. */
    public void include(String section, Item item) {
        borrows = true;
        sheet.include(section, item.row);
    }

    /** Takes out a row that was bound here. It stops working and can be bound anew; its line stays in the file. */
    public void remove(Item item) {
        sheet.remove(item.row);
        entries.clear();
    }

    /** What is wrong with the file, by line. Each bad line stays in the file and costs only itself. */
    public List<Problem> problems() {
        return problems.of(sheet.faults.list());
    }

    /** Resets every entry that is neither locked nor hidden, as one step of undo. */
    public void reset() {
        editor.resetAll(name(), sheet.settings());
    }

    /** {@link #reset()} for one section and those nested in it, or for one category of an SPCM description. */
    public void reset(String section) {
        editor.resetAll(section.isEmpty() ? name() : section, sheet.under(section));
    }

    /** Reads the file again, off this thread. The future completes on the game's, once the values are in. */
    public CompletableFuture<Void> reload() {
        CompletableFuture<Void> done = new CompletableFuture<>();
        folder.reload(sheet, () -> done.complete(null));
        return done;
    }

    /** Called on the game's thread after the entries have taken the file's new values. */
    public Subscription onReload(Consumer<? super ReloadReason> listener) {
        return sheet.reloads.add(reason -> listener.accept(reasonOf(reason)), listener);
    }

    @Override
    public String toString() {
        return id();
    }

    /** @hidden */
    @Override
    protected Config target() {
        return this;
    }

    void reshaped(boolean afresh) {
        if (afresh) {
            keepsUnused = false;
            borrows = false;
            layout.clear();
            entries.clear();
            unused.clear();
        }
        layout.outdate();
        catalogue = null;
    }

    @SuppressWarnings("unchecked") // the classes are equal, and so are the types' names and defaults
    <I extends Item> I adopt(I fresh) {
        fresh.row.face = fresh;
        Item known = Item.of(sheet.adopt(fresh.row));
        if (known == fresh
                || (known.getClass() == fresh.getClass() && kind(known).equals(kind(fresh)))) return (I) known;
        throw new IllegalArgumentException(
                fresh.row.name + " is already bound as " + kind(known) + ", not " + kind(fresh));
    }

    private static String kind(Item item) {
        if (!(item instanceof Entry<?> entry)) return "a button";
        return (item.row.has(Trait.UNSAVED) ? "unsaved " : "") + entry.type().name() + " with default "
                + entry.setting.declaration().defaultText();
    }

    private static ReloadReason reasonOf(Sheet.Reload reason) {
        return switch (reason) {
            case CHANGED -> ReloadReason.FILE_CHANGED;
            case DELETED -> ReloadReason.FILE_DELETED;
            case REQUESTED -> ReloadReason.REQUESTED;
        };
    }
}
