package dev.handset.depot;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Command;
import dev.handset.command.Commands;
import dev.handset.config.Change;
import dev.handset.config.History;
import dev.handset.config.ProfilePreview;
import dev.handset.config.Profiles;
import dev.handset.config.Profiles.Part;
import dev.handset.host.Notice;
import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** {@code /profile}, {@code /undo} and {@code /redo}. */
final class ProfileCommands {
    private static final int MAX_LISTED = 20;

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
        Arg<String> holds = Arg.choice("holds", "settings", "look", "keys", "all");
        changing("create", "help.profile.create", call -> {
                    requireFree(call.get(fresh));
                    profiles.save(call.get(fresh), parts(call.get(holds)));
                    call.say(Phrase.of("reply.profile.saved", call.get(fresh)));
                })
                .arg(holds)
                .arg(fresh);
        changing("update", "help.profile.update", call -> {
                    profiles.update(call.get(known));
                    call.say(Phrase.of("reply.profile.replaced", call.get(known)));
                })
                .arg(known);
        Arg<String> old = Arg.lookup("profile", call -> profiles.names(), name -> name);
        changing("rename", "help.profile.rename", call -> {
                    profiles.rename(call.get(old), call.get(fresh));
                    call.say(Phrase.of("reply.profile.renamed", call.get(old), call.get(fresh)));
                })
                .arg(old)
                .arg(fresh);
        root.sub("current").describe("help.profile.current").runs(this::current);
        root.sub("preview").describe("help.profile.preview").arg(known).runs(call -> preview(call, call.get(known)));
        root.sub("share")
                .describe("help.profile.share")
                .arg(known)
                .runs(call -> call.reply(profiles.shareCode(call.get(known))));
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
                    // Only a code brings a name. JSON replaces a profile, as scripts may rely on.
                    if (!profiles.nameIn(call.get(text)).isEmpty()) requireFree(call.get(word));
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

    private void current(Call call) {
        call.say(profiles.current()
                .map(profiles::preview)
                .map(preview -> Phrase.of(
                        preview.changes().isEmpty() ? "reply.profile.active" : "reply.profile.edited", preview.name()))
                .orElse(Phrase.of("reply.profile.noCurrent")));
    }

    private void preview(Call call, String name) {
        ProfilePreview preview = profiles.preview(name);
        List<Phrase> lines = new ArrayList<>();
        lines.add(Phrase.of(
                "reply.profile.preview",
                name,
                preview.changes().size(),
                preview.skipped().size()));
        preview.changes().stream().limit(MAX_LISTED).map(ProfileCommands::told).forEach(lines::add);
        if (preview.changes().size() > MAX_LISTED) lines.add(Phrase.verbatim("…"));
        preview.skipped().stream()
                .limit(MAX_LISTED)
                .map(skip -> skip.entry() == null ? skip.cause() : skip.entry() + ": " + skip.cause())
                .forEach(cause -> lines.add(Phrase.of("reply.profile.skipped", Replies.plain(cause))));
        if (preview.skipped().size() > MAX_LISTED) lines.add(Phrase.verbatim("…"));
        call.say(Phrase.lines(lines));
    }

    private static Phrase told(Change change) {
        return Phrase.of(
                "reply.undo.change",
                change.entry().config().id(),
                change.entry().key(),
                change.from(),
                change.to());
    }

    private void requireFree(String name) {
        if (profiles.isTaken(name)) throw new BadValueException(Phrase.of("profile.taken", name));
    }

    private static Set<Part> parts(String holds) {
        return switch (holds) {
            case "look" -> Set.of(Part.LOOK);
            case "keys" -> Set.of(Part.KEYS);
            case "all" -> Set.of(Part.values());
            default -> Set.of();
        };
    }

    private void apply(Call call, String name) {
        List<String> skipped = profiles.apply(name);
        call.say(Phrase.of("reply.profile.applied", name));
        skipped.forEach(cause -> call.tell(
                Notice.saying(Notice.Level.WARNING, Phrase.of("reply.profile.skipped", Replies.plain(cause)))));
    }
}
