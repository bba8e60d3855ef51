package dev.handset.command;

import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        readArguments(command, 0, name.end(), path);
    }

    /**
     * A name with spaces needs no quotes, so an argument may have several readings. The shortest with which the whole line is
     * valid counts, and with none, the one that gets furthest.
     */
    private void readArguments(Command command, int index, int at, String path) {
        List<Arg<?>> args = command.action == null ? List.of() : command.args();
        if (index == args.size()) {
            readEnd(command, args, at, path);
            return;
        }
        Arg<?> arg = args.get(index);
        ValueType<?> type = arg.typeIn(call);
        List<Slot> earlier = List.copyOf(slots);
        List<Slot> furthestSlots = earlier;
        Fault furthest = null;
        List<Token> readings = new ArrayList<>(List.of(Token.read(line, at, arg.extent())));
        for (int i = 0; i < readings.size(); i++) {
            Token token = readings.get(i);
            restore(earlier, null);
            args.subList(index, args.size()).forEach(call::forget);
            readArgument(new Slot(token, command, index, type), type, path);
            if (fault == null && !token.isAbsent()) readArguments(command, index + 1, token.end(), path);
            if (fault == null) return;
            if (i == 0) readings.addAll(longerReadings(token, arg, type));
            if (furthest == null || isFurther(fault, furthest)) {
                furthest = fault;
                furthestSlots = List.copyOf(slots);
            }
        }
        restore(furthestSlots, furthest);
    }

    private static boolean isFurther(Fault one, Fault other) {
        int lead = one.token().end() - other.token().end();
        return lead > 0 || (lead == 0 && one.incomplete() && !other.incomplete());
    }

    private void restore(List<Slot> earlier, @Nullable Fault then) {
        slots.clear();
        slots.addAll(earlier);
        fault = then;
    }

    /** Each run of words that is a name, or that ends the line and begins one. */
    private List<Token> longerReadings(Token first, Arg<?> arg, ValueType<?> type) {
        boolean bare = !first.isAbsent() && first.isBare();
        if (!bare || arg.extent() != Token.Extent.WORD || !(type instanceof Lookup<?> lookup) || !lookup.takesWords()) {
            return List.of();
        }
        List<Token> readings = new ArrayList<>();
        for (Token next = Token.read(line, first.end(), Token.Extent.WORD);
                !next.isAbsent();
                next = Token.read(line, next.end(), Token.Extent.WORD)) {
            String words = line.substring(first.start(), next.end());
            if (!lookup.knows(words, true)) break;
            if (lookup.knows(words, line.substring(next.end()).isBlank())) {
                readings.add(new Token(first.start(), next.end(), words, ""));
            }
        }
        return readings;
    }

    private void readEnd(Command command, List<Arg<?>> args, int at, String path) {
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

    private void readArgument(Slot slot, ValueType<?> type, String path) {
        Command command = slot.command();
        Arg<?> arg = command.args().get(slot.argIndex());
        Token token = slot.token();
        slots.add(slot);
        if (token.isAbsent()) {
            if (arg.isOptional()) return;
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
                if (slot.argIndex() == 0) near.addAll(subNames(command));
                Phrase complaint = bad(arg, BadValueException.causeOf(refused));
                Phrase message = Words.nearest(token.text(), near)
                        .or(() -> type instanceof Lookup<?> lookup ? lookup.guess(token.text()) : Optional.empty())
                        .map(meant -> Phrase.of("reply.didYouMean", complaint, meant))
                        .orElse(complaint);
                fault = new Fault(
                        token, message, bad(arg, Phrase.of("reply.expected", Lookup.expectationOf(type))), false);
            }
        }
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
