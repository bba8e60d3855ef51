package dev.handset.kit;

import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One series: the caller's arrays while the plot is open, and what is left of them to paint. */
final class PlotSeries {
    private static final float[] NONE = {};
    private static final int[] ON_DARK = {0xFFFFB454, 0xFF5FD3A6, 0xFFF58BBE, 0xFF6CB6FF, 0xFFB79CFF, 0xFFD9DE6B};
    private static final int[] ON_LIGHT = {0xFFD97400, 0xFF0E9068, 0xFFC93D86, 0xFF1F6FD6, 0xFF7A4FE0, 0xFF7F8500};

    final TextBuffer name = new TextBuffer();
    boolean bars;
    int color;
    int count;

    /** The points to paint as x, y pairs, at most two for each column that the line passes. An x of NaN is a gap. */
    double[] points = new double[64];

    int length;

    /** The first and the last index in view; the first is the greater if there is none. */
    int firstShown;

    int lastShown;

    private float @Nullable [] xs;
    private float[] ys = NONE;
    private double first;
    private double step;
    private double leastX;
    private double mostX;

    /** The accent, and then those of six colours that are not like it. */
    static int colorOf(int index, Theme theme) {
        int accent = theme.argb(Channel.SYSTEM);
        int[] colors = theme.dark() ? ON_DARK : ON_LIGHT;
        int color = accent;
        for (int i = 0, left = index; left > 0; i++) {
            color = colors[i % colors.length];
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                distance += Math.abs((color >> shift & 0xFF) - (accent >> shift & 0xFF));
            }
            if (distance > 100) left--;
        }
        return color;
    }

    void set(CharSequence title, float @Nullable [] across, float[] up, int values, boolean asBars, int argb) {
        name.clear().add(title);
        xs = across;
        ys = up;
        count = values;
        bars = asBars;
        color = argb;
    }

    void release() {
        xs = null;
        ys = NONE;
    }

    /** Declares its swatch and its name. */
    void key(Ui ui) {
        ui.width(10).height(bars ? 10 : 3).corner(2).fill(color).leaf().close();
        ui.weight(1).dim().label(name);
    }

    boolean isEvenlySpaced() {
        return xs == null;
    }

    double x(int index) {
        return xs == null ? first + step * index : xs[index];
    }

    float y(int index) {
        return ys[index];
    }

    void place(double firstX, double stepX, PlotAxis axis) {
        first = firstX;
        step = stepX;
        leastX = Double.POSITIVE_INFINITY;
        mostX = Double.NEGATIVE_INFINITY;
        if (xs == null && count > 0) {
            leastX = x(0) - (bars ? step / 2 : 0);
            mostX = x(count - 1) + (bars ? step / 2 : 0);
        }
        for (int i = 0; xs != null && i < count; i++) {
            if (!Float.isFinite(xs[i])) continue;
            if (xs[i] < leastX) leastX = xs[i];
            if (xs[i] > mostX) mostX = xs[i];
        }
        axis.include(leastX, mostX);
    }

    boolean reachesBeyond(PlotAxis across, PlotAxis up) {
        for (int i = 0; i < length; i += 2) {
            double x = points[i];
            double y = points[i + 1];
            if (x < across.min || x > across.max || (!Double.isNaN(x) && (y < up.min || y > up.max))) return true;
        }
        return false;
    }

    boolean spans(double x) {
        return x >= leastX && x <= mostX;
    }

    /** The index in view that is nearest, or −1. */
    int nearest(double x) {
        if (firstShown > lastShown) return -1;
        if (xs == null) return (int) Math.max(firstShown, Math.min(lastShown, Math.rint((x - first) / step)));
        int best = firstShown;
        for (int i = firstShown; i <= lastShown; i++) {
            if (Math.abs(xs[i] - x) < Math.abs(xs[best] - x)) best = i;
        }
        return best;
    }

    /** In one pass, keeps the lowest and the highest point of each column, so that no spike is lost. */
    void reduce(PlotAxis across, PlotAxis up, int columns) {
        length = 0;
        firstShown = count;
        lastShown = -1;
        double width = (across.max - across.min) / columns;
        int previous = -1;
        for (int i = 0; i < count; ) {
            double x = x(i);
            if (!Float.isFinite(ys[i]) || !Double.isFinite(x)) {
                i++;
                continue;
            }
            if (previous >= 0 && previous < i - 1 && Math.abs(x - x(previous)) > width) keep(Double.NaN, 0);
            if (x < across.min || x > across.max) {
                previous = skipBeyond(i, x < across.min ? -1 : 1, x < across.min ? across.min : across.max);
            } else {
                double left = across.min + Math.floor((x - across.min) / width) * width;
                firstShown = Math.min(firstShown, i);
                previous = lastShown = keepColumn(i, left, Math.min(across.max, left + width), up);
            }
            i = previous + 1;
        }
        if (bars) up.include(0, 0);
    }

    /** Returns the last index of the column that has a value. */
    private int keepColumn(int start, double left, double right, PlotAxis up) {
        float[] values = ys;
        int lowest = start;
        int highest = start;
        int last = start;
        for (int i = start + 1; i < count; i++) {
            double x = x(i);
            if (!(x >= left && x <= right)) break;
            if (!Float.isFinite(values[i])) continue;
            if (values[i] < values[lowest]) lowest = i;
            if (values[i] >= values[highest]) highest = i;
            last = i;
        }
        keepBoth(Math.min(lowest, highest), Math.max(lowest, highest));
        up.include(values[lowest], values[highest]);
        return last;
    }

    /** Of a stretch beyond one edge, only the ends matter: the line leaves for one and comes back from the other. */
    private int skipBeyond(int start, int side, double edge) {
        int last = start;
        while (last + 1 < count
                && (x(last + 1) - edge) * side > 0
                && Float.isFinite(ys[last + 1])
                && Double.isFinite(x(last + 1))) {
            last++;
        }
        keepBoth(start, last);
        return last;
    }

    private void keepBoth(int earlier, int later) {
        keep(x(earlier), ys[earlier]);
        if (later != earlier) keep(x(later), ys[later]);
    }

    private void keep(double x, double y) {
        if (length == points.length) points = Arrays.copyOf(points, 2 * length);
        points[length++] = x;
        points[length++] = y;
    }
}
