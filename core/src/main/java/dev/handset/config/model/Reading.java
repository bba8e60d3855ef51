package dev.handset.config.model;

import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import org.jspecify.annotations.Nullable;

/** A value that was read from stored text: null if that is unusable, with a complaint also if it had to be clamped. */
public record Reading<T>(@Nullable T value, @Nullable String complaint) {
    public static <T> Reading<T> of(ValueType<T> type, String text) {
        try {
            T parsed = type.parse(text);
            try {
                return new Reading<>(type.validate(parsed), null);
            } catch (BadValueException outside) {
                T nearest = type.clamp(parsed);
                return new Reading<>(
                        nearest,
                        Phrase.english("refused.clamped", String.valueOf(outside.getMessage()), type.format(nearest)));
            }
        } catch (RuntimeException refused) {
            return new Reading<>(null, Texts.refusal(refused).getMessage());
        }
    }
}
