package dev.handset.kit;

import dev.handset.ui.TextBuffer;
import dev.handset.widgets.Numbers;

/** The ends of one axis, and ticks at 1, 2 or 5 times a power of ten. */
final class PlotAxis {
    private static final int MAX_TICKS = 64;

    double min;
    double max;
    int ticks;

    private double fixedMin;
    private double fixedMax;
    private double least;
    private double most;
    private double step;
    private double firstTick;

    void reset() {
        fixedMin = fixedMax = Double.NaN;
        least = Double.POSITIVE_INFINITY;
        most = Double.NEGATIVE_INFINITY;
    }

    void fix(double from, double to) {
        if (from > to || Double.isInfinite(from) || Double.isInfinite(to)) {
            throw new IllegalArgumentException("an axis needs min <= max, each finite or NaN, not " + from + ", " + to);
        }
        fixedMin = from;
        fixedMax = to;
    }

    /** Makes room for data; for none, {@code from} is above {@code to}. */
    void include(double from, double to) {
        if (from > to) return;
        least = Math.min(least, from);
        most = Math.max(most, to);
    }

    /**
     * @param room how many steps fit, at most
     * @param finest the smallest step that makes sense
     * @param rounded whether an end that follows the data goes on to the next tick
     */
    void settle(float room, double finest, boolean rounded) {
        boolean freeMin = Double.isNaN(fixedMin);
        boolean freeMax = Double.isNaN(fixedMax);
        min = !freeMin ? fixedMin : least <= most ? least : 0;
        max = !freeMax ? fixedMax : least <= most ? most : 1;
        if (!(max - min > Math.abs(min) * 1e-12)) {
            double at = freeMin ? max : min;
            double margin = at == 0 ? 1 : Math.abs(at) / 10;
            min = freeMax && !freeMin ? at : at - margin;
            max = freeMin && !freeMax ? at : at + margin;
        }
        double rough = Math.max(finest, (max - min) / Math.max(2, room));
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double times = rough / power - 1e-6;
        step = power * (times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10);
        if (rounded && freeMin) min = Math.floor(min / step + 1e-6) * step;
        if (rounded && freeMax) max = Math.ceil(max / step - 1e-6) * step;
        firstTick = Math.ceil(min / step - 1e-6);
        ticks = (int) Math.min(MAX_TICKS, Math.floor(max / step + 1e-6) - firstTick + 1);
    }

    double tick(int index) {
        return (firstTick + index) * step;
    }

    TextBuffer writeTick(TextBuffer text, int index) {
        return Numbers.write(text, tick(index), step < 1e-4 && tick(index) == 0 ? 0 : Numbers.decimalsOf(step));
    }

    /** 0 to 1 between its ends. Far beyond them it is capped, so that a painter gets no absurd coordinates. */
    float share(double value) {
        double share = (value - min) / (max - min);
        return share > -100 ? (float) Math.min(100, share) : -100;
    }
}
