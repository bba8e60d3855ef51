package dev.handset.config.model;

import dev.handset.config.model.Store.Placed;
import dev.handset.io.FileNames;
import dev.handset.io.Name;
import dev.handset.io.NameIndex;
import dev.handset.loop.Listeners;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one file: those that a mod has bound, or else those that the file describes. Any thread. Its lock guards
 * which rows there are, and no mod's setting is resolved under it.
 */
public final class Sheet {
    /** Why its file was read again. */
    public enum Reload {
        CHANGED,
        DELETED,
        REQUESTED
    }

    public final Hub hub;
    public final Store store;
    public final String fileName;
    public final Listeners<Reload> reloads = new Listeners<>();
    public final SheetFaults faults;

    /** The exported object that stands for it, once anyone has asked. */
    public volatile @Nullable Object face;

    private final AtomicInteger rewordings = new AtomicInteger();
    /** Grows after any of its settings has read its layers anew. */
    public final AtomicLong resolutions = new AtomicLong();

    private final String stem;
    private volatile String id;
    private volatile List<String> guids = List.of();
    private volatile String title = "";
    private volatile String version = "";
    private volatile boolean bound;
    private NameIndex<Row> rows = new NameIndex<>();
    private Order order = new Order();
    private String describedTitle = "";

    /** False until someone asks for the rows that a file describes. In a large pack, nobody asks for most. */
    private boolean hasRows;

    private volatile @Nullable List<Setting<?>> settings;
    private volatile Leftovers leftovers = Leftovers.UNKNOWN;

    /** The leftovers as of one revision of the file and one list of settings. */
    private record Leftovers(
            @Nullable Object revision, @Nullable Object bound, List<Setting<?>> all, NameIndex<Setting<?>> byName) {
        static final Leftovers UNKNOWN = new Leftovers(null, null, List.of(), new NameIndex<>());
    }

    /** {@code stem} is the file's name without its ending. */
    public Sheet(Hub hub, String stem, Function<Sheet, Store> store) {
        this.hub = hub;
        this.stem = stem;
        id = stem;
        this.store = store.apply(this);
        fileName = FileNames.of(this.store.file());
        faults = new SheetFaults(this);
    }

    public String id() {
        return id;
    }

    public String stem() {
        return stem;
    }

    /** What the mod or the file calls it, else its id. */
    public String name() {
        String given = title.isEmpty() ? store.title() : title;
        return given.isEmpty() ? id : given;
    }

    public String version() {
        return version;
    }

    /** Whether a mod has given it a name, which the file's header should then say. */
    public boolean isTitled() {
        return !title.isEmpty();
    }

    public void setTitle(String name, String modVersion) {
        title = name;
        version = modVersion;
        reshaped();
    }

    /** The names by which an overrides file may mean it. */
    public List<String> guids() {
        return guids;
    }

    public boolean isBound() {
        return bound;
    }

    /** In the order of binding, or of the file. The same list until one comes or goes. */
    public List<Setting<?>> settings() {
        List<Setting<?>> known = settings;
        if (known != null) return known;
        synchronized (this) {
            needRows();
            List<Setting<?>> all = new ArrayList<>();
            for (Row row : rows.values()) {
                if (row instanceof Setting<?> setting) all.add(setting);
            }
            settings = known = List.copyOf(all);
            return known;
        }
    }

    /** The settings that have been made so far. Any others will read the layers when they are. */
    public synchronized List<Setting<?>> settingsInUse() {
        return hasRows ? settings() : List.of();
    }

    /** Likewise, of the {@link #leftovers}. */
    public List<Setting<?>> leftoversInUse() {
        return leftovers.all();
    }

    /** The entries in a bound sheet's file that no mod binds, as the file describes them. The same list until they change. */
    public List<Setting<?>> leftovers() {
        Leftovers known = leftovers;
        Object revision = store.revision();
        List<Setting<?>> present = settings();
        if (known.revision() == revision && known.bound() == present) return known.all();
        List<Setting<?>> found = bound ? store.unbound(known.byName()::get) : List.of();
        Set<Setting<?>> kept = Set.copyOf(found);
        known.all().forEach(setting -> setting.detached = !kept.contains(setting));
        found.forEach(Setting::resolve);
        NameIndex<Setting<?>> byName = new NameIndex<>();
        found.forEach(setting -> byName.put(setting.name, setting));
        leftovers = new Leftovers(revision, present, found.equals(known.all()) ? known.all() : found, byName);
        return leftovers.all();
    }

    public synchronized @Nullable Row exact(Name name) {
        needRows();
        return rows.get(name);
    }

    /** By its exact name, or else in any letter case if only one matches. */
    public synchronized @Nullable Setting<?> find(Name name) {
        needRows();
        return rows.find(name) instanceof Setting<?> setting ? setting : null;
    }

    /** {@link #find}, or else the leftover of exactly that name. */
    public @Nullable Setting<?> findAny(Name name) {
        Setting<?> setting = find(name);
        if (setting != null) return setting;
        return leftovers().isEmpty() ? null : leftovers.byName().get(name);
    }

    public synchronized List<Placed> placed() {
        needRows();
        return order.list();
    }

