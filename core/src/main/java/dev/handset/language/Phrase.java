package dev.handset.language;

import dev.handset.log.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something to say, in no language yet. Immutable. An argument or a part that is a phrase is said in the same language;
 * any other is written as {@code toString} gives it, so numbers look as they do in files.
 */
public final class Phrase {
    private final Function<Language, String> wording;

    private Phrase(Function<Language, String> wording) {
        this.wording = wording;
    }

    /** A key of {@code messages_en.properties}, and what goes into its placeholders. */
    public static Phrase of(String key, Object... arguments) {
        List<Object> fixed = fix(Arrays.asList(arguments));
        return new Phrase(language -> language.format(key, fixed));
    }

    /** The count is the first argument. Exactly 1 takes the key that ends in {@code .one}. */
    public static Phrase count(String key, long count, Object... others) {
        return of(
                count == 1 ? key + ".one" : key,
                Stream.concat(Stream.of(count), Stream.of(others)).toArray());
    }

    /** For where programs read, or where the API has a string. {@link #message} makes a phrase of it again. */
    public static String english(String key, Object... arguments) {
        return of(key, arguments).toString();
    }

    /** A description or a name, which is one of Handset's keys, one of a mod's, or else the text itself. */
    public static Phrase key(String key) {
        return new Phrase(language -> language.get(key));
    }

    /** The name of a command's argument. It has a key of its own, as the bare word may be a label too. */
    public static Phrase argument(String name) {
        String key = "arg." + name;
        return new Phrase(language -> language.get(key).equals(key) ? name : language.get(key));
    }

    /** A mod's own text, which is its own key in the mods' bundles. */
    public static Phrase label(String text) {
        return new Phrase(language -> language.label(text));
    }

    /** A cause that comes as a string: a mod's own, or one of Handset's in English, after any names and colons. */
    public static Phrase message(String text) {
        return new Phrase(language -> language.explain(text));
    }

    /** What a type takes, as its {@code expected} says it. */
    public static Phrase expectation(String text) {
        return new Phrase(language -> language.expectation(text));
    }

    /** For a text that is looked up elsewhere. */
    public static Phrase from(Function<Language, String> wording) {
        return new Phrase(wording);
    }

    /** The same in every language. */
    public static Phrase verbatim(String text) {
        return new Phrase(language -> text);
    }

    /** The parts, with nothing but the separator between them. */
    public static Phrase join(String separator, Object... parts) {
        List<Object> fixed = fix(Arrays.asList(parts));
        return new Phrase(language -> language.join(separator, fixed));
    }

    /** One line for each, whatever it holds. */
    public static Phrase lines(List<?> lines) {
        List<Object> fixed = fix(lines);
        return new Phrase(language -> fixed.stream()
                .map(line -> Printable.line(line instanceof Phrase phrase ? phrase.in(language) : line.toString()))
                .collect(Collectors.joining("\n")));
    }

    public Phrase indented() {
        return new Phrase(language -> "  " + in(language));
    }

    /** With line breaks and other control characters spelt out. */
    public Phrase asLine() {
        return lines(List.of(this));
    }

    public String in(Language language) {
        return wording.apply(language);
    }

    /** In English, whatever the mods' bundles say. */
    @Override
    public String toString() {
        return in(English.LANGUAGE);
    }

    /** A phrase outlives its moment, so it holds nothing that can change or that keeps a mod's classes. */
    private static List<Object> fix(List<?> values) {
        return values.stream()
                .<Object>map(value -> value instanceof Phrase ? value : String.valueOf(value))
                .toList();
    }
}
