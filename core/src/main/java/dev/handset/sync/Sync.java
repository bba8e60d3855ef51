package dev.handset.sync;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.sync.Message.FileName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Server sync for one {@link Mods}, which is a server, a client or neither at any one time. Mods say what they share
 * through {@link #sharing}; the host calls {@link #serve} or {@link #join}. Game's thread.
 */
public final class Sync implements AutoCloseable {
    private final Mods mods;
    private final Map<FileName, WatchedFile> files = new LinkedHashMap<>();
    private @Nullable SyncServer server;
    private @Nullable SyncClient client;

    private Sync(Mods mods) {
        this.mods = mods;
    }

    /** The first call adds the {@code /sync} command. */
    public static Sync of(Mods mods) {
        return mods.service(Sync.class, unused -> {
            Sync sync = new Sync(mods);
            new SyncCommands(mods, sync).declare();
            return sync;
        });
    }

    /** What this mod shares beyond entries marked with {@code share()}, and its callbacks. */
    public Sharing sharing(Depot depot) {
        return Sharing.of(depot).orElseGet(() -> new Sharing(mods, this, depot));
    }

    public SyncServer serve() {
        return serve(Limits.DEFAULT);
    }

    /**
     * Becomes a server, locked and with no admins. Clients reach it through {@link SyncServer#accept}.
     *
     * @throws IllegalStateException if a server or client is open
     */
    public SyncServer serve(Limits limits) {
        checkIdle();
        server = new SyncServer(mods, limits, files.values());
        return server;
    }

    public SyncClient join(String name) {
        return join(name, "", Limits.DEFAULT);
    }

    /**
     * Becomes a client, which waits for {@link SyncClient#connect}.
     *
     * @param credential whatever the server's admin check wants to see; may be empty
     * @throws IllegalStateException if a server or client is open
     */
    public SyncClient join(String name, String credential, Limits limits) {
        checkIdle();
        client = new SyncClient(mods, name, credential, limits, files);
        return client;
    }

    /** The server, while one is open. */
    public Optional<SyncServer> server() {
        return Optional.ofNullable(server).filter(SyncServer::isOpen);
    }

    /** The client, while one is open, connected or not. */
    public Optional<SyncClient> client() {
        return Optional.ofNullable(client).filter(SyncClient::isOpen);
    }

    /** Closes the server or client. {@link Mods#close} does this too. */
    @Override
    public void close() {
        server().ifPresent(SyncServer::close);
        client().ifPresent(SyncClient::close);
    }

    void add(WatchedFile file) {
        if (files.putIfAbsent(file.name(), file) != null) {
            throw new IllegalArgumentException(file.name().guid() + " already syncs a file named "
                    + file.name().name());
        }
        client().ifPresent(open -> open.fileAdded(file));
    }

    void changed(WatchedFile file) {
        server().ifPresent(open -> open.publish(file));
    }

    void remove(WatchedFile file) {
        files.remove(file.name());
        server().ifPresent(open -> open.withdraw(file));
    }

    List<WatchedFile> filesOf(String guid) {
        return files.values().stream()
                .filter(file -> file.name().guid().equals(guid))
                .toList();
    }

    private void checkIdle() {
        if (server().isPresent() || client().isPresent()) {
            throw new IllegalStateException(
                    "Close the open sync " + (server().isPresent() ? "server" : "client") + " first");
        }
    }
}
