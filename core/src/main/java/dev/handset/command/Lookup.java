package dev.handset.command;

import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.util.List;
import java.util.function.Function;

/** One of the things that exist right now, such as a mod or a profile, found as {@link NameMatch} says. */
record Lookup<T>(String name, List<? extends T> options, Function<? super T, String> label) implements ValueType<T> {
    /** What any type takes. A lookup's names are not searched for Handset's words, as they could hold any. */
    static Phrase expectationOf(ValueType<?> type) {
        return type instanceof Lookup<?> lookup ? lookup.expectation() : Phrase.expectation(type.expected());
    }

    @Override
    public String expected() {
        return expectation().toString();
    }

    @Override
    public T parse(String text) {
        List<T> found = NameMatch.among(options, label, text);
        if (found.isEmpty()) throw BadValueException.expecting(expectation(), text);
        List<String> spellings = found.stream().map(this::format).distinct().toList();
        if (spellings.size() > 1) {
            throw BadValueException.expecting(Phrase.of("reply.speltExactly", Words.either(spellings)), text);
        }
        return found.get(0);
    }

    @Override
    public String format(T value) {
        return label.apply(value);
    }

    @Override
    public List<String> complete(String prefix) {
        return options.stream()
                .map(this::format)
                .filter(text -> Words.startsWith(text, prefix))
                .distinct()
                .toList();
    }

    private Phrase expectation() {
        if (options.isEmpty()) return Phrase.of("reply.noneToChoose", Phrase.argument(name));
        return Words.either(complete("").stream()
                .map(text -> Token.write(text, Token.Extent.WORD))
                .toList());
    }
}
