package dev.handset.config.model;

import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.util.function.UnaryOperator;

/** What text must be like to be stored. */
public final class Texts {
    private static final int MAX_LENGTH = 1 << 20;
    private static final int SHORT = 5;

    private Texts() {}

    /** The text for a value, provided that it is still valid when it is read back. */
    static <T> String storable(ValueType<T> type, T value, UnaryOperator<String> readsBackAs) {
        try {
            String text = type.format(type.validate(value));
            check(text);
            return type.format(type.validate(type.parse(readsBackAs.apply(text))));
        } catch (RuntimeException refused) {
            throw refusal(refused);
        }
    }

    /** A pack has a few short values, such as {@code 1} and {@code true}, many thousand times. */
    static String shared(String text) {
        return text.length() <= SHORT ? text.intern() : text;
    }

    public static void check(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadValueException(Phrase.of("refused.tooLong", MAX_LENGTH));
        }
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new BadValueException(Phrase.of("refused.halfCharacter"));
        }
    }

    /** A mod's own type may refuse with any exception, as {@code Integer.parseInt} does. */
    static BadValueException refusal(RuntimeException thrown) {
        return thrown instanceof BadValueException bad
                ? bad
                : new BadValueException(GameLoop.describe(thrown).replaceAll("\\R", " "));
    }
}
