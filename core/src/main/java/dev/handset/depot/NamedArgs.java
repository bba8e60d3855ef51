package dev.handset.depot;

import dev.handset.command.Arg;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.search.Shown;
import java.util.ArrayList;
import java.util.List;

/** Arguments that take a mod, a section or a key as the phone shows it, as well as the way its file has it. */
final class NamedArgs {
    private final Mods mods;

    NamedArgs(Mods mods) {
        this.mods = mods;
    }

    static List<Entry<?>> entries(Config config, String section) {
        return config.entries().stream()
                .filter(entry -> entry.section().equals(section))
                .toList();
    }

    Arg<Config> config() {
        return Arg.shown("mod", call -> mods.settings().configs(), Config::id, call -> this::namesOf);
    }

    Arg<String> section(Arg<Config> mod) {
        return Arg.shown(
                "section",
                call -> call.get(mod).entries().stream()
                        .map(Entry::section)
                        .distinct()
                        .toList(),
                name -> name,
                call -> {
                    Shown.Voice voice = voiceOf(call.get(mod));
                    return section -> namesOf(section, voice);
                });
    }

    Arg<Entry<?>> key(Arg<Config> mod, Arg<String> section) {
        return Arg.shown("key", call -> entries(call.get(mod), call.get(section)), Entry::key, call -> {
            Shown.Voice voice = voiceOf(call.get(mod));
            return entry -> voice.names(entry.label(), entry.shownLabel());
        });
    }

    /** A mod's name stands for the first of its files. */
    private List<String> namesOf(Config config) {
        Depot depot = mods.depotOf(config).orElse(mods.handset());
        Shown.Voice voice = mods.settings().shown().voiceOf(depot.guid());
        if (depot.configs().indexOf(config) == 0) return voice.names(depot.name(), config.name());
        return config.name().equals(depot.name()) ? List.of() : voice.names(config.name());
    }

    /** A nested one is shown step by step. */
    private static List<String> namesOf(String section, Shown.Voice voice) {
        if (Shown.tidy(section).isEmpty()) return voice.general().lines().toList();
        List<String> names = new ArrayList<>(voice.names(section));
        if (section.contains("/")) {
            List<String> steps =
                    List.of(section.split("/", -1)).stream().map(voice::name).toList();
            names.add(String.join("/", steps));
            names.add(String.join(" › ", steps));
        }
        return names;
    }

    private Shown.Voice voiceOf(Config config) {
        return mods.settings()
                .shown()
                .voiceOf(mods.depotOf(config).map(Depot::guid).orElse(config.id()));
    }
}
