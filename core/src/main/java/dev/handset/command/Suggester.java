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
    private static final int MAX_COMPLETIONS = 100;

    private final String line;
    private final int cursor;
    private final Sender sender;
    private final Language language;
    private final List<Completion> completions = new ArrayList<>();
    private int start;
    private int end;
    private String hint = "";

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
        for (Directory.Match match : directory.starting(line.substring(start, cursor))) {
            if (completions.size() == MAX_COMPLETIONS) break;
            for (Command command : match.commands()) {
                if (!command.offeredTo(sender)) continue;
                completions.add(new Completion(match.label(), command.description()));
                if (match.label().equalsIgnoreCase(head.text())) hint = command.syntax(sender);
                break;
            }
        }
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
            for (Command sub : slot.command().subsOfferedTo(sender)) {
                if (Words.startsWith(sub.name(), typed)) add(sub.name(), sub.description());
            }
        }
        ValueType<?> type = slot.type();
        if (type == null) return;
        Token.Extent extent = extent(slot);
        boolean quoted = extent != Token.Extent.REST && (typed.startsWith("\"") || typed.startsWith("'"));
        for (String value : type.complete(quoted ? Token.read(typed, 0, extent).text() : typed)) {
            if (completions.size() == MAX_COMPLETIONS) break;
            String text = Token.write(value, extent);
            if (slot.argIndex() == 0 && slot.command().findSub(text, false) != null) text = '"' + text + '"';
            if (parses(type, Token.read(text, 0, extent))) add(text, "");
        }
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

    boolean hasCompletions() {
        return !completions.isEmpty();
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
