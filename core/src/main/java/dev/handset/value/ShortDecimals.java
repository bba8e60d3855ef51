package dev.handset.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that sliders make, converted by machine arithmetic: the general way costs kilobytes for each. A decimal of up
 * to 6 digits is the only such one that reads as its float, and the same holds of 15 digits and a double. Those digits and
 * a small power of ten are both exact, so their quotient is rounded once.
 */
final class ShortDecimals {
    private static final int FLOAT_DIGITS = 6;
    private static final int DOUBLE_DIGITS = 15;
    private static final int MAX_SCALE = 10;

    /** Between these, {@code toString} writes no exponent. */
    private static final double SMALLEST = 1e-3;

    private static final double LARGEST = 1e7;

    private ShortDecimals() {}

    /** The shortest decimal for a float or a double, with at least one place; null if it is not short. */
    static @Nullable BigDecimal of(double value, boolean isFloat) {
        if (value != 0 && (Math.abs(value) < SMALLEST || Math.abs(value) >= LARGEST)) return null;
        double limit = Math.pow(10, isFloat ? FLOAT_DIGITS : DOUBLE_DIGITS);
        double power = 10;
        for (int scale = 1; scale <= MAX_SCALE; scale++, power *= 10) {
            double digits = Math.rint(value * power);
            if (Math.abs(digits) >= limit) break;
            double back = isFloat ? (float) digits / (float) power : digits / power;
            if (back == value) return BigDecimal.valueOf((long) digits, scale);
        }
        return null;
    }

    /** Digits with perhaps a minus and a point; null for any other text. */
    static @Nullable BigDecimal parse(String text) {
        if (text.length() > DOUBLE_DIGITS) return null;
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        if (text.length() == start || point == start) return null;
        long digits = 0;
        for (int at = start; at < text.length(); at++) {
            if (at == point) continue;
            char digit = text.charAt(at);
            if (digit < '0' || digit > '9') return null;
            digits = 10 * digits + (digit - '0');
        }
        return BigDecimal.valueOf(start == 0 ? digits : -digits, point < 0 ? 0 : text.length() - 1 - point);
    }

    /** A long one goes through text, because BigDecimal's own conversions round twice on Java 17. */
    static float toFloat(BigDecimal number) {
        return isShort(number, FLOAT_DIGITS) ? number.floatValue() : Float.parseFloat(number.toString());
    }

    static double toDouble(BigDecimal number) {
        return isShort(number, DOUBLE_DIGITS) ? number.doubleValue() : Double.parseDouble(number.toString());
    }

    private static boolean isShort(BigDecimal number, int digits) {
        return number.precision() <= digits && number.scale() >= -MAX_SCALE && number.scale() <= MAX_SCALE;
    }
}
