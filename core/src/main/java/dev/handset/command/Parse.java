package dev.handset.command;

import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line read against one command, as far as it is valid. Running and suggesting both go by it, so they agree. */
final class Parse {
    /**
     * A place in the line and what belongs there: a sub-command of {@code command} if {@code argIndex} is 0, or that
     * argument, whose type is null if there is none.
     */
    record Slot(
            Token token,
            Command command,
            int argIndex,
            @Nullable ValueType<?> type) {}

    /**
     * @param discreet the message for a secret line, which quotes nothing of it
     * @param incomplete nothing typed is wrong: something is only missing
     */
    record Fault(Token token, Phrase message, Phrase discreet, boolean incomplete) {
        Fault(Token token, Phrase message, boolean incomplete) {
            this(token, message, message, incomplete);
        }

        Fault forSecretLine() {
            return new Fault(token, discreet, incomplete);
        }
    }

    private final String line;
    private final Sender sender;
    final List<Slot> slots = new ArrayList<>();
    Call call;

    /** Where the names of the command and its sub-commands end. */
    int argumentsStart;

    @Nullable
    Fault fault;

    Parse(String line, Token head, Command root, Sender sender, boolean withHidden) {
        this.line = line;
        this.sender = sender;
        Command command = root;
        Token name = head;
        String path = head.text();
        while (true) {
            call = new Call(sender, command);
            argumentsStart = name.end();
            if (!command.permits(sender)) {
                fault = new Fault(name, Phrase.of("reply.needsPermission", path, command.permission), false);
                return;
            }
            Token next = Token.read(line, name.end(), Token.Extent.WORD);
            Command sub = command.findSub(line.substring(next.start(), next.end()), withHidden);
            if (sub == null) break;
            slots.add(new Slot(next, command, 0, null));
            command = sub;
            name = next;
            path += " " + sub.name();
        }
        readArguments(command, name.end(), path);
    }

    private void readArguments(Command command, int from, String path) {
        int at = from;
        List<Arg<?>> args = command.action == null ? List.of() : command.args();
        for (int i = 0; i < args.size(); i++) {
            Token token = readArgument(command, i, at, path);
            if (fault != null || token.isAbsent()) return;
            at = token.end();
        }
        Token word = Token.read(line, at, Token.Extent.WORD);
        List<String> subs = args.isEmpty() ? subNames(command) : List.of();
        if (args.isEmpty()) slots.add(new Slot(word, command, 0, null));
        if (word.isAbsent()) {
            if (command.action == null) fault = new Fault(word, Phrase.of("reply.needs", path, needed(subs)), true);
        } else if (!subs.isEmpty()) {
            Phrase cause = unexpected(Words.either(subs), word);
            Phrase discreet = Phrase.of("reply.expected", Words.either(subs));
            fault = new Fault(
                    word,
                    Words.didYouMean(Phrase.join(": ", path, cause), word.text(), subs),
                    Words.didYouMean(Phrase.join(": ", path, discreet), word.text(), subs),
                    false);
        } else {
            Token extra = Token.read(line, at, Token.Extent.REST);
            Phrase cause = unexpected(Phrase.of("expected.endOfLine"), extra);
            Phrase tooMany = Phrase.of("reply.tooMany");
            fault = new Fault(
                    extra,
                    withUsage(Phrase.join(": ", tooMany, cause), command, path),
                    withUsage(tooMany, command, path),
                    false);
        }
    }

    private Token readArgument(Command command, int index, int at, String path) {
        Arg<?> arg = command.args().get(index);
        Token token = Token.read(line, at, arg.extent());
        ValueType<?> type = arg.typeIn(call);
        slots.add(new Slot(token, command, index, type));
        if (token.isAbsent()) {
            if (arg.isOptional()) return token;
            Phrase missing =
                    Phrase.of("reply.missingArgument", Phrase.argument(arg.name()), Lookup.expectationOf(type));
            fault = new Fault(token, withUsage(missing, command, path), true);
        } else if (!token.fault().isEmpty()) {
            fault = new Fault(token, bad(arg, Phrase.message(token.fault())), false);
        } else {
            try {
                call.put(arg, read(type, token.text()));
            } catch (BadValueException refused) {
                List<String> near = new ArrayList<>(type instanceof NumberType ? List.of() : type.complete(""));
                if (index == 0) near.addAll(subNames(command));
                Phrase message = Words.didYouMean(bad(arg, BadValueException.causeOf(refused)), token.text(), near);
                fault = new Fault(
                        token, message, bad(arg, Phrase.of("reply.expected", Lookup.expectationOf(type))), false);
            }
        }
        return token;
    }

    static <T> T read(ValueType<T> type, String text) {
        return type.validate(type.parse(text));
    }

    private List<String> subNames(Command command) {
        return command.subsOfferedTo(sender).stream().map(Command::name).toList();
    }

    private static Phrase needed(List<String> subs) {
        return subs.isEmpty() ? Phrase.of("reply.lackedPermission") : Words.either(subs);
    }

    private static Phrase unexpected(Phrase expected, Token given) {
        return BadValueException.causeOf(BadValueException.expecting(expected, given.text()));
    }

    private static Phrase bad(Arg<?> arg, Phrase cause) {
        return Phrase.of("reply.badArgument", Phrase.argument(arg.name()), cause);
    }

    private Phrase withUsage(Phrase complaint, Command command, String path) {
        return Phrase.of("reply.usage", complaint, (path + " " + command.syntax(sender)).stripTrailing());
    }
}
