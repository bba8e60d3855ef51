package dev.handset.config.model;

import dev.handset.config.shown.Norms;
import dev.handset.value.ChoiceType;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.List;

/** The value one step up or down from another. */
public final class Steps {
    private static final int MAX_TRIES = 1000;

    private Steps() {}

    /** The next stop of a number, the next option, or the other side of a switch, unless that is {@code directional}. */
    public static <T> T next(Declaration<T> declared, T value, int direction, boolean directional) {
        ValueType<T> type = declared.type();
        if (type instanceof ChoiceType<T> choice) {
            List<T> options = choice.options();
            return options.get(Math.floorMod(options.indexOf(value) + Integer.signum(direction), options.size()));
        }
        if (value instanceof Boolean on) return type.parse(String.valueOf(directional ? direction > 0 : !on));
        if (!(type instanceof NumberType<?> number)) return value;
        // A normalizer may round a small step back to where it began.
        T next = value;
        for (int i = 0; i < MAX_TRIES; i++) {
            next = type.parse(stop(
                    number, type.format(next), direction, declared.wording().has(Trait.WRAPS)));
            T normal = declared.normalize(next);
            if (!normal.equals(value) && normal.equals(type.clamp(normal))) return next;
        }
        return value;
    }

    private static <N extends Number> String stop(NumberType<N> type, String text, int direction, boolean wraps) {
        N value = type.parse(text);
        // A hundredth of a range that has no real limit is no step to take.
        boolean endless = type.bounded() && (Norms.isNoLimit(type.min()) || Norms.isNoLimit(type.max()));
        NumberType<N> stops = endless && !type.stepped() && !type.whole() ? type.step(type.parse("0.1")) : type;
        N next = stops.next(value, direction);
        boolean around = wraps && type.bounded() && next.equals(value);
        return type.format(
                around ? type.nearest(direction > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY) : next);
    }
}
