package dev.handset.config.shown;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text that is a vector, such as {@code 270, 120.6, 0} or <code>{"x":1.0,"y":2.0}</code>. Immutable. */
public final class VectorText {
    private static final List<String> AXES = List.of("x", "y", "z", "w");
    private static final Set<String> NAMED = Set.of("xy", "xz", "xyz", "xyzw", "xywidthheight", "widthheight");
    private static final Set<String> SPATIAL = Set.of(
            "position",
            "pos",
            "rotation",
            "rot",
            "offset",
            "scale",
            "size",
            "vector",
            "direction",
            "location",
            "coordinates",
            "coords",
            "euler",
            "velocity",
            "anchor",
            "pivot",
            "origin",
            "xyz",
            "xy");
    static final Set<String> PLURAL = Set.of(
            "list",
            "ids",
            "levels",
            "weights",
            "chances",
            "values",
            "steps",
            "multipliers",
            "thresholds",
            "tiers",
            "options",
            "presets",
            "prices",
            "costs",
            "rates");

    private final Tuple tuple;
    private final List<String> numbers;
    private final List<String> axes;

    private VectorText(Tuple tuple) {
        this.tuple = tuple;
        numbers = tuple.numbers();
        axes = IntStream.range(0, numbers.size())
                .mapToObj(i -> tuple.names().isEmpty()
                        ? AXES.get(i)
                        : tuple.parts().get(i).name())
                .toList();
    }

    /** Null unless the spelling or the clues tell it from a short list of numbers. */
    public static @Nullable VectorText of(String text, Clues clues) {
        Tuple tuple = Tuple.of(text);
        return tuple != null && isVector(tuple, clues) ? new VectorText(tuple) : null;
    }

    public String text() {
        return tuple.text();
    }

    public List<String> axes() {
        return axes;
    }

    /** Each exactly as it is written. */
    public List<String> numbers() {
        return numbers;
    }

    /** With one finite number replaced, and padded to the decimals that all of them have. */
    public VectorText with(int axis, double value) {
        if (value == tuple.parts().get(axis).value()) return this;
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        List<String> changed = new ArrayList<>(numbers);
        changed.set(
                axis,
                exact.setScale(Math.max(exact.scale(), tuple.leastDecimals())).toPlainString());
        // A number of hundreds of digits is no coordinate.
        return new VectorText(Objects.requireNonNullElse(Tuple.of(tuple.with(changed)), tuple));
    }

    private static boolean isVector(Tuple tuple, Clues clues) {
        if (!tuple.names().isEmpty()) return NAMED.contains(tuple.names());
        if (!tuple.head().isEmpty()) {
            return tuple.head().startsWith("vec") || tuple.head().startsWith("quat");
        }
        if (clues.keyHas(PLURAL) || isOneNumber(tuple)) return false;
        if (clues.keyHas(SPATIAL) || tuple.text().strip().startsWith("(")) return true;
        Tuple standard = Tuple.of(clues.standard());
        boolean triple = tuple.parts().size() == 3 && tuple.separator() == ',';
        return triple && (isPoint(tuple) || (standard != null && isPoint(standard)));
    }

    /** Numbers that only rise are more often the steps of something. */
    private static boolean isPoint(Tuple tuple) {
        List<Tuple.Part> parts = tuple.parts();
        return parts.size() == 3
                && tuple.hasFraction()
                && !(parts.get(0).value() >= 0
                        && parts.get(0).value() < parts.get(1).value()
                        && parts.get(1).value() < parts.get(2).value());
    }

    /** {@code 1,5} and {@code 1.000,5} have a decimal comma, and {@code 1,000,000} has thousands marks. */
    private static boolean isOneNumber(Tuple tuple) {
        return tuple.text().strip().matches("-?\\d+,\\d+|\\d{1,3}(\\.\\d{3})+,\\d+|\\d{1,3}(,0\\d\\d)+");
    }
}
