package dev.handset.language;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the phrase behind a cause that has become an English string. The API has strings in {@code Problem} and
 * {@code ValueType}, the sync protocol has them, and mods pass exceptions' messages on.
 */
final class Causes {
    /** These never become strings, and are too short and common to look for in what a mod says. */
    private static final List<String> NOT_CAUSES = List.of("arg.", "help.", "language.", "notice.", "reply.");

    /** The one with the most words of its own comes first, and wins. */
    private static final List<Cause> ALL = English.TEXTS.keySet().stream()
            .filter(key -> NOT_CAUSES.stream().noneMatch(key::startsWith))
            .sorted()
            .map(key -> new Cause(key, English.template(key)))
            .sorted(Comparator.comparingInt(cause -> -cause.template().weight()))
            .toList();

    /** Causes nest, so this also bounds the depth of the search. */
    private static final int MAX_LENGTH = 1_500;

    private record Cause(String key, Template template) {}

    private Causes() {}

    static @Nullable Phrase cause(String text, Predicate<String> isCause) {
        return recognise(text, false, isCause);
    }

    /** For what a type says that it takes. */
    static @Nullable Phrase expectation(String text) {
        return recognise(text, true, any -> false);
    }

    private static @Nullable Phrase recognise(String text, boolean expectation, Predicate<String> isCause) {
        if (text.length() > MAX_LENGTH) return null;
        return ALL.stream()
                .filter(cause -> cause.key().startsWith("expected.") == expectation)
                .flatMap(cause -> Stream.ofNullable(cause.template().match(text, isCause))
                        .map(arguments -> Phrase.of(cause.key(), arguments.toArray())))
                .findFirst()
                .orElse(null);
    }
}
