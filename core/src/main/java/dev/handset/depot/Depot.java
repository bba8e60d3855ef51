package dev.handset.depot;

import dev.handset.command.Command;
import dev.handset.config.Config;
import dev.handset.config.Page;
import dev.handset.config.Problem;
import dev.handset.event.Events;
import dev.handset.host.Contribution;
import dev.handset.host.Notice;
import dev.handset.host.Subscription;
import dev.handset.log.Log;
import dev.handset.loop.Owner;
import dev.handset.loop.Retirable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One mod: its details, and all that it brings. What is registered through it goes with {@link #unload}. The lists that
 * it returns stay the same object until they change, and getting them allocates nothing.
 */
public final class Depot {
    private static final Pattern PREFIX = Pattern.compile("[^\\h\\v\\p{Cc}\"']{1,8}");

    private final Mods mods;
    private final Roster roster;
    private final Owner owner;
    private final boolean registered;
    private final Events events;
    private final Set<String> opened = ConcurrentHashMap.newKeySet();
    private final List<Contribution> contributions = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, List<?>> contributionsByType = new ConcurrentHashMap<>();
    private final Joined<Page> pages = new Joined<>(Config::pages);
    private final Joined<Problem> problems = new Joined<>(Config::problems);
    private volatile List<Config> configs = List.of();
    private volatile String author = "";
    private volatile String description = "";
    private volatile String version = "";
    private volatile String icon = "package";
    private volatile System.@Nullable Logger logger;

    Depot(Mods mods, Roster roster, Owner owner, boolean registered) {
        this.mods = mods;
        this.roster = roster;
        this.owner = owner;
        this.registered = registered;
        this.events = new Events(mods.events(), owner);
    }

    /** All mods of the game, this one among them. */
    public Mods mods() {
        return mods;
    }

    public String guid() {
        return owner.guid();
    }

    public String name() {
        List<Config> shown = configs;
        return registered || shown.isEmpty() ? owner.name() : shown.get(0).name();
    }

    /** False for a depot that stands in for a config file whose mod has none. */
    public boolean registered() {
        return registered;
    }

    public String shortName() {
        return owner.shortName();
    }

    /** Qualifies commands whose names clash, as in {@code /short:name}. By default it is the name. */
    public Depot shortName(String shortName) {
        if (shortName.isBlank()) throw new IllegalArgumentException("The short name of " + guid() + " is blank");
        owner.shortName(shortName);
        mods.commands().renamed(owner);
        return changed();
    }

    public String prefix() {
        return owner.prefix();
    }

    /** What this mod's commands start with. By default it is {@code /}. */
    public Depot prefix(String prefix) {
        if (!PREFIX.matcher(prefix).matches()) {
            throw new IllegalArgumentException(
                    "A prefix is 1 to 8 characters without spaces or quotes, which \"" + prefix + "\" is not");
        }
        owner.prefix(prefix);
        mods.commands().renamed(owner);
        return changed();
    }

    /** Empty if unknown, as are the description and the version. */
    public String author() {
        return author;
    }

    public Depot author(String author) {
        this.author = Objects.requireNonNull(author, "author");
        return changed();
    }

    public String description() {
        return description;
    }

    public Depot describe(String description) {
        this.description = Objects.requireNonNull(description, "description");
        return changed();
    }

    public String version() {
        return version;
    }

    /** Such as {@code 1.2.0}. Servers compare it, and a new config file names it. */
    public Depot version(String version) {
        this.version = Objects.requireNonNull(version, "version");
        if (opened.contains(guid())) config().title(name(), version);
        return changed();
    }

    public String icon() {
        return icon;
    }

    /** A Feather icon's name, such as {@code sun}. For a picture, {@link #add} the overlay's {@code DepotIcon}. */
    public Depot icon(String icon) {
        this.icon = Objects.requireNonNull(icon, "icon");
        return changed();
    }

    /** The mod's settings, in {@code <guid>.cfg}. For a depot that is not registered, the file that it stands for. */
    public Config config() {
        return registered ? config(guid()) : configs.get(0);
    }

    /**
     * Another file of this mod's, {@code <id>.cfg}. An id such as {@code farm/crops} is in a sub-folder. If the folder is not
     * known to have the file, the first call looks for it on this thread, so make that call while the mod loads.
     *
     * @throws IllegalArgumentException if it is another depot's, or under {@code overrides}, {@code profiles},
     *     {@code skins} or {@code themes}
     */
    public Config config(String id) {
        owner.checkLoaded();
        if (!opened.contains(id)) roster.checkUnclaimed(id, this);
        Config config = mods.settings().open(id);
        if (opened.add(id)) {
            if (id.equals(guid())) config.title(name(), version);
            roster.invalidate();
        }
        return config;
    }

    /** The configs that this mod has opened, and any other whose id is its GUID or starts with that and a slash. */
    public List<Config> configs() {
        roster.refresh();
        return configs;
    }

    /** The pages of all its configs. */
    public List<Page> pages() {
        return pages.of(configs());
    }

    /** What is wrong in the files of all its configs. */
    public List<Problem> problems() {
        return problems.of(configs());
    }

    /**
     * Adds a chat command.
     *
     * @throws IllegalArgumentException if the name is not one word, or this mod has a command of that name
     */
    public Command command(String name) {
        return mods.commands().declare(owner, name);
    }

    public Events events() {
        return events;
    }

    /** The mod's own log, named {@code dev.handset.mod.<guid>}, so that a host can set a level for one mod or all. Any thread. */
    public System.Logger logger() {
        System.Logger known = logger;
        if (known == null) logger = known = new Log("dev.handset.mod." + guid());
        return known;
    }

    /** Shows a toast under the mod's name. Any thread. */
    public void notify(String text) {
        notify(Notice.info(text));
    }

    /** Shows a notice, under the mod's name unless it has a title. Any thread. */
    public void notify(Notice notice) {
        mods.notify((notice.title().isEmpty() ? notice.withTitle(name()) : notice).spokenBy(guid()));
    }

    /** Runs {@code action} in every frame. If it throws, that is reported once under {@code name}, and it goes on. */
    public Subscription onUpdate(String name, Runnable action) {
        String who = name() + "'s \"" + name + "\"";
        return task(name).then(() -> mods.loop().guard(who, action)).repeat().start()::cancel;
    }

    /** Begins the declaration of a task, which does nothing before {@link Task#start}. */
    public Task task(String name) {
        return new Task(mods.schedule(), owner, name);
    }

    /** Brings an app, a theme, a skin pack or the like, until the handle is closed. */
    public Subscription add(Contribution contribution) {
        owner.checkLoaded();
        contributions.add(Objects.requireNonNull(contribution, "contribution"));
        contributionsChanged();
        return own(() -> {
            contributions.remove(contribution);
            contributionsChanged();
        });
    }

    /** In the order in which they were added. */
    @SuppressWarnings("unchecked") // Each list is filed under the type that it was filtered by.
    public <T> List<T> contributions(Class<T> type) {
        List<?> known = contributionsByType.get(type);
        if (known == null) {
            known = contributions.stream().filter(type::isInstance).toList();
            contributionsByType.put(type, known);
        }
        return (List<T>) known;
    }

    /** Has a registration made elsewhere, such as a listener on another mod's entry, closed when this mod is unloaded. */
    public Subscription own(Subscription registration) {
        return owner.own(registration);
    }

    /** The time that its apps, update cycles, tasks, commands and subscribers took while {@link Mods#measure} was open. */
    public long nanosSpent() {
        return owner.nanos();
    }

    /** What the same code allocated. */
    public long bytesAllocated() {
        return owner.bytes();
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public Owner owner() {
        return owner;
    }

    /**
     * Removes all that the mod has registered, and frees its GUID. Its files stay, and so do their values.
     *
     * @throws IllegalStateException for Handset's own depot, or one that is not registered
     */
    public void unload() {
        if (!registered || this == mods.handset()) throw new IllegalStateException(guid() + " cannot be unloaded");
        if (owner.unloaded()) return;
        List<Config> own = configs();
        closeRegistrations();
        own.forEach(mods.settings()::release);
        roster.remove(this);
        configs = List.of();
        // Whoever still holds this depot must not hold its entries, and through them the mod's classes.
        pages.of(configs);
    }

    @Override
    public String toString() {
        return guid();
    }

    void closeRegistrations() {
        owner.unload(mods.loop());
    }

    void forgetRetiredTypes() {
        contributionsByType.keySet().removeIf(Retirable::isRetired);
    }

    boolean hasOpened(String id) {
        return opened.contains(id);
    }

    void show(List<Config> now) {
        if (!now.equals(configs)) configs = List.copyOf(now);
    }

    private void contributionsChanged() {
        contributionsByType.clear();
        changed();
    }

    private Depot changed() {
        roster.touch();
        return this;
    }
}
