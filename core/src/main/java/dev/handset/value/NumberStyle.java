package dev.handset.value;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Function;

/** How a number is shown, for an entry's {@code formatter}: {@code NumberStyle.PERCENT.decimals(1)}. Immutable. */
public final class NumberStyle implements Function<Number, String> {
    /** Shows 1.5 as {@code 1.5}. */
    public static final NumberStyle PLAIN = new NumberStyle(BigDecimal.ONE, 0, "");

    /** Shows 0.5 as {@code 50%}. */
    public static final NumberStyle PERCENT = PLAIN.scale(100).unit("%");

    /** Shows 1.5 as {@code 1.5×}. */
    public static final NumberStyle MULTIPLIER = PLAIN.unit("×");

    private static final int MAX_DECIMALS = 20;

    private final BigDecimal scale;
    private final int decimals;
    private final String unit;

    private NumberStyle(BigDecimal scale, int decimals, String unit) {
        this.scale = scale;
        this.decimals = decimals;
        this.unit = unit;
    }

    /** This style with another factor, above 0, that the value is multiplied by. */
    public NumberStyle scale(float factor) {
        BigDecimal exact = Decimals.of(factor);
        if (exact == null || exact.signum() <= 0) {
            throw new IllegalArgumentException("a scale must be above 0: " + factor);
        }
        return new NumberStyle(exact, decimals, unit);
    }

    /** This style with at least so many decimal places, up to 20. A value that has more shows them all. */
    public NumberStyle decimals(int places) {
        if (places < 0 || places > MAX_DECIMALS) {
            throw new IllegalArgumentException("decimal places must be from 0 to " + MAX_DECIMALS + ": " + places);
        }
        return new NumberStyle(scale, places, unit);
    }

    /** This style with another text straight after the number; empty for none. */
    public NumberStyle unit(String unit) {
        return new NumberStyle(scale, decimals, Objects.requireNonNull(unit, "unit"));
    }

    @Override
    public String apply(Number value) {
        BigDecimal exact = Decimals.of(value);
        if (exact == null) return value + unit;
        BigDecimal product = exact.multiply(scale);
        // A product has more digits than a float can mean.
        BigDecimal narrowed = value instanceof Float ? Decimals.of(ShortDecimals.toFloat(product)) : null;
        BigDecimal shown = (narrowed == null ? product : narrowed).stripTrailingZeros();
        String digits = Decimals.format(shown);
        boolean padded = shown.scale() < decimals && !digits.contains("E");
        return (padded ? shown.setScale(decimals).toPlainString() : digits) + unit;
    }
}
