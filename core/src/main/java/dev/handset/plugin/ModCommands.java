package dev.handset.plugin;

import dev.handset.code.Builder;
import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Command;
import dev.handset.command.Commands;
import dev.handset.config.search.Shown;
import dev.handset.depot.Depot;
import dev.handset.io.FileNames;
import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import dev.handset.log.Printable;
import dev.handset.value.BadValueException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code /mods}, which is the Mods screen of a console. */
final class ModCommands {
    private final Path folder;
    private final Lineup lineup;
    private final Builder builder;
    private final Shown shown;

    ModCommands(Path folder, Lineup lineup, Builder builder, Shown shown) {
        this.shown = shown;
        this.folder = folder;
        this.lineup = lineup;
        this.builder = builder;
    }

    void declare(Depot handset) {
        Arg<String> mod = Arg.<String>shown("mod", call -> names(), name -> name, call -> this::shownNames)
                .toEndOfLine();
        Arg<String> any = mod.optional();
        Command root = handset.command("mods").describe("help.mods").runs(this::list);
        root.sub("list").describe("help.mods.list").runs(this::list);
        root.sub("on")
                .describe("help.mods.on")
                .requires(Commands.CONFIGURE)
                .arg(mod)
                .runs(call -> flip(call, paths(call.get(mod)), true));
        root.sub("off")
                .describe("help.mods.off")
                .requires(Commands.CONFIGURE)
                .arg(mod)
                .runs(call -> flip(call, paths(call.get(mod)), false));
        root.sub("reload")
                .describe("help.mods.reload")
                .requires(Commands.CONFIGURE)
                .arg(any)
                .runs(call -> {
                    List<Path> paths = call.find(any).map(this::paths).orElseGet(this::all);
                    call.after(builder.rebuild(paths), () -> report(call, paths));
                });
    }

    private void list(Call call) {
        report(call, all());
    }

    private void flip(Call call, List<Path> paths, boolean on) {
        paths.forEach(path -> lineup.setEnabled(path, on));
        lineup.settle();
        report(call, paths);
    }

    private void report(Call call, List<Path> paths) {
        List<Phrase> lines = lineup.files().stream()
                .filter(file -> paths.contains(file.path()))
                .map(ModCommands::line)
                .toList();
        call.say(lines.isEmpty() ? Phrase.of("reply.mods.none", folder).asLine() : Phrase.lines(lines));
    }

    private static Phrase line(ModFile file) {
        String mod = file.guid().isEmpty() ? "" : " (" + (file.guid() + " " + file.version()).strip() + ")";
        Phrase state = Phrase.of(
                switch (file.state()) {
                    case RUNNING -> "reply.mods.running";
                    case OFF -> "reply.mods.off";
                    case WAITING -> "reply.mods.waiting";
                    case FAILED -> "reply.mods.failed";
                });
        String name = Printable.line(FileNames.of(file.path()));
        // The line names the file already.
        String cause = file.cause()
                .replaceFirst("^" + Pattern.quote(name) + ": ", "")
                .replaceFirst("^" + Pattern.quote(name) + ":(?=\\d)", "line ");
        return Phrase.join(
                ": ", name + mod, cause.isEmpty() ? state : Phrase.join(" - ", state, Phrase.message(cause)));
    }

    private List<Path> all() {
        return lineup.files().stream().map(ModFile::path).toList();
    }

    /** A file goes by its name, its GUID and its mod's name. */
    private List<String> names() {
        return lineup.files().stream()
                .flatMap(file -> Stream.of(FileNames.of(file.path()), file.guid(), ownName(file)))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** They go with the GUID, so that is what an ambiguous one is answered with. */
    private List<String> shownNames(String guid) {
        return lineup.files().stream()
                .filter(file -> file.guid().equals(guid))
                .flatMap(file -> shown.voiceOf(guid).names(file.name()).stream())
                .toList();
    }

    /** Empty where it only spells the GUID another way, which would make a third spelling ambiguous. */
    private static String ownName(ModFile file) {
        return file.name().equalsIgnoreCase(file.guid()) ? "" : file.name();
    }

    /** Several only if they are files of one mod. */
    private List<Path> paths(String name) {
        List<ModFile> found = lineup.files().stream()
                .filter(file ->
                        file.guid().equals(name) || FileNames.of(file.path()).equals(name))
                .toList();
        return (found.isEmpty() ? calledOnThePhone(name) : found)
                .stream().map(ModFile::path).toList();
    }

    private List<ModFile> calledOnThePhone(String name) {
        List<ModFile> found = NameMatch.among(lineup.files(), ModFile::name, name);
        if (found.stream()
                .allMatch(file -> file.guid().equalsIgnoreCase(found.get(0).guid()))) return found;
        Phrase files = found.stream()
                .map(file -> Phrase.verbatim(FileNames.of(file.path())))
                .reduce((some, next) -> Phrase.of("reply.either", some, next))
                .orElseThrow();
        throw new BadValueException(Phrase.of("reply.mods.ambiguous", name, files));
    }
}
