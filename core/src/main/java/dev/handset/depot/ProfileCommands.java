package dev.handset.depot;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Command;
import dev.handset.command.Commands;
import dev.handset.config.History;
import dev.handset.config.Profiles;
import dev.handset.host.Notice;
import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** {@code /profile}, {@code /undo} and {@code /redo}. */
final class ProfileCommands {
    private final Profiles profiles;
    private final Command root;

    private ProfileCommands(Profiles profiles, Command root) {
        this.profiles = profiles;
        this.root = root;
    }

    static void install(Mods mods) {
        Depot handset = mods.handset();
        History history = mods.settings().history();
        new ProfileCommands(mods.settings().profiles(), handset.command("profile")).declare();
        step(handset.command("undo").describe("help.undo"), history::undo, "reply.undo.done", "reply.undo.nothing");
        step(handset.command("redo").describe("help.redo"), history::redo, "reply.redo.done", "reply.redo.nothing");
    }

    private static void step(Command command, Supplier<Optional<String>> step, String doneKey, String nothingKey) {
        command.requires(Commands.CONFIGURE)
                .runs(call -> step.get()
                        .ifPresentOrElse(
                                what -> call.say(Phrase.of(doneKey, edit(Replies.plain(what)))),
                                () -> call.refuse(Phrase.of(nothingKey))));
    }

    /** A step is an assignment, which has no language, or else a count of settings. */
    private static Phrase edit(String step) {
        return step.contains(" = ") ? Phrase.verbatim(step) : Phrase.message(step);
    }

    private void declare() {
        Arg<String> known = Arg.<String>lookup("profile", call -> profiles.names(), name -> name)
                .toEndOfLine();
        Arg<String> fresh = Arg.text("name").toEndOfLine();
        Arg<String> word = Arg.text("name");
        Arg<String> text = Arg.rest("text");
        root.describe("help.profile").runs(this::list);
        root.sub("list").describe("help.profile.list").runs(this::list);
        changing("save", "help.profile.save", call -> {
                    List<String> replaced = NameMatch.among(profiles.names(), name -> name, call.get(fresh));
                    profiles.save(call.get(fresh));
                    call.say(
                            replaced.isEmpty()
                                    ? Phrase.of("reply.profile.saved", call.get(fresh))
                                    : Phrase.of("reply.profile.replaced", replaced.get(0)));
                })
                .arg(fresh);
        changing("apply", "help.profile.apply", call -> apply(call, call.get(known)))
                .arg(known);
        changing("delete", "help.profile.delete", call -> {
                    profiles.delete(call.get(known));
                    call.say(Phrase.of("reply.profile.deleted", call.get(known)));
                })
                .arg(known);
        // JSON keeps no line break inside a string, so this touches only its layout.
        root.sub("export")
                .describe("help.profile.export")
                .arg(known)
                .runs(call -> call.reply(profiles.export(call.get(known)).replaceAll("\r?\n *", "")));
        changing("import", "help.profile.import", call -> {
                    profiles.importFrom(call.get(word), call.get(text));
                    call.say(Phrase.of("reply.profile.imported", call.get(word)));
                })
                .arg(word)
                .arg(text);
    }

    private Command changing(String name, String description, Consumer<Call> action) {
        return root.sub(name).describe(description).requires(Commands.CONFIGURE).runs(action);
    }

    private void list(Call call) {
        String active = profiles.active().orElse("");
        List<Phrase> lines = profiles.names().stream()
                .map(name -> name.equals(active) ? Phrase.of("reply.profile.active", name) : Phrase.verbatim(name))
                .toList();
        call.say(lines.isEmpty() ? Phrase.of("reply.profile.none") : Phrase.lines(lines));
    }

    private void apply(Call call, String name) {
        List<String> skipped = profiles.apply(name);
        call.say(Phrase.of("reply.profile.applied", name));
        skipped.forEach(cause -> call.tell(
                Notice.saying(Notice.Level.WARNING, Phrase.of("reply.profile.skipped", Replies.plain(cause)))));
    }
}
