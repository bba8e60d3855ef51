package dev.handset.depot;

import dev.handset.command.Arg;
import dev.handset.command.Commands;
import dev.handset.config.Config;
import dev.handset.config.Settings;
import dev.handset.event.EventBus;
import dev.handset.event.Payload;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.host.Subscription;
import dev.handset.io.Disk;
import dev.handset.io.Jackson;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import dev.handset.loop.Owner;
import dev.handset.loop.Retirable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * All mods of one game, around one config folder. The game's thread is the one that calls {@link #pump}: mods' code
 * runs there, and so should calls to this class, except where they say otherwise.
 */
public final class Mods implements AutoCloseable {
    private final Path folder;
    private final GameLoop loop = new GameLoop();
    private final Schedule schedule = new Schedule(loop);
    private final EventBus events = new EventBus(loop);
    private final Map<Class<?>, Object> services = new LinkedHashMap<>();
    private final Disk disk;
    private final Settings settings;
    private final Commands commands;
    private final Roster roster;
    private final Depot handset;
    private boolean pumping;
    private boolean closed;

    private Mods(Path folder, boolean saving) {
        this.folder = folder;
        disk = new Disk(loop, saving);
        Owner self = new Owner("handset", "Handset");
        try {
            settings = new Settings(folder, loop, disk);
        } catch (RuntimeException failure) {
            disk.close();
            throw failure;
        }
        commands = new Commands(folder.resolve("handset-history.txt"), self, loop, disk);
        roster = new Roster(this, settings);
        settings.onAction(action -> events.publish(action.config().id(), action.event(), Payload.EMPTY));
        handset = roster.register(self).describe("The phone's own settings").icon("smartphone");
    }

    /**
     * Reads the config folder, which need not exist yet.
     *
     * @throws BadFileException if the path is a file, or leads through one
     * @throws IllegalStateException if the game's Jackson is missing or older than 2.10
     */
    public static Mods in(Path folder) {
        Jackson.require();
        for (Path above = folder; above != null && !Files.isDirectory(above); above = above.getParent()) {
            if (Files.exists(above)) throw new BadFileException(above, Phrase.english("file.notFolder"));
        }
        return create(folder, true);
    }

    /**
     * Mods that start empty and keep nothing, with no disk thread. Their folder is one that the JDK's own read-only file
     * system lacks, so not even a read reaches the player's files.
     *
     * @hidden
     */
    public static Mods scratch() {
        return create(Path.of(URI.create("jrt:/handset")), false);
    }

    private static Mods create(Path folder, boolean saving) {
        Mods mods = new Mods(folder, saving);
        LanguageSetting.install(mods);
        mods.settings.keepStateIn(mods.handset.config());
        ConfigCommands.install(mods);
        ProfileCommands.install(mods);
        EventCommands.install(mods);
        return mods;
    }

    public Path folder() {
        return folder;
    }

    /**
     * Registers a mod.
     *
     * @param guid letters, digits, dots, hyphens and underscores; it names the file {@code <guid>.cfg}
     * @throws IllegalArgumentException if the GUID is taken or cannot name a file, or the name is blank
     */
    public Depot depot(String guid, String name) {
        checkOpen();
        return roster.register(new Owner(guid, name));
    }

    /**
     * The registered depots, and one for each config file that no mod binds, by name. It is the same list object until
     * that changes.
     */
    public List<Depot> depots() {
        return roster.all();
    }

    /** Finds a depot among {@link #depots} by its GUID, in any letter case. */
    public Optional<Depot> find(String guid) {
        return roster.find(guid);
    }

    /**
     * An argument for a config, by its id or by its mod's name on the phone.
     *
     * @hidden
     */
    public Arg<Config> configArg() {
        return new NamedArgs(this).config();
    }

    /** The depot that shows this config, if it is still loaded. */
    public Optional<Depot> depotOf(Config config) {
        return roster.depotOf(config);
    }

    /** Handset's own depot, whose file is {@code handset.cfg}. */
    public Depot handset() {
        return handset;
    }

    public Settings settings() {
        return settings;
    }

    public Commands commands() {
        return commands;
    }

    public EventBus events() {
        return events;
    }

    /** Grows whenever a depot comes or goes, or its details or contributions change. */
    public long revision() {
        return roster.revision();
    }

    /** The one instance of {@code type} for these mods, made at first use. If it is closeable, it is closed with them. */
    public <T> T service(Class<T> type, Function<Mods, T> create) {
        Object known = services.get(type);
        if (known != null) return type.cast(known);
        checkOpen();
        T made = create.apply(this);
        services.put(type, made);
        Retirable.tie(type, () -> {
            if (!closed) closeService(services.remove(type));
        });
        return made;
    }

    /** Runs listeners, posted work, update cycles and tasks. Call it once a frame. Idle, it allocates nothing. */
    public void pump() {
        pump(System.nanoTime());
    }

    /** As {@link #pump()}, with tasks timed by a clock of the caller's, such as the game's or a test's. */
    public void pump(long nowNanos) {
        if (closed || pumping) return;
        pumping = true;
        try {
            loop.pump();
            roster.refresh();
            schedule.advance(nowNanos);
        } finally {
            pumping = false;
        }
    }

    /** Runs {@code work} on the game's thread at the next pump. Any thread. */
    public void post(Runnable work) {
        loop.post(work);
    }

    /** Tells the player something, at the next pump. Any thread. */
    public void notify(Notice notice) {
        loop.notify(notice);
    }

    /** Receives what the player should be told. Notices wait for the first listener. */
    public Subscription onNotice(Consumer<? super Notice> listener) {
        return loop.onNotice(listener);
    }

    /**
     * Adds up {@link Depot#nanosSpent} and {@link Depot#bytesAllocated} until the handle is closed.
     *
     * @param allocatedBytes what the calling thread has allocated so far, as {@code ThreadMXBean} reports it
     */
    public Subscription measure(LongSupplier allocatedBytes) {
        loop.meter().measure(allocatedBytes);
        return () -> loop.meter().measure(null);
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public GameLoop loop() {
        return loop;
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public Disk disk() {
        return disk;
    }

    /**
     * Closes the services, the latest first, and what the depots own; then saves what is unsaved, and ends Handset's
     * threads. If a save fails, {@link #onNotice} hears of it before this returns. Later edits are not saved.
     */
    @Override
    public void close() {
        if (closed) return;
        closed = true;
        List<Object> all = new ArrayList<>(services.values());
        for (int i = all.size() - 1; i >= 0; i--) closeService(all.get(i));
        depots().forEach(Depot::closeRegistrations);
        disk.close();
        loop.deliverNotices();
    }

    private void closeService(@Nullable Object service) {
        if (!(service instanceof AutoCloseable closeable)) return;
        try {
            closeable.close();
        } catch (Exception failure) {
            loop.report("Closing " + service.getClass().getSimpleName(), failure);
        }
    }

    Schedule schedule() {
        return schedule;
    }

    private void checkOpen() {
        if (closed) throw new IllegalStateException("The mods in " + folder + " have been closed");
    }
}
