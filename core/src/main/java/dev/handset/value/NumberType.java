package dev.handset.value;

import dev.handset.language.Phrase;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A finite number of some width, with an optional range and step. All arithmetic is decimal, so three steps of 0.1 make
 * 0.3. A comma is read as a decimal mark, except that {@code 1,500} is refused as ambiguous.
 */
public final class NumberType<N extends Number> implements ValueType<N> {
    private static final BigDecimal TENTH = new BigDecimal("0.1");
    private static final double CLEAR_STEPS = 1e9;

    /** What a machine type can hold. */
    record Width<N>(String name, boolean whole, BigDecimal lowest, BigDecimal highest, Function<BigDecimal, N> box) {}

    private final Width<N> width;
    private final boolean bounded;
    private final BigDecimal low;
    private final BigDecimal high;
    private final @Nullable BigDecimal declaredStep;
    private final BigDecimal stride;
    private final double min;
    private final double max;
    private final double step;

    NumberType(Width<N> width) {
        this(width, false, width.lowest(), width.highest(), null);
    }

    private NumberType(Width<N> width, boolean bounded, BigDecimal low, BigDecimal high, @Nullable BigDecimal step) {
        this.width = width;
        this.bounded = bounded;
        this.low = low;
        this.high = high;
        this.declaredStep = step;
        this.stride =
                step != null ? step : width.whole() ? BigDecimal.ONE : bounded ? hundredth(high.subtract(low)) : TENTH;
        this.min = low.doubleValue();
        this.max = high.doubleValue();
        this.step = stride.doubleValue();
    }

    /** This type with inclusive bounds, which may be equal. */
    public NumberType<N> range(N min, N max) {
        BigDecimal from = Decimals.of(min);
        BigDecimal to = Decimals.of(max);
        if (from == null || to == null || from.compareTo(to) > 0 || !fits(from) || !fits(to)) {
            throw new IllegalArgumentException("not a range of " + name() + ": " + min + " to " + max);
        }
        return new NumberType<>(width, true, from, to, declaredStep);
    }

    /** This type with the distance between a control's stops, counted from the minimum. Typed values may lie between. */
    public NumberType<N> step(N step) {
        BigDecimal exact = Decimals.of(step);
        if (exact == null || exact.signum() <= 0) throw new IllegalArgumentException("a step must be above 0: " + step);
        return new NumberType<>(width, bounded, low, high, exact);
    }

    /** The declared step; else 1 for whole numbers, a power of ten near a hundredth of the range, or 0.1. */
    public double step() {
        return step;
    }

    /** Whether a step was declared. */
    public boolean stepped() {
        return declaredStep != null;
    }

    /** Whether a range was declared. If not, {@link #min} and {@link #max} are the limits of the width. */
    public boolean bounded() {
        return bounded;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public boolean whole() {
        return width.whole();
    }

    /** The stop nearest to a slider's position. Both bounds are stops; NaN gives the minimum. */
    public N nearest(double position) {
        if (Double.isNaN(position) || position <= min) return box(low);
        if (position >= max) return box(high);
        double steps = (position - (countsFromLow() ? min : 0)) / step;
        if (isClearCut(position, steps)) return box(stop(BigDecimal.valueOf(Math.round(steps))));
        BigDecimal exact = BigDecimal.valueOf(position);
        BigDecimal stop = stop(exact, RoundingMode.HALF_UP, 0);
        BigDecimal miss = stop.subtract(exact).abs();
        if (high.subtract(exact).compareTo(miss) < 0) return box(high);
        return box(exact.subtract(low).compareTo(miss) < 0 ? low : stop);
    }

    /** The next stop above {@code value} if {@code direction} is positive, else the next below; at most the bound. */
    public N next(N value, int direction) {
        BigDecimal exact = exact(value);
        int sign = direction > 0 ? 1 : -1;
        BigDecimal next = declaredStep == null && !bounded
                ? exact.add(stride.multiply(BigDecimal.valueOf(sign)))
                : stop(exact, sign > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING, sign);
        // Far from zero, a float cannot tell one step from none.
        while (box(next).equals(value) && next.compareTo(low) > 0 && next.compareTo(high) < 0) {
            next = exact.add(next.subtract(exact).scaleByPowerOfTen(1));
        }
        return box(next);
    }

    @Override
    public String name() {
        return width.name();
    }

    @Override
    public String expected() {
        return bounded ? withLimits() : whole() ? Phrase.english("expected.whole") : Phrase.english("expected.number");
    }

    @Override
    public N parse(String text) {
        BigDecimal number = Decimals.parse(text, whole());
        if (number == null || (whole() && number.stripTrailingZeros().scale() > 0)) {
            throw BadValueException.expected(expected(), text);
        }
        if (!fits(number)) throw BadValueException.expected(withLimits(), text);
        return width.box().apply(number);
    }

    @Override
    public String format(N value) {
        if (value instanceof Integer || value instanceof Long) return value.toString();
        BigDecimal exact = Decimals.of(value);
        return exact == null ? value.toString() : Decimals.format(exact);
    }

    @Override
    public N validate(N value) {
        BigDecimal exact = exact(value);
        if (exact.compareTo(low) < 0 || exact.compareTo(high) > 0) {
            throw BadValueException.expected(withLimits(), format(value));
        }
        return width.box().apply(exact);
    }

    @Override
    public N clamp(N value) {
        return box(exact(value));
    }

    private BigDecimal stop(BigDecimal near, RoundingMode rounding, int further) {
        return stop(near.subtract(origin()).divide(stride, 0, rounding).add(BigDecimal.valueOf(further)));
    }

    private BigDecimal stop(BigDecimal count) {
        return origin().add(count.multiply(stride));
    }

    private BigDecimal origin() {
        return countsFromLow() ? low : BigDecimal.ZERO;
    }

    private boolean countsFromLow() {
        return bounded && declaredStep != null && low.compareTo(width.lowest()) != 0;
    }

    /** Whether doubles can tell the nearest stop, as no bound and no tie is near. A drag then makes less garbage. */
    private boolean isClearCut(double position, double steps) {
        return position - min > step
                && max - position > step
                && Math.abs(steps) + Math.abs(position / step) < CLEAR_STEPS
                && Math.abs(steps - Math.rint(steps)) < 0.499;
    }

    private BigDecimal exact(N value) {
        BigDecimal exact = Decimals.of(value);
        if (exact == null) throw BadValueException.expected(expected(), value.toString());
        return exact;
    }

    private N box(BigDecimal number) {
        return width.box().apply(number.max(low).min(high));
    }

    private boolean fits(BigDecimal number) {
        return number.compareTo(width.lowest()) >= 0 && number.compareTo(width.highest()) <= 0;
    }

    private String withLimits() {
        return Phrase.english(
                whole() ? "expected.whole.range" : "expected.number.range",
                Decimals.format(low),
                Decimals.format(high));
    }

    private static BigDecimal hundredth(BigDecimal span) {
        if (span.signum() == 0) return TENTH;
        int exponent = span.precision() - span.scale() - 1;
        boolean nearerNext = span.scaleByPowerOfTen(-exponent).intValue() >= 5;
        return BigDecimal.ONE.scaleByPowerOfTen(exponent - (nearerNext ? 1 : 2));
    }
}
