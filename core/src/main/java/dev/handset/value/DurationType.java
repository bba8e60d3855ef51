package dev.handset.value;

import dev.handset.language.Phrase;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length of time, written as {@code 1h30m}. A bare number is seconds. */
final class DurationType implements ValueType<Duration> {
    private static final Pattern PART = Pattern.compile("\\G\\h*([\\d.,]+)\\h*(ms|min|[dhms]|$)");
    private static final List<String> UNITS = List.of("d", "h", "m", "s", "ms");
    private static final List<Long> NANOS =
            List.of(86_400_000_000_000L, 3_600_000_000_000L, 60_000_000_000L, 1_000_000_000L, 1_000_000L);
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

    @Override
    public String name() {
        return "Duration";
    }

    @Override
    public String expected() {
        return Phrase.english("expected.duration");
    }

    @Override
    public Duration parse(String given) {
        String text = Words.trim(given).toLowerCase(Locale.ROOT);
        Matcher part = PART.matcher(text);
        BigDecimal nanos = BigDecimal.ZERO;
        int end = 0;
        while (part.find()) {
            BigDecimal number = Decimals.parse(part.group(1), false);
            String unit = part.group(2).replace("min", "m");
            // "1h30" could be minutes or seconds.
            if (number == null || (unit.isEmpty() && end > 0)) break;
            nanos = nanos.add(
                    number.multiply(BigDecimal.valueOf(NANOS.get(UNITS.indexOf(unit.isEmpty() ? "s" : unit)))));
            end = part.end();
        }
        if (end == 0 || end < text.length() || nanos.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw BadValueException.expected(expected(), given);
        }
        return Duration.ofNanos(nanos.longValue());
    }

    @Override
    public String format(Duration value) {
        long rest = validate(value).toNanos();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < UNITS.size() - 1; i++) {
            if (rest >= NANOS.get(i)) text.append(rest / NANOS.get(i)).append(UNITS.get(i));
            rest %= NANOS.get(i);
        }
        if (rest > 0) text.append(Decimals.format(BigDecimal.valueOf(rest, 6))).append("ms");
        return text.isEmpty() ? "0s" : text.toString();
    }

    @Override
    public Duration validate(Duration value) {
        if (value.isNegative() || value.compareTo(LONGEST) > 0) {
            throw BadValueException.expected(expected(), value.toString());
        }
        return value;
    }

    @Override
    public List<String> complete(String prefix) {
        if (prefix.matches("\\d{1,5}")) return List.of(prefix + "s", prefix + "m", prefix + "h");
        return List.of();
    }
}
