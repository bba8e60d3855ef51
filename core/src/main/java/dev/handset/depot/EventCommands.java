package dev.handset.depot;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Command;
import dev.handset.command.Commands;
import dev.handset.config.BoolEntry;
import dev.handset.event.EventBus;
import dev.handset.event.Parameter;
import dev.handset.event.Subscriber;
import dev.handset.event.Timing;
import dev.handset.event.Topic;
import dev.handset.language.Phrase;
import dev.handset.loop.Switch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** {@code /events}: the bus's events, subscribers and profiler, and the profiler's settings. */
final class EventCommands {
    private final Mods mods;
    private final EventBus bus;

    private EventCommands(Mods mods) {
        this.mods = mods;
        bus = mods.events();
    }

    static void install(Mods mods) {
        new EventCommands(mods).declare(mods.handset().command("events"));
        bind(mods, mods.loop().meter().timesEvents(), "Profile", "Times each event and subscriber.");
        bind(
                mods,
                mods.loop().meter().logsEvents(),
                "LogTimes",
                "While Profile is on, logs each event's time at once.");
    }

    /** Unlisted, since the phone's Settings are for players and these are for those who write mods. */
    private static void bind(Mods mods, Switch target, String key, String description) {
        BoolEntry entry = mods.handset()
                .config()
                .bind("Events", key, false)
                .describe(description)
                .unlist();
        target.attach(entry::get, entry::set);
    }

    private void declare(Command events) {
        Arg<String> mod = Arg.<String>shown(
                        "mod",
                        call -> bus.topics().stream().map(Topic::guid).toList(),
                        guid -> guid,
                        call -> this::namesOf)
                .optional();
        events.describe("help.events").runs(call -> list(call, bus.topics()));
        events.sub("list").describe("help.events.list").arg(mod).runs(call -> {
            String guid = call.find(mod).orElse("");
            list(
                    call,
                    bus.topics().stream()
                            .filter(topic -> guid.isEmpty() || topic.guid().equals(guid))
                            .toList());
        });
        Command profile = events.sub("profile").describe("help.events.profile");
        profile.runs(this::report);
        control(profile.sub("on"), "help.events.on", () -> bus.setProfiling(true), "reply.events.on");
        control(profile.sub("off"), "help.events.off", () -> bus.setProfiling(false), "reply.events.off");
        control(profile.sub("reset"), "help.events.reset", bus::resetProfile, "reply.events.reset");
    }

    private List<String> namesOf(String guid) {
        return mods.find(guid)
                .map(depot -> mods.settings().shown().voiceOf(guid).names(depot.name()))
                .orElse(List.of());
    }

    private static void control(Command command, String description, Runnable action, String reply) {
        command.describe(description).requires(Commands.CONFIGURE).runs(call -> {
            action.run();
            call.say(Phrase.of(reply));
        });
    }

    private static void list(Call call, List<Topic> topics) {
        List<Phrase> lines = new ArrayList<>();
        for (Topic topic : topics) {
            lines.add(
                    topic.registered()
                            ? remarked(Phrase.verbatim(topic.toString()), topic.description())
                            : Phrase.of("reply.events.unregistered", topic));
            for (Parameter parameter : topic.parameters()) {
                Phrase named = Phrase.verbatim(
                        parameter.name() + ": " + parameter.type().getSimpleName());
                Phrase line = parameter.required() ? named : Phrase.of("reply.events.optional", named);
                lines.add(remarked(line, parameter.description()).indented());
            }
            List<String> guids =
                    topic.subscribers().stream().map(Subscriber::guid).toList();
            if (!guids.isEmpty()) {
                lines.add(Phrase.of("reply.events.heardBy", String.join(", ", guids))
                        .indented());
            }
        }
        call.say(lines.isEmpty() ? Phrase.of("reply.events.none") : Phrase.lines(lines));
    }

    private void report(Call call) {
        List<Phrase> lines = new ArrayList<>();
        if (!bus.profiling()) lines.add(Phrase.of("reply.events.howToStart"));
        List<Topic> timed = bus.topics().stream()
                .filter(topic -> topic.timing().calls() > 0)
                .sorted(Comparator.comparingLong(topic -> -topic.timing().totalNanos()))
                .toList();
        for (Topic topic : timed) {
            lines.add(figures(topic.toString(), topic.timing()));
            topic.subscribers()
                    .forEach(subscriber -> lines.add(
                            figures(subscriber.guid(), subscriber.timing()).indented()));
        }
        call.say(lines.isEmpty() ? Phrase.of("reply.events.noneTimed") : Phrase.lines(lines));
    }

    private static Phrase figures(String name, Timing timing) {
        return Phrase.join(
                ": ",
                name,
                Phrase.count(
                        "reply.events.figures", timing.calls(), millis(timing.meanNanos()), millis(timing.maxNanos())));
    }

    private static String millis(long nanos) {
        return String.format(Locale.ROOT, "%.3f", nanos / 1e6);
    }

    private static Phrase remarked(Phrase line, String description) {
        return description.isEmpty() ? line : Phrase.join(" - ", line, Phrase.label(description));
    }
}
