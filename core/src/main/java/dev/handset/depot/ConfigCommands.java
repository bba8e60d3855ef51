package dev.handset.depot;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Command;
import dev.handset.command.Commands;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.Layer;
import dev.handset.config.Problem;
import dev.handset.config.Settings;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.language.RichText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** {@code /config}: every setting by mod, section and key, whether it has an alias or not. */
final class ConfigCommands {
    private final Settings settings;
    private final NamedArgs named;
    private final Arg<Config> mod;

    private ConfigCommands(Mods mods) {
        settings = mods.settings();
        named = new NamedArgs(mods);
        mod = named.config().describe("help.config.guid");
    }

    static void install(Mods mods) {
        ConfigCommands commands = new ConfigCommands(mods);
        Command root = mods.handset().command("config").describe("help.config");
        commands.declareList(root.sub("list").describe("help.config.list"));
        commands.declareGetAndSet(root);
        commands.declareReset(root.sub("reset").describe("help.config.reset"));
        commands.declareUnused(root);
        commands.declareReload(root.sub("reload").describe("help.config.reload"));
    }

    private void declareList(Command list) {
        Arg<Config> anyMod = mod.optional();
        Arg<String> section = named.section(anyMod).optional();
        list.arg(anyMod).arg(section).runs(call -> {
            Config config = call.find(anyMod).orElse(null);
            if (config == null) {
                call.say(overview());
                return;
            }
            call.say(values(
                    config,
                    call.find(section)
                            .map(name -> NamedArgs.entries(config, name))
                            .orElseGet(config::entries)));
            warn(call, config.problems());
        });
    }

    private Phrase overview() {
        List<Phrase> lines = new ArrayList<>();
        for (Config config : settings.configs()) {
            Phrase line = Phrase.join(
                    ", ",
                    Replies.plain(config.id() + " - " + RichText.plain(config.name())),
                    Phrase.count("settings.count", config.entries().size()));
            int problems = config.problems().size();
            lines.add(problems == 0 ? line : Phrase.join(", ", line, Phrase.count("reply.config.problems", problems)));
        }
        settings.problems().forEach(problem -> lines.add(Replies.problem(problem)));
        return lines.isEmpty() ? Phrase.of("reply.config.none") : Phrase.lines(lines);
    }

    private static Phrase values(Config config, List<Entry<?>> entries) {
        Map<String, List<Entry<?>>> sections = entries.stream()
                .collect(Collectors.groupingBy(Entry::section, LinkedHashMap::new, Collectors.toList()));
        List<Object> lines = new ArrayList<>();
        sections.forEach((section, own) -> {
            lines.add(Replies.plain("[" + section + "]"));
            own.forEach(entry -> lines.add(Replies.show(entry)));
        });
        return lines.isEmpty() ? Phrase.of("reply.config.empty", Replies.plain(config.id())) : Phrase.lines(lines);
    }

    private static void warn(Call call, List<Problem> problems) {
        if (problems.isEmpty()) return;
        Phrase lines = Phrase.lines(problems.stream().map(Replies::problem).toList());
        call.tell(Notice.saying(Notice.Level.WARNING, lines));
    }

    private void declareGetAndSet(Command root) {
        Arg<String> section = named.section(mod);
        Arg<Entry<?>> key = named.key(mod, section);
        Arg<Object> value =
                Arg.dynamic("value", call -> erased(call.get(key)).type()).toEndOfLine();
        root.sub("get")
                .describe("help.config.get")
                .arg(mod)
                .arg(section)
                .arg(key)
                .runs(call -> call.say(Replies.show(call.get(key))));
        root.sub("set")
                .describe("help.config.set")
                .requires(Commands.CONFIGURE)
                .arg(mod)
                .arg(section)
                .arg(key)
                .arg(value)
                .runs(call -> Replies.edit(call, erased(call.get(key)), call.get(value)));
    }

    @SuppressWarnings("unchecked") // The entry is only given what its own type has parsed.
    private static Entry<Object> erased(Entry<?> entry) {
        return (Entry<Object>) entry;
    }

    private void declareReset(Command reset) {
        Arg<String> section = named.section(mod).optional();
        Arg<Entry<?>> key = named.key(mod, section).optional();
        reset.requires(Commands.CONFIGURE).arg(mod).arg(section).arg(key).runs(call -> {
            Config config = call.get(mod);
            Entry<?> entry = call.find(key).orElse(null);
            if (entry != null) {
                entry.reset();
                call.say(entry.layer() == Layer.SERVER ? Replies.sent(entry, defaultText(entry)) : Replies.show(entry));
                return;
            }
            call.find(section).ifPresentOrElse(config::reset, config::reset);
            List<Entry<?>> meant = call.find(section)
                    .map(name -> NamedArgs.entries(config, name))
                    .orElseGet(config::entries);
            long locked = meant.stream().filter(Entry::locked).count();
            String what = config.id()
                    + call.find(section).map(name -> " [" + name + "]").orElse("");
            if (locked > 0 && locked == meant.size()) {
                call.refuse(Phrase.of("reply.config.allLocked", Replies.plain(what)));
            } else if (locked > 0) {
                call.say(Phrase.of("reply.config.resetExcept", Replies.plain(what), locked));
            } else {
                call.say(Phrase.of("reply.config.reset", Replies.plain(what)));
            }
        });
    }

    private static <T> String defaultText(Entry<T> entry) {
        return entry.type().format(entry.defaultValue());
    }

    private void declareUnused(Command root) {
        root.sub("unused").describe("help.config.unused").arg(mod).runs(call -> {
            Config config = call.get(mod);
            List<Entry<?>> unused = config.unused();
            call.say(unused.isEmpty() ? noneUnused(config) : values(config, unused));
        });
        root.sub("purge")
                .describe("help.config.purge")
                .requires(Commands.CONFIGURE)
                .arg(mod)
                .runs(call -> {
                    Config config = call.get(mod);
                    int count = config.unused().size();
                    config.purgeUnused();
                    call.say(count == 0 ? noneUnused(config) : Phrase.count("reply.config.purged", count));
                });
    }

    private static Phrase noneUnused(Config config) {
        return Phrase.of(
                config.bound() ? "reply.config.noneUnused" : "reply.config.notRunning", Replies.plain(config.id()));
    }

    private void declareReload(Command reload) {
        Arg<Config> anyMod = mod.optional();
        reload.requires(Commands.CONFIGURE).arg(anyMod).runs(call -> {
            List<Config> configs = call.find(anyMod).map(List::of).orElseGet(settings::configs);
            Phrase done = call.find(anyMod)
                    .map(config -> Phrase.of("reply.config.reloaded", Replies.plain(config.id())))
                    .orElse(Phrase.count("reply.config.reloadedFiles", configs.size()));
            call.after(
                    CompletableFuture.allOf(configs.stream().map(Config::reload).toArray(CompletableFuture<?>[]::new)),
                    () -> {
                        call.say(done);
                        warn(
                                call,
                                configs.stream()
                                        .flatMap(config -> config.problems().stream())
                                        .toList());
                    });
        });
    }
}
