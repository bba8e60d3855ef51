package dev.handset.demo.bench;

import java.util.List;
import java.util.Locale;

/** Prints figures, and remembers whether one missed its target. */
final class Results {
    static final double QUARTER_FRAME_MILLIS = 1000.0 / 60 / 4;

    private boolean missed;

    static double median(List<? extends Number> values) {
        double[] sorted =
                values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
        return sorted[sorted.length / 2];
    }

    void heading(String text) {
        System.out.println(System.lineSeparator() + text);
    }

    void figure(String name, double value, String unit) {
        System.out.printf(Locale.ROOT, "  %-62s %10.3f %s%n", name, value, unit);
    }

    void atMost(String name, double value, String unit, double target) {
        missed |= value > target;
        String verdict = value > target ? "MISSED" : "met";
        figure(name, value, String.format(Locale.ROOT, "%-5s at most %.2f: %s", unit, target, verdict));
    }

    int exitStatus() {
        return missed ? 1 : 0;
    }
}
