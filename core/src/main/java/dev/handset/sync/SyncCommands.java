package dev.handset.sync;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Command;
import dev.handset.command.Commands;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.Layer;
import dev.handset.depot.Mods;
import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.List;

/** {@code /sync}. */
final class SyncCommands {
    private final Mods mods;
    private final Sync sync;

    SyncCommands(Mods mods, Sync sync) {
        this.mods = mods;
        this.sync = sync;
    }

    void declare() {
        Arg<Config> mod = mods.configArg();
        Arg<Config> anyMod = mod.optional();
        Arg<String> token = Arg.text("token");
        Arg<Boolean> on = Arg.bool("on");
        Command root = mods.handset().command("sync").describe("help.sync");
        root.sub("list")
                .describe("help.sync.list")
                .arg(anyMod)
                .runs(call -> call.say(
                        Phrase.lines(call.find(anyMod).map(this::values).orElseGet(this::overview))));
        root.sub("reload")
                .describe("help.sync.reload")
                .requires(Commands.CONFIGURE)
                .arg(mod)
                .runs(call -> reload(call, call.get(mod)));
        root.sub("login")
                .describe("help.sync.login")
                .requires(Commands.CONFIGURE)
                .secret()
                .arg(token)
                .runs(call -> sync.client()
                        .ifPresentOrElse(
                                client -> client.login(call.get(token), call::tell),
                                () -> call.refuse(Phrase.of("reply.sync.notJoined"))));
        root.sub("lock")
                .describe("help.sync.lock")
                .requires(Commands.CONFIGURE)
                .arg(on)
                .runs(call -> lock(call, call.get(on)));
    }

    private void reload(Call call, Config config) {
        SyncClient client = sync.client().orElse(null);
        if (client != null) {
            client.ask(new Message.Reload(config.id()), call::tell);
        } else {
            call.after(config.reload(), () -> call.say(Phrase.of("reply.config.reloaded", config.id())));
        }
    }

    private void lock(Call call, boolean locked) {
        SyncServer server = sync.server().orElse(null);
        if (server == null) {
            call.refuse(Phrase.of("reply.sync.noServer"));
        } else {
            server.setLocked(locked);
            call.say(Phrase.of(locked ? "reply.sync.locked" : "reply.sync.unlocked"));
        }
    }

    private List<Phrase> overview() {
        List<Phrase> lines = new ArrayList<>();
        sync.server().ifPresent(server -> {
            int count = server.guests().size();
            lines.add(withLock(Phrase.count("reply.sync.serving", count), server.locked()));
            for (Guest guest : server.guests()) {
                lines.add((guest.admin() ? Phrase.of("reply.sync.admin", guest) : Phrase.verbatim(guest.toString()))
                        .indented());
            }
        });
        sync.client().filter(SyncClient::synced).ifPresent(client -> {
            lines.add(withLock(Phrase.of("notice.sync.joined", client.server()), client.locked()));
            client.problems()
                    .forEach(problem ->
                            lines.add(Phrase.of("reply.sync.skipped", problem).indented()));
        });
        if (lines.isEmpty()) {
            Phrase apart = Phrase.of("reply.sync.notConnected");
            lines.add(sync.client()
                    .filter(client -> !client.cause().isEmpty())
                    .map(client -> Phrase.join(". ", apart, client.causeForPlayer()))
                    .orElse(apart));
        }
        for (Config config : mods.settings().configs()) {
            long shared = config.entries().stream().filter(Entry::shared).count();
            if (shared > 0 || !sync.filesOf(config.id()).isEmpty()) {
                lines.add(Phrase.of(
                        "reply.sync.counts",
                        config.id(),
                        shared,
                        config.entries().size() - shared));
            }
        }
        return lines;
    }

    private List<Phrase> values(Config config) {
        List<Phrase> lines = new ArrayList<>();
        for (Entry<?> entry : config.entries()) {
            String mark = !entry.shared() ? " (local)" : entry.layer() == Layer.SERVER ? " [server]" : "";
            lines.add(Phrase.verbatim(
                    Peer.plain("[" + entry.section() + "] " + entry.key() + " = " + entry.text()) + mark));
        }
        for (WatchedFile file : sync.filesOf(config.id())) {
            lines.add(Phrase.of("reply.sync.file", file.name().name() + (file.isFromServer() ? " [server]" : "")));
        }
        return lines.isEmpty() ? List.of(Phrase.of("reply.config.empty", config.id())) : lines;
    }

    private static Phrase withLock(Phrase line, boolean locked) {
        return Phrase.of(locked ? "reply.sync.isLocked" : "reply.sync.isUnlocked", line);
    }
}