    /** Those of one section and those nested in it, or of one category of an SPCM description. */
    public List<Setting<?>> under(String section) {
        List<String> wanted = Order.split(section);
        List<Setting<?>> found = new ArrayList<>();
        for (Placed placed : placed()) {
            List<String> path = placed.path();
            boolean nested = !wanted.isEmpty()
                    && path.size() >= wanted.size()
                    && path.subList(0, wanted.size()).equals(wanted);
            boolean named =
                    placed.row().sheet == this && placed.row().name.section().equals(section);
            if (placed.row() instanceof Setting<?> setting && (nested || named || path.equals(List.of(section)))) {
                found.add(setting);
            }
        }
        return found;
    }

    /**
     * Adds a row that a mod binds, and returns it; or returns the one that has its name already.
     *
     * @throws IllegalStateException if no mod owns the sheet
     */
    public Row adopt(Row fresh) {
        Row twin;
        synchronized (this) {
            if (!bound) {
                throw new IllegalStateException(
                        id + " is not open for binding: no mod owns it, or its mod was unloaded");
            }
            Row known = rows.get(fresh.name);
            if (known != null) return known;
            twin = rows.inAnyCase(fresh.name);
            if (twin instanceof Setting<?> other) other.anyCase = false;
            if (fresh instanceof Setting<?> setting) setting.anyCase = twin == null;
            rows.put(fresh.name, fresh);
            order.add(fresh.name.section(), fresh);
            settings = null;
        }
        if (fresh instanceof Setting<?> setting) settle(setting);
        if (twin instanceof Setting<?> other) settle(other);
        reshaped();
        return fresh;
    }

    /** Shows another sheet's row among this one's. */
    public void include(String section, Row row) {
        synchronized (this) {
            order.add(section, row);
        }
        reshaped();
    }

    /** Takes out a row that was bound here. */
    public void remove(Row row) {
        synchronized (this) {
            if (!bound || rows.get(row.name) != row) return;
            NameIndex<Row> before = rows;
            rows = new NameIndex<>();
            before.values().stream().filter(other -> other != row).forEach(other -> rows.put(other.name, other));
            row.detached = true;
            order.remove(row);
            settings = null;
        }
        reshaped();
    }

    /** Starts afresh, as a mod's or as the file's own. It runs no mod's code, as no mod's row is left. */
    public void become(String newId, boolean nowBound) {
        synchronized (this) {
            id = newId;
            bound = nowBound;
            hasRows = nowBound;
            title = "";
            version = "";
            reloads.clear();
            rows.values().forEach(row -> row.detached = true);
            leftovers.all().forEach(setting -> setting.detached = true);
            leftovers = Leftovers.UNKNOWN;
            rows = new NameIndex<>();
            order = new Order();
            settings = null;
        }
        hub.reshaped(this, true);
        refresh();
        faults.restart();
    }

    /** Takes what the store now has. */
    public void refresh() {
        guids = Stream.of(id, stem, bound ? "" : store.guid())
                .filter(guid -> !guid.isEmpty())
                .distinct()
                .toList();
        if (describe()) reshaped();
        settingsInUse().forEach(Setting::resolve);
        leftoversInUse().forEach(Setting::resolve);
        faults.forget();
        hub.touch();
    }

    /** On the game's thread, after the store has read the file again. */
    public void reloaded(Reload reason) {
        refresh();
        faults.tellOfNew();
        reloads.fire(hub.loop, "A reload listener of " + name(), reason);
    }

    /** For a change to its pages that the model does not see. */
    public void reshaped() {
        faults.forget();
        hub.reshaped(this, false);
    }

    /** Differs whenever the words or marks of one of its rows do. */
    public int rewordings() {
        return rewordings.get();
    }

    void reworded() {
        rewordings.incrementAndGet();
    }

    void declare(Setting<?> setting) {
        if (bound && !setting.has(Trait.UNSAVED) && exact(setting.name) == setting) store.declare(setting);
    }

    void complaintsChanged() {
        faults.forget();
        if (bound) faults.tellOfNew();
    }

    private void settle(Setting<?> setting) {
        if (!setting.has(Trait.UNSAVED)) setting.standing = store.standing(setting.name, setting.anyCase);
        setting.resolve();
        declare(setting);
    }

    /** A file's own types are all ours, so this runs no mod's code. */
    private synchronized void needRows() {
        if (hasRows) return;
        hasRows = true;
        describe();
        for (Row row : rows.values()) {
            if (row instanceof Setting<?> setting) setting.resolve();
        }
        faults.forget();
    }

    /** Takes the rows from the file, unless a mod has bound its own. Returns whether its pages may be others. */
    private synchronized boolean describe() {
        if (bound || !hasRows) return !bound;
        NameIndex<Row> before = rows;
        List<Placed> found = store.rows(before::get);
        String named = store.title();
        boolean same = found.equals(order.list()) && named.equals(describedTitle);
        describedTitle = named;
        if (same) return false;
        rows = new NameIndex<>();
        order = new Order();
        for (Placed placed : found) {
            Row twin = rows.inAnyCase(placed.row().name);
            if (twin instanceof Setting<?> other) other.anyCase = false;
            if (placed.row() instanceof Setting<?> setting) setting.anyCase = twin == null;
            rows.put(placed.row().name, placed.row());
            order.add(placed);
        }
        for (Row row : before.values()) row.detached = rows.get(row.name) != row;
        settings = null;
        return true;
    }
}
