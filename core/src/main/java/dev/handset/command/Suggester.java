package dev.handset.command;

import dev.handset.command.Suggestions.Completion;
import dev.handset.language.Language;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the suggestions for one line and cursor. */
final class Suggester {
    static final int MAX_COMPLETIONS = 100;

    private final String line;
    private final int cursor;
    private final Sender sender;
    private final Language language;
    private final List<Completion> completions = new ArrayList<>();
    private int start;
    private int end;
    private String hint = "";

    /** A completion that needed a typo forgiven does not excuse the word. */
    private boolean guessed;

    Suggester(String line, int cursor, Sender sender, Language language) {
        this.language = language;
        this.line = line;
        this.cursor = cursor;
        this.sender = sender;
        start = cursor;
        end = cursor;
    }

    /** For a cursor in the line's first word. */
    void offerCommands(Directory directory, Token head) {
        start = head.start();
        end = head.end();
        Offers<Directory.Match> offers = commandsFor(directory, line.substring(start, cursor));
        guessed = offers.guessed();
        for (Directory.Match match : offers.things()) {
            if (completions.size() == MAX_COMPLETIONS) break;
            for (Command command : match.commands()) {
                if (!command.offeredTo(sender)) continue;
                completions.add(new Completion(match.label(), command.description()));
                if (match.label().equalsIgnoreCase(head.text())) hint = command.syntax(sender);
                break;
            }
        }
    }

    /** A word that does not begin with a command's prefix is chat, however much it is like the name. */
    private Offers<Directory.Match> commandsFor(Directory directory, String typed) {
        List<Directory.Match> beginning = directory.starting(typed).stream()
                .filter(match -> match.commands().stream().anyMatch(command -> command.offeredTo(sender)))
                .toList();
        String prefix = directory.prefixOf(typed);
        if (prefix.isEmpty()) return new Offers<>(beginning, false);
        List<Directory.Match> all = directory.offeredTo(sender).stream()
                .filter(match -> Words.startsWith(match.label(), prefix))
                .toList();
        return Offers.of(
                typed.substring(prefix.length()),
                beginning,
                all,
                match -> match.label().substring(prefix.length()));
    }

    /** For a cursor after the first word. Called for each command that shares the name. */
    void offerArguments(Parse parse) {
        for (Parse.Slot slot : parse.slots) {
            Token token = slot.token();
            if (cursor > token.end()) continue;
            // Between two words the cursor starts a new one. Right after a word, it still belongs to that word.
            boolean inside = token.touches(cursor);
            if (hint.isEmpty()) hint = hint(slot);
            if (completions.isEmpty()) {
                start = inside ? token.start() : cursor;
                end = inside ? token.end() : cursor;
                offer(slot);
            }
            return;
        }
        offerInsideLastValue(parse);
    }

    /** A value of several words ends at its last letter, but a space after that may be on the way to the next. */
    private void offerInsideLastValue(Parse parse) {
        if (parse.slots.isEmpty() || !completions.isEmpty()) return;
        Parse.Slot last = parse.slots.get(parse.slots.size() - 1);
        if (last.type() == null || extent(last) == Token.Extent.WORD) return;
        start = last.token().start();
        end = cursor;
        offer(last);
        if (hint.isEmpty()) hint = hint(last);
    }

    private void offer(Parse.Slot slot) {
        String typed = line.substring(start, cursor);
        if (slot.argIndex() == 0 && line.substring(start, end).chars().noneMatch(Token::isSpace)) {
            offerSubs(slot, typed);
        }
        ValueType<?> type = slot.type();
        if (type == null) return;
        Token.Extent extent = extent(slot);
        boolean quoted = extent != Token.Extent.REST && (typed.startsWith("\"") || typed.startsWith("'"));
        Offers<Completion> offers =
                valuesFor(type, quoted ? Token.read(typed, 0, extent).text() : typed);
        if (offers.guessed() && !completions.isEmpty()) return;
        guessed |= offers.guessed();
        for (Completion value : offers.things()) {
            if (completions.size() == MAX_COMPLETIONS) break;
            String text = Token.write(value.text(), extent);
            if (slot.argIndex() == 0 && slot.command().findSub(text, false) != null) text = '"' + text + '"';
            if (type instanceof Lookup<?> || parses(type, Token.read(text, 0, extent))) add(text, value.description());
        }
    }

    /** Where an argument may stand as well, the word is more likely that than a slip for a sub-command. */
    private void offerSubs(Parse.Slot slot, String typed) {
        List<Command> subs = slot.command().subsOfferedTo(sender);
        List<Command> beginning =
                subs.stream().filter(sub -> Words.startsWith(sub.name(), typed)).toList();
        Offers<Command> offers = Offers.of(typed, beginning, slot.type() == null ? subs : List.of(), Command::name);
        guessed = offers.guessed();
        for (Command sub : offers.things()) add(sub.name(), sub.description());
    }

    private static Offers<Completion> valuesFor(ValueType<?> type, String typed) {
        if (type instanceof Lookup<?> lookup) return lookup.offers(typed);
        List<String> beginning = type.complete(typed);
        List<String> all = type instanceof Help.Topics ? type.complete(typed.startsWith("/") ? "/" : "") : List.of();
        Offers<String> offers = Offers.of(typed.replaceFirst("^/", ""), beginning, all);
        return new Offers<>(
                offers.things().stream().map(text -> new Completion(text, "")).toList(), offers.guessed());
    }

    /** A mod's own type may offer what it then refuses. */
    private static boolean parses(ValueType<?> type, Token token) {
        try {
            Parse.read(type, token.text());
            return !token.isAbsent() && token.fault().isEmpty();
        } catch (BadValueException refused) {
            return false;
        }
    }

    private void add(String text, String description) {
        if (completions.size() < MAX_COMPLETIONS) completions.add(new Completion(text, description));
    }

    private static Token.Extent extent(Parse.Slot slot) {
        return slot.command().args().get(slot.argIndex()).extent();
    }

    private String hint(Parse.Slot slot) {
        Command command = slot.command();
        ValueType<?> type = slot.type();
        if (type == null) return command.syntax(sender);
        Arg<?> arg = command.args().get(slot.argIndex());
        return Phrase.join(": ", arg.shown(language), arg.described(Lookup.expectationOf(type)))
                .in(language);
    }

    /** Whether the word is on its way to one of them. */
    boolean hasCompletions() {
        return !completions.isEmpty() && !guessed;
    }

    Suggestions finish(Parse.@Nullable Fault fault) {
        List<Completion> offered = List.copyOf(completions);
        boolean unfinished = fault != null
                && (fault.incomplete()
                        || (hasCompletions()
                                && fault.token().start() == start
                                && cursor >= fault.token().end()));
        if (fault == null || unfinished) return new Suggestions(start, end, offered, hint, 0, 0, "");
        Token bad = fault.token();
        return new Suggestions(
                start,
                end,
                offered,
                hint,
                bad.start(),
                bad.end(),
                fault.message().in(language));
    }
}
