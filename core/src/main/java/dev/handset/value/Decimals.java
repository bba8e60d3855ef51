package dev.handset.value;

import dev.handset.language.Phrase;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them, whatever their locale, and as the shortest decimals that mean them. */
final class Decimals {
    private static final int MAX_LENGTH = 400;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern OTHER_GROUPS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}((\\.\\d{3})+(,\\d*)?|(['\\h]\\d{3})+([.,]\\d*)?)");

    private Decimals() {}

    /**
     * Null if the text is no number.
     *
     * @throws BadValueException if its one mark could be a decimal mark or a thousands mark
     */
    static @Nullable BigDecimal parse(String given, boolean whole) {
        String text = Words.trim(given).replace('−', '-');
        if (text.length() > MAX_LENGTH) return null;
        BigDecimal simple = ShortDecimals.parse(text);
        if (simple != null && (!whole || simple.scale() == 0)) return simple;
        boolean comma = text.indexOf(',') >= 0;
        if ((comma || whole) && ONE_GROUP.matcher(text).matches()) {
            throw new BadValueException(Phrase.of(
                    "refused.ambiguous",
                    text,
                    text.replaceAll("[.,]", ""),
                    format(new BigDecimal(text.replace(',', '.')))));
        }
        if (PLAIN.matcher(text).matches()) return new BigDecimal(text);
        if (COMMA_GROUPS.matcher(text).matches()) {
            text = text.replace(",", "");
        } else if (OTHER_GROUPS.matcher(text).matches()) {
            text = text.replaceAll(text.matches(".*['\\h].*") ? "['\\h]" : "\\.", "");
        }
        text = text.replace(',', '.');
        return PLAIN.matcher(text).matches() ? new BigDecimal(text) : null;
    }

    /** Null for NaN and the infinities. The float 0.1 is 0.1, not 0.100000001. */
    static @Nullable BigDecimal of(Number number) {
        if (number instanceof BigDecimal exact) return exact;
        if (number instanceof BigInteger big) return new BigDecimal(big);
        if (!Double.isFinite(number.doubleValue())) return null;
        if (!(number instanceof Float || number instanceof Double)) return BigDecimal.valueOf(number.longValue());
        BigDecimal simple = ShortDecimals.of(number.doubleValue(), number instanceof Float);
        return simple != null ? simple : shortest(number);
    }

    /** What {@code toString} gives from Java 19 on: the nearest of the shortest decimals that read back as the number. */
    private static BigDecimal shortest(Number number) {
        BigDecimal best = new BigDecimal(number.toString());
        if (best.signum() == 0) return best;
        BigDecimal exact = new BigDecimal(number.doubleValue());
        for (int digits = Math.max(2, best.stripTrailingZeros().precision()); digits >= 2; digits--) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            // At a power of two, the gap away from zero is twice as wide as the other.
            if (!readsAs(rounded, number)) rounded = exact.round(new MathContext(digits, RoundingMode.UP));
            if (!readsAs(rounded, number)) break;
            best = rounded;
        }
        best = best.stripTrailingZeros();
        // With toString's one digit after the point, as in 100.0 and 1.0E10.
        int exponent = best.precision() - best.scale() - 1;
        return best.setScale(Math.max(best.scale(), exponent >= -3 && exponent < 7 ? 1 : 1 - exponent));
    }

    private static boolean readsAs(BigDecimal decimal, Number number) {
        String text = decimal.toString();
        return (number instanceof Float ? Float.parseFloat(text) : Double.parseDouble(text)) == number.doubleValue();
    }

    static String format(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        int exponent = shortest.precision() - shortest.scale() - 1;
        return exponent > -10 && exponent < 30 ? shortest.toPlainString() : shortest.toString();
    }
}
