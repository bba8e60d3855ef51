package dev.handset.widgets;

import dev.handset.element.TextStyle;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;

/** How widgets round numbers and write them. */
public final class Numbers {
    private static final int MAX_DECIMALS = 6;

    private Numbers() {}

    /** With the decimals that it needs and at least so many; one that is very large or small as {@code 2.5e-7}. */
    public static TextBuffer write(TextBuffer text, double number, int leastDecimals) {
        double size = Math.abs(number);
        if (size == 0 || (size >= 1e-4 && size < 1e10) || !Double.isFinite(size)) {
            return text.add(number, Math.max(leastDecimals, decimalsOf(number)));
        }
        int exponent = (int) Math.floor(Math.log10(size) + 1e-7);
        double mantissa = number / Math.pow(10, exponent);
        return text.add(mantissa, decimalsOf(mantissa)).add('e').add(exponent);
    }

    /** Rounds to so many significant digits. */
    public static double significant(double number, int digits) {
        if (number == 0 || !Double.isFinite(number)) return number;
        double unit = Math.pow(10, Math.floor(Math.log10(Math.abs(number))) + 1 - digits);
        return Math.rint(number / unit) * unit;
    }

    /** The decimals that a number needs, within a float's precision. */
    public static int decimalsOf(double number) {
        double scaled = Math.abs(number);
        int decimals = 0;
        for (; decimals < MAX_DECIMALS && Math.abs(scaled - Math.rint(scaled)) > scaled * 2e-7; decimals++) {
            scaled *= 10;
        }
        return decimals;
    }

    /** In units: enough for any number of a range. */
    static float widthFor(Ui ui, double min, double max, int decimals) {
        int digits = (int) Math.log10(Math.max(1, Math.max(Math.abs(min), Math.abs(max)))) + 1 + decimals;
        float marks = (min < 0 ? 0.8f : 0) + (decimals > 0 ? 0.5f : 0);
        return (Math.min(digits, 11) + marks) * (ui.textWidth("4", 0, 1, TextStyle.BODY) + 0.25f);
    }

    /** 0 to 1, whatever the numbers. Halving first keeps the widest ranges from overflowing. */
    static float share(double value, double min, double max) {
        double share = (value / 2 - min / 2) / (max / 2 - min / 2);
        return share > 0 ? (float) Math.min(1, share) : 0;
    }

    /** A power of ten that cuts the range into 20 to 200 steps. */
    static double roundStep(double min, double max) {
        double step = 1;
        while ((max - min) / step > 200 && step < Float.MAX_VALUE) step *= 10;
        while ((max - min) / step <= 20 && step > Float.MIN_NORMAL && max > min) step /= 10;
        return step;
    }

    /** The nearest of the two ends, and of the stops that are whole steps from {@code origin}. NaN gives {@code min}. */
    static double snapped(double value, double min, double max, double step, double origin) {
        if (value >= max) return max;
        if (!(value > min)) return min;
        double offset = Math.IEEEremainder(origin, step);
        double stepped = offset + Math.rint((value - offset) / step) * step;
        int decimals = Math.max(decimalsOf(step), decimalsOf(origin));
        double unit = Math.pow(10, decimals);
        return Math.max(min, Math.min(max, decimals == MAX_DECIMALS ? stepped : Math.rint(stepped * unit) / unit));
    }

    /** The next stop. Less than a whole step is added, so that none is passed over from between two. */
    static double stepped(double value, int direction, double min, double max, double step, double origin) {
        return snapped(Math.max(min, Math.min(max, value)) + 0.6 * direction * step, min, max, step, origin);
    }

    static void requireRange(CharSequence label, double min, double max, double step) {
        if (!(min <= max && step > 0)) {
            throw new IllegalArgumentException("slider \"" + label + "\" needs min <= max and a step above 0, not "
                    + min + ", " + max + ", " + step);
        }
    }
}
