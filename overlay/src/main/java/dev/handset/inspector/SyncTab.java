package dev.handset.inspector;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.Layer;
import dev.handset.depot.Mods;
import dev.handset.inspector.Table.Column;
import dev.handset.sync.Guest;
import dev.handset.sync.Sync;
import dev.handset.sync.SyncClient;
import dev.handset.sync.SyncServer;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The connection, and how much of each config is shared over it. */
final class SyncTab implements Tab {
    private final Mods mods;
    private final Table table = new Table("sync", Column.text("What", 2), Column.text("State", 5));

    SyncTab(Mods mods) {
        this.mods = mods;
    }

    @Override
    public String title() {
        return "Sync";
    }

    @Override
    public void prepare() {
        table.prepare(rows(mods));
    }

    @Override
    public void draw() {
        table.draw(0);
    }

    static List<Row> rows(Mods mods) {
        List<Row> rows = new ArrayList<>();
        Optional<Sync> sync = existing(mods);
        sync.flatMap(Sync::server).ifPresent(server -> describe(server, rows));
        sync.flatMap(Sync::client).ifPresent(client -> describe(client, rows));
        if (rows.isEmpty()) rows.add(new Row().add("Role").dim("neither server nor client"));
        for (Config config : mods.settings().configs()) {
            List<Entry<?>> entries = config.entries();
            long shared = entries.stream().filter(Entry::shared).count();
            long enforced = entries.stream()
                    .filter(entry -> entry.layer() == Layer.SERVER)
                    .count();
            if (shared + enforced == 0) continue;
            rows.add(new Row()
                    .add(config.id())
                    .dim(shared + " of " + entries.size() + " shared, " + enforced + " set by a server"));
        }
        return rows;
    }

    private static void describe(SyncServer server, List<Row> rows) {
        rows.add(new Row().add("Role").add("server, " + lock(server.locked()), Look.GOOD));
        rows.add(new Row().add("Clients").add(Row.count(server.guests().size())));
        for (Guest guest : server.guests()) {
            String rights = guest.admin() ? "admin, " : "";
            rows.add(new Row().indent(1).add(guest.name()).dim(rights + Row.count(guest.bytesSent()) + " bytes sent"));
        }
    }

    private static void describe(SyncClient client, List<Row> rows) {
        String state =
                client.synced() ? "synced, " + lock(client.locked()) : client.refused() ? "refused" : "not synced";
        rows.add(new Row().add("Role").add("client, " + state, client.synced() ? Look.GOOD : Look.WARNING));
        if (!client.server().isEmpty()) rows.add(new Row().add("Server").add(client.server()));
        if (!client.cause().isEmpty()) rows.add(new Row().add("Cause").add(client.cause(), Look.WARNING));
        if (client.waiting()) rows.add(new Row().add("Requests").add("waiting for an answer"));
        client.problems().forEach(problem -> rows.add(new Row().add("Skipped").add(problem, Look.WARNING)));
    }

    private static String lock(boolean locked) {
        return locked ? "locked" : "unlocked";
    }

    /** {@link Sync#of} would add {@code /sync} to a game that has none. */
    private static Optional<Sync> existing(Mods mods) {
        try {
            return Optional.of(mods.service(Sync.class, unused -> {
                throw new NoSuchElementException();
            }));
        } catch (NoSuchElementException none) {
            return Optional.empty();
        }
    }
}
