package dev.handset.depot;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Command;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a command of each entry's alias, under the depot that shows the entry. Guarded by the roster's lock. */
final class Aliases {
    private final Roster roster;
    private final List<Alias> all = new ArrayList<>();

    private boolean anyOnStandIns;

    private record Alias(Entry<?> entry, String name, Depot depot, Command command) {
        boolean isAlive() {
            return entry.config().find(entry.section(), entry.key()).orElse(null) == entry;
        }
    }

    Aliases(Roster roster) {
        this.roster = roster;
    }

    void add(Entry<?> entry, String name) {
        synchronized (roster) {
            Depot depot = roster.depotOf(entry.config()).orElse(null);
            if (depot == null) return;
            try {
                declare(entry, name, depot);
            } catch (IllegalArgumentException taken) {
                // The name may be that of an entry which was removed since the last pump.
                List<Alias> gone =
                        all.stream().filter(alias -> !alias.isAlive()).toList();
                gone.forEach(alias -> alias.command.close());
                all.removeAll(Set.copyOf(gone));
                declare(entry, name, depot);
            }
        }
    }

    /** Those may have to move as soon as a mod registers. */
    boolean hasAnyOnStandIns() {
        return anyOnStandIns;
    }

    /** Drops the commands of entries that have gone, and moves those whose config has found its depot. */
    void follow(Map<Config, Depot> owners) {
        List<Alias> before = List.copyOf(all);
        all.clear();
        anyOnStandIns = false;
        for (Alias alias : before) {
            Depot depot = owners.get(alias.entry.config());
            boolean alive = alias.isAlive();
            if (alive && depot == alias.depot) {
                keep(alias);
                continue;
            }
            alias.command.close();
            if (alive && depot != null) move(alias, depot);
        }
    }

    private void move(Alias alias, Depot depot) {
        try {
            declare(alias.entry, alias.name, depot);
        } catch (IllegalArgumentException taken) {
            depot.notify(Notice.saying(
                    Notice.Level.INFO,
                    Phrase.of("notice.aliasGone", alias.entry.key(), String.valueOf(taken.getMessage()))));
        }
    }

    private <T> void declare(Entry<T> entry, String name, Depot depot) {
        // The type and the description are asked for late, since a chain may go on after the alias.
        Arg<T> value =
                Arg.dynamic(entry.key(), call -> entry.type()).toEndOfLine().optional();
        Command command = depot.command(name)
                .describe(() -> depot.mods()
                        .loop()
                        .language()
                        .spokenBy(depot.guid())
                        .get(entry.description())
                        .lines()
                        .findFirst()
                        .orElse(entry.label()))
                .arg(value)
                .runs(call -> call.find(value)
                        .ifPresentOrElse(given -> Replies.edit(call, entry, given), () -> bare(call, entry)));
        keep(new Alias(entry, name, depot, command));
    }

    private void keep(Alias alias) {
        all.add(alias);
        anyOnStandIns |= !alias.depot.registered();
    }

    private static <T> void bare(Call call, Entry<T> entry) {
        if (entry.value() instanceof Boolean on) {
            Replies.edit(call, entry, entry.type().parse(String.valueOf(!on)));
        } else {
            call.say(Replies.show(entry));
        }
    }
}
