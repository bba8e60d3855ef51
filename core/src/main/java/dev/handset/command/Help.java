package dev.handset.command;

import dev.handset.language.Phrase;
import dev.handset.language.RichText;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.List;

/** The {@code /help} command. Mods that declare a pass-through {@code help} of their own answer after it. */
final class Help {
    private final Directory directory;

    Help(Directory directory) {
        this.directory = directory;
    }

    void declare(Command help) {
        Arg<Directory.Match> topic = Arg.<Directory.Match>dynamic(
                        "command", call -> new Topics(directory, directory.offeredTo(call.sender())))
                .optional();
        help.describe("help.help").passThrough().arg(topic);
        help.runs(call -> call.say(Phrase.lines(
                call.find(topic).map(match -> explain(match, call)).orElseGet(() -> list(call.sender())))));
    }

    private List<Phrase> list(Sender sender) {
        List<Phrase> lines = new ArrayList<>();
        for (Directory.Match match : directory.offeredTo(sender)) {
            match.commands().stream()
                    .filter(command -> command.offeredTo(sender))
                    .findFirst()
                    .filter(command -> directory.label(command).equalsIgnoreCase(match.label()))
                    .ifPresent(command -> lines.add(line(match.label(), command.syntax(sender), command)));
        }
        return lines;
    }

    private List<Phrase> explain(Directory.Match match, Call call) {
        List<Phrase> lines = new ArrayList<>();
        for (Command command : match.commands()) {
            if (command.offeredTo(call.sender())) explain(match.label(), command, call.sender(), lines);
        }
        return lines;
    }

    private static void explain(String path, Command command, Sender sender, List<Phrase> lines) {
        if (command.action != null || !command.description().isEmpty()) {
            lines.add(line(path, command.action == null ? "" : command.syntaxFrom(0), command));
        }
        if (command.names.size() > 1) {
            lines.add(Phrase.of("reply.names", String.join(", ", command.names)).indented());
        }
        for (Arg<?> arg : command.args()) {
            arg.explain()
                    .ifPresent(explanation -> lines.add(Phrase.join(": ", Phrase.argument(arg.name()), explanation)
                            .indented()));
        }
        for (Command sub : command.subsOfferedTo(sender)) explain(path + " " + sub.name(), sub, sender, lines);
    }

    private static Phrase line(String path, String syntax, Command command) {
        String usage = (path + " " + syntax).stripTrailing();
        String description = RichText.plain(command.description());
        return description.isEmpty() ? Phrase.verbatim(usage) : Phrase.join(" - ", usage, Phrase.verbatim(description));
    }

    /** A command's name, with or without its slash. */
    record Topics(Directory directory, List<Directory.Match> offered) implements ValueType<Directory.Match> {
        @Override
        public String name() {
            return "Command";
        }

        @Override
        public String expected() {
            return Phrase.english("expected.command");
        }

        @Override
        public Directory.Match parse(String text) {
            Directory.Match match = directory.find("/" + text);
            if (match == null) match = directory.find(text);
            List<Command> named = match == null ? List.of() : match.commands();
            if (match == null
                    || offered.stream()
                            .noneMatch(other -> other.commands().stream().anyMatch(named::contains))) {
                throw BadValueException.expected(expected(), text);
            }
            return match;
        }

        @Override
        public String format(Directory.Match match) {
            return match.label().startsWith("/") ? match.label().substring(1) : match.label();
        }

        @Override
        public List<String> complete(String prefix) {
            return offered.stream()
                    .map(match -> prefix.startsWith("/") ? match.label() : format(match))
                    .filter(text -> Words.startsWith(text, prefix))
                    .toList();
        }
    }
}
