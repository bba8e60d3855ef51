package dev.handset.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text with placeholders. Apostrophes and other braces mean nothing in it.
 *
 * @param literals what stands before, between and after the slots, so one more than those
 */
record Template(List<String> literals, List<Slot> slots) {
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)(?::(text|expected|label|number|word))?}");

    /** @param kind empty, or what the English text says that a string in this place is */
    record Slot(int index, String kind) {
        boolean accepts(String text) {
            return switch (kind) {
                case "number" -> text.matches("\\d+");
                case "word" -> text.matches("\\S+");
                default -> true;
            };
        }
    }

    static Template parse(String text) {
        List<String> literals = new ArrayList<>();
        List<Slot> slots = new ArrayList<>();
        Matcher slot = SLOT.matcher(text);
        int from = 0;
        while (slot.find()) {
            literals.add(text.substring(from, slot.start()));
            slots.add(new Slot(Integer.parseInt(slot.group(1)), slot.group(2) == null ? "" : slot.group(2)));
            from = slot.end();
        }
        literals.add(text.substring(from));
        return new Template(literals, slots);
    }

    /** The arguments, with each string that is to be translated made a phrase. */
    List<Object> typed(List<Object> arguments) {
        List<Object> typed = new ArrayList<>(arguments);
        for (Slot slot : slots) {
            if (!(arguments.get(slot.index()) instanceof String text)) continue;
            typed.set(
                    slot.index(),
                    switch (slot.kind()) {
                        case "text" -> Phrase.message(text);
                        case "expected" -> Phrase.expectation(text);
                        case "label" -> Phrase.label(text);
                        default -> text;
                    });
        }
        return typed;
    }

    /** How many characters are its own. */
    int weight() {
        return literals.stream().mapToInt(String::length).sum();
    }

    /**
     * The arguments that give this text, or null. It never goes back, so no text takes long.
     *
     * @param isCause asked about a cause that opens the sentence, as any sentence of a mod's would do for one
     */
    @Nullable
    List<Object> match(String text, Predicate<String> isCause) {
        String first = literals.get(0);
        String last = literals.get(slots.size());
        if (slots.isEmpty()) return text.equals(first) ? List.of() : null;
        if (!text.startsWith(first) || !text.endsWith(last)) return null;
        Object[] arguments = new Object[slots.size()];
        int at = first.length();
        for (int i = 0; i < slots.size(); i++) {
            String next = literals.get(i + 1);
            int end = i == slots.size() - 1 ? text.length() - last.length() : text.indexOf(next, at);
            if (end < at) return null;
            Slot slot = slots.get(i);
            String argument = text.substring(at, end);
            if (!slot.accepts(argument)) return null;
            // A name that opens the sentence must not swallow the file's name before it.
            if (at == 0 && (slot.kind().equals("text") ? !isCause.test(argument) : argument.contains(": "))) {
                return null;
            }
            arguments[slot.index()] = argument;
            at = end + next.length();
        }
        return Arrays.asList(arguments);
    }
}
