package dev.handset.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Scale;

/** The quick ways to a slider's numbers must agree with the exact ones. */
class NearestStopTest {
    @Property(seed = "1", tries = 2000)
    void aDragLandsOnTheNearestStop(
            @ForAll @IntRange(min = -5000, max = 5000) int low,
            @ForAll @IntRange(min = 1, max = 700) int stride,
            @ForAll @IntRange(min = 1, max = 3000) int stops,
            @ForAll @DoubleRange(min = 0, max = 1) @Scale(7) double share) {
        NumberType<Double> type = Types.float64()
                .range(low / 100.0, (low + stride * stops) / 100.0)
                .step(stride / 100.0);
        double position = (low + stride * stops * share) / 100;
        double landed = type.nearest(position);
        assertThat(Math.abs(landed - position)).isLessThanOrEqualTo(stride / 200.0 + 1e-9);
        assertThat((BigDecimal.valueOf(landed).movePointRight(2).intValueExact() - low) % stride)
                .isZero();
    }

    @Property(seed = "1", tries = 2000)
    void shortNumbersAreReadAsTheJdkReadsThem(
            @ForAll @LongRange(min = -99_999_999, max = 99_999_999) long digits,
            @ForAll @IntRange(min = 0, max = 12) int scale) {
        String text = BigDecimal.valueOf(digits, scale).toPlainString();
        assertThat(Types.float32().parse(text)).isEqualTo(Float.parseFloat(text));
        assertThat(Types.float64().parse(text)).isEqualTo(Double.parseDouble(text));
    }
}
