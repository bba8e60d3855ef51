package dev.handset.config.model;

import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import dev.handset.value.BadValueException;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.function.UnaryOperator;

/** What text must be like to be stored. */
public final class Texts {
    private static final int MAX_LENGTH = 1 << 20;
    private static final int SHORT = 5;
    private static final int PLAIN_NUMBER = 20;

    private Texts() {}

    /** The text for a value, provided that it is still valid when it is read back. */
    static <T> String storable(ValueType<T> type, T value, UnaryOperator<String> readsBackAs) {
        try {
            String text = type.format(type.validate(value));
            check(text);
            String read = readsBackAs.apply(text);
            if (type instanceof NumberType<?> && read.equals(text) && isPlain(text)) return text;
            return type.format(type.validate(type.parse(read)));
        } catch (RuntimeException refused) {
            throw refusal(refused);
        }
    }

    /** Such a number is read as it was written. */
    private static boolean isPlain(String number) {
        return number.length() <= PLAIN_NUMBER && number.indexOf('E') < 0;
    }

    /** A pack has a few short values, such as {@code 1} and {@code true}, many thousand times. */
    static String shared(String text) {
        return text.length() <= SHORT ? text.intern() : text;
    }

    public static void check(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadValueException(Phrase.of("refused.tooLong", MAX_LENGTH));
        }
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            if (Character.getType(text.codePointAt(at)) == Character.SURROGATE) {
                throw new BadValueException(Phrase.of("refused.halfCharacter"));
            }
        }
    }

    /** A mod's own type may refuse with any exception, as {@code Integer.parseInt} does. */
    static BadValueException refusal(RuntimeException thrown) {
        return thrown instanceof BadValueException bad
                ? bad
                : new BadValueException(GameLoop.describe(thrown).replaceAll("\\R", " "));
    }
}
