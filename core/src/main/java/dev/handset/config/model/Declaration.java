package dev.handset.config.model;

import dev.handset.config.shown.Norms;
import dev.handset.io.Name;
import dev.handset.value.BadValueException;
import dev.handset.value.ChoiceType;
import dev.handset.value.Color;
import dev.handset.value.KeyChord;
import dev.handset.value.NumberType;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import dev.handset.value.Vector;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that a mod or a file has said of a setting. Each change makes another and checks it whole, so the order of the
 * changes does not matter, and one that is refused leaves no trace. Its methods run a mod's code: hold no lock.
 *
 * @param base the type with its bounds
 * @param type the same, limited to the options
 */
public record Declaration<T>(
        Wording wording, ValueType<T> base, ValueType<T> type, T defaultValue, String defaultText, Rules<T> rules) {
    public static <T> Declaration<T> of(Wording wording, ValueType<T> type, T defaultValue) {
        return new Declaration<>(
                wording, type, type, defaultValue, Texts.shared(type.format(defaultValue)), Rules.none());
    }

    /** With the default as it would be after a trip through the file, so that a fresh file reads as unchanged. */
    public static <T> Declaration<T> settled(
            Name name, Wording wording, ValueType<T> type, T defaultValue, UnaryOperator<String> readsBackAs) {
        try {
            return of(wording, type, type.validate(type.parse(Texts.storable(type, defaultValue, readsBackAs))));
        } catch (BadValueException refused) {
            throw badDefault(name, refused);
        }
    }

    public Declaration<T> with(Wording changed) {
        return new Declaration<>(changed, base, type, defaultValue, defaultText, rules);
    }

    /** @throws IllegalArgumentException if the bounds leave out an option, or either leaves out the default */
    public Declaration<T> with(Name name, ValueType<T> newBase, Rules<T> newRules) {
        ValueType<T> limited = newBase;
        List<T> options = newRules.options();
        if (options != null) {
            options.forEach(newBase::validate);
            limited = Types.choice(newBase, options).labelled(option -> label(newBase, newRules, option));
        }
        try {
            limited.validate(defaultValue);
        } catch (BadValueException refused) {
            throw badDefault(name, refused);
        }
        return new Declaration<>(wording, newBase, limited, defaultValue, defaultText, newRules);
    }

    /** Reads stored text: clamped if it is out of bounds, and converted first if the mod can and the type refuses it. */
    public Reading<T> read(String text) {
        Reading<T> plain = Reading.of(type, text);
        UnaryOperator<String> converter = rules.converter();
        if (plain.complaint() == null || converter == null) return plain;
        try {
            Reading<T> converted = Reading.of(type, converter.apply(text));
            return converted.complaint() == null || (plain.value() == null && converted.value() != null)
                    ? converted
                    : plain;
        } catch (RuntimeException refused) {
            return plain;
        }
    }

    /** @throws BadValueException whatever the mod's code throws */
    public T parse(String text) {
        try {
            return Objects.requireNonNull(type.parse(text), "the parsed value");
        } catch (RuntimeException refused) {
            throw Texts.refusal(refused);
        }
    }

    /** @throws BadValueException whatever the mod's code throws */
    public T normalize(T value) {
        try {
            T normal = value;
            for (int i = 0; i < rules.normalizers().size(); i++) {
                normal = rules.normalizers().get(i).apply(normal);
            }
            return normal;
        } catch (RuntimeException refused) {
            throw Texts.refusal(refused);
        }
    }

    /** A value as the player should see it. */
    public String show(T value) {
        Function<? super T, String> formatter = rules.formatter();
        return Objects.requireNonNull(formatter == null ? show(type, value) : formatter.apply(value), "its result");
    }

    public Norms norms() {
        String standard = wording.has(Trait.NO_DEFAULT) ? null : showSafely(defaultValue);
        if (!(type instanceof NumberType<?> number) || !number.bounded()) return new Norms(standard, null, null);
        return new Norms(standard, bound(number, number.min()), bound(number, number.max()));
    }

    @SuppressWarnings("unchecked") // the number type is this declaration's
    private @Nullable String bound(NumberType<?> number, double limit) {
        return Norms.isNoLimit(limit) ? null : showSafely((T) number.nearest(limit));
    }

    /** A formatter need not know values that the entry has never had. */
    private String showSafely(T value) {
        String shown = attempt(this::show, value);
        return shown != null ? shown : type.format(value);
    }

    /** Labels that were made for other options may not know this one. */
    private static <T> String label(ValueType<T> base, Rules<T> rules, T option) {
        String label = attempt(rules.optionLabel(), option);
        if (label == null) label = attempt(rules.formatter(), option);
        return label != null ? label : show(base, option);
    }

    private static <T> @Nullable String attempt(@Nullable Function<? super T, String> show, T value) {
        try {
            return show == null ? null : show.apply(value);
        } catch (RuntimeException unknown) {
            return null;
        }
    }

    private static <T> String show(ValueType<T> type, T value) {
        if (type instanceof ChoiceType<T> choice && choice.options().contains(value)) {
            return choice.labels().get(choice.options().indexOf(value));
        }
        boolean readsWell = value instanceof KeyChord || value instanceof Color || value instanceof Vector;
        return readsWell ? value.toString() : type.format(value);
    }

    private static IllegalArgumentException badDefault(Name name, BadValueException refused) {
        return new IllegalArgumentException(
                "the default of " + name + " is not allowed: " + refused.getMessage(), refused);
    }
}
