package dev.handset.command;

import dev.handset.host.Notice;
import dev.handset.io.Disk;
import dev.handset.language.Phrase;
import dev.handset.log.Retold;
import dev.handset.loop.GameLoop;
import dev.handset.loop.Owner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs chat lines against every mod's commands, and helps to type them. Game's thread. */
public final class Commands {
    /** The longest line that is taken, in characters. */
    public static final int MAX_LINE = 4096;

    /** The permission to change settings by command. Reading them needs none. */
    public static final String CONFIGURE = "handset.configure";

    private static final String SECRET_NAMES = "handset-secret-commands.txt";
    private static final Phrase TOO_LONG = Phrase.of("reply.lineTooLong");

    private final GameLoop loop;
    private final Directory directory;
    private final LineHistory history;
    private final List<CompletionStage<?>> putOff = new ArrayList<>();
    private boolean hostHasCommands;

    /** @hidden */
    @SuppressWarnings("exports")
    public Commands(Path historyFile, Owner handset, GameLoop loop, Disk disk) {
        this.loop = loop;
        this.history = new LineHistory(historyFile, loop, disk);
        SecretNames secrets =
                new SecretNames(historyFile.resolveSibling(SECRET_NAMES), handset, loop, disk, this::forget);
        this.directory = new Directory(handset, secrets, loop::language, build -> loop.post(() -> disk.execute(build)));
        new Help(directory).declare(new Command(directory, handset, null, "help"));
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public Command declare(Owner owner, String name) {
        return new Command(directory, owner, null, name);
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public void renamed(Owner owner) {
        directory.renamed(owner);
    }

    /**
     * Takes a line of chat. Every outcome, a mod's exception included, is a reply to the sender.
     *
     * @return false if the line is no command, and so is the host's to send as chat
     */
    public boolean execute(String line, Sender sender) {
        return run(line, sender, true);
    }

    /** As {@link #execute}, for code: it also reaches {@linkplain Command#hidden hidden} commands and keeps no history. */
    public boolean invoke(String line, Sender sender) {
        return run(line, sender, false);
    }

    /**
     * For a game with slash commands of its own: {@link #execute} then returns false for any name it does not know.
     * Ask {@link #isSecret} before logging such a line.
     */
    public void leaveUnknownToHost(boolean leave) {
        hostHasCommands = leave;
    }

    /**
     * Whether a line may be meant for a {@linkplain Command#secret secret} command, however it would fail. A host that
     * echoes or logs what is typed should leave such a line out. Runs no mod's code.
     */
    public boolean isSecret(String line) {
        return isTooLong(line) || isSecret(line, directory.find(head(line).text()), false);
    }

    /** Whether a command has yet to give a reply that it put off with {@link Call#after}. Scripts wait for that. */
    public boolean busy() {
        return !putOff.isEmpty();
    }

    /** The last 200 different lines, oldest first. They survive a restart. */
    public List<String> history() {
        return history.lines();
    }

    /** What to show for a line that is being typed. Runs no command. */
    public Suggestions suggest(String line, int cursor, Sender sender) {
        if (isTooLong(line)) {
            return new Suggestions(
                    0,
                    0,
                    List.of(),
                    "",
                    line.offsetByCodePoints(0, MAX_LINE),
                    line.length(),
                    TOO_LONG.in(loop.language()));
        }
        Token head = head(line);
        if (head.isAbsent()) return Suggestions.NONE;
        int at = Math.max(0, Math.min(cursor, line.length()));
        Suggester suggester = new Suggester(line, at, sender, loop.language());
        try {
            if (head.touches(at) && at > head.start()) suggester.offerCommands(directory, head);
            Directory.Match match = directory.find(head.text());
            // A name that is still being typed is no mistake, so the search for what was meant can wait.
            if (match == null && at == head.end() && suggester.hasCompletions()) return suggester.finish(null);
            Phrase refusal = refusal(line, head, match, sender);
            if (refusal != null) return suggester.finish(new Parse.Fault(head, refusal, false));
            if (match == null) return suggester.finish(null);
            List<Parse> parses = parse(line, head, match, sender, false);
            if (at > head.end()) parses.forEach(suggester::offerArguments);
            return suggester.finish(fault(line, match, parses));
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            if (isSecret(line)) loop.report("Completing a secret command", Retold.withoutMessages(failure));
            else loop.report("Completing " + head.text(), failure);
            return Suggestions.NONE;
        }
    }

    /**
     * Each command and sub-command that a sender is offered. It runs the mods' code that describes them.
     *
     * @hidden
     */
    public void list(Sender sender, BiConsumer<String, String> lineAndDescription) {
        for (Directory.Match match : directory.offeredTo(sender)) {
            match.commands().stream()
                    .filter(command -> command.offeredTo(sender))
                    .findFirst()
                    .ifPresent(command -> list(match.label(), command, sender, lineAndDescription));
        }
    }

    private void list(String line, Command command, Sender sender, BiConsumer<String, String> each) {
        loop.guard("Describing " + line, () -> each.accept(line, command.description()));
        for (Command sub : command.subsOfferedTo(sender)) list(line + " " + sub.name(), sub, sender, each);
    }

    static boolean isTooLong(String line) {
        return line.length() > MAX_LINE && line.codePointCount(0, line.length()) > MAX_LINE;
    }

    private boolean run(String line, Sender sender, boolean fromChat) {
        if (isTooLong(line)) {
            refuse(sender, TOO_LONG);
            return true;
        }
        Token head = head(line);
        if (head.isAbsent()) return false;
        Directory.Match hidden = fromChat ? null : directory.findHidden(head.text());
        Directory.Match match = hidden != null ? hidden : directory.find(head.text());
        Phrase refusal = refusal(line, head, match, sender);
        List<Parse> parses = new ArrayList<>();
        if (refusal != null) {
            refuse(sender, refusal);
        } else if (match != null) {
            Voice voice = voice(line, head, head.end(), sender, "", isSecret(line, match, false));
            guard(voice, () -> parses.addAll(parse(line, head, match, sender, !fromChat)));
        }
        boolean secret = isSecret(line, match, parses.stream().anyMatch(parse -> parse.fault == null));
        // A name that is like no known one may be that of a secret command which this game has never seen.
        boolean foreign =
                match == null && refusal != null && nearest(head, sender).isEmpty();
        if (fromChat && sender.keepsHistory() && !secret && !foreign) history.add(line);
        Parse.Fault fault = match == null ? null : fault(line, match, parses);
        if (fault != null) refuse(sender, fault.message());
        for (Parse parse : parses) {
            if (parse.fault != null) continue;
            String speaker = parse.call.command().owner.guid();
            answer(parse.call, voice(line, head, parse.argumentsStart, sender, speaker, secret));
        }
        return match != null || refusal != null;
    }

    private boolean isSecret(String line, Directory.@Nullable Match match, boolean valid) {
        Secrecy secrecy = secrecy(line);
        return match == null ? secrecy.coversUnknown() : secrecy.covers(match.commands(), valid);
    }

    private Secrecy secrecy(String line) {
        return new Secrecy(line, directory.secrets.paths());
    }

    /** Drops the lines that were kept before a command was known to be secret. */
    private void forget(List<String> path) {
        history.removeIf(line -> new Secrecy(line, List.of(path)).isCertain());
    }

    private void refuse(Sender sender, Phrase cause) {
        sender.reply(Notice.saying(Notice.Level.ERROR, cause.asLine()).in(loop.language()));
    }

    private Voice voice(String line, Token head, int argumentsStart, Sender sender, String speaker, boolean secret) {
        Consumer<Notice> replies =
                notice -> sender.reply(notice.spokenBy(speaker).in(loop.language()));
        return secret
                ? Voice.discreet(head.text(), replies, line, argumentsStart)
                : new Voice(head.text(), replies, List.of());
    }

    private void answer(Call call, Voice voice) {
        Consumer<? super Call> action = call.command().action;
        if (action == null) return;
        call.voice = voice;
        call.later = (work, then) -> putOff(voice, work, then);
        Owner before = loop.meter().switchTo(call.command().owner);
        try {
            guard(voice, () -> action.accept(call));
        } finally {
            loop.meter().switchTo(before);
        }
    }

    private void putOff(Voice voice, CompletionStage<?> work, Runnable then) {
        putOff.add(work);
        work.whenComplete((result, failure) -> loop.post(() -> {
            putOff.remove(work);
            if (failure == null) guard(voice, then);
            else voice.explain(unwrap(failure));
        }));
    }

    private static Throwable unwrap(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }

    private static void guard(Voice voice, Runnable modsCode) {
        try {
            modsCode.run();
        } catch (OutOfMemoryError fatal) {
            throw fatal;
        } catch (Throwable failure) {
            voice.explain(failure);
        }
    }

    /** The first word. Quotes mean nothing in it: a line that opens with one is chat. */
    private static Token head(String line) {
        int start = Token.read(line, 0, Token.Extent.REST).start();
        int end = Token.wordEnd(line, start);
        return new Token(start, end, line.substring(start, end), "");
    }

    /** Why the first word cannot run; null if it can, or if the line is chat. */
    private @Nullable Phrase refusal(String line, Token head, Directory.@Nullable Match match, Sender sender) {
        String word = head.text();
        if (match != null) {
            if (match.commands().stream().noneMatch(Command::answers)) return Phrase.of("reply.doesNothing", word);
            if (!match.clash()) return null;
            List<String> labels =
                    match.commands().stream().map(directory::label).toList();
            return Phrase.of("reply.clash", word, Words.either(labels));
        }
        boolean slash = word.startsWith("/");
        if (slash && hostHasCommands) return null;
        Secrecy secrecy = secrecy(line);
        Optional<String> offer =
                hostHasCommands || !directory.usesPrefixOf(word) ? Optional.empty() : nearest(head, sender);
        // People start sentences with "!" or ".", so another prefix alone does not make a command.
        if (offer.isEmpty() && !slash) {
            return secrecy.mistakenFor()
                    .map(name -> Phrase.of("reply.looksSecret", name))
                    .orElse(null);
        }
        Phrase unknown =
                secrecy.runsOn() ? Phrase.of("reply.unknown") : Phrase.of("reply.unknown.named", Words.shorten(word));
        return offer.map(name -> Phrase.of("reply.didYouMean", unknown, name))
                .orElse(Phrase.of("reply.seeHelp", unknown));
    }

    private Optional<String> nearest(Token head, Sender sender) {
        List<String> known =
                directory.offeredTo(sender).stream().map(Directory.Match::label).toList();
        return Words.nearest(head.text(), known);
    }

    private static List<Parse> parse(String line, Token head, Directory.Match match, Sender sender, boolean hidden) {
        return match.commands().stream()
                .filter(Command::answers)
                .map(command -> new Parse(line, head, command, sender, hidden))
                .toList();
    }

    /** A line is bad only if no command that shares its name can read it. */
    private Parse.@Nullable Fault fault(String line, Directory.Match match, List<Parse> parses) {
        boolean bad = !parses.isEmpty() && parses.stream().allMatch(parse -> parse.fault != null);
        Parse.Fault first = bad ? parses.get(0).fault : null;
        return first != null && isSecret(line, match, false) ? first.forSecretLine() : first;
    }
}
