package dev.handset.kit;

import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chart with axes, a legend, and a read-out for the pointer and for left and right. The arrays are read when it is
 * closed, and are not kept. A value that is NaN or infinite leaves a gap. The object is valid only until it is closed.
 *
 * <pre>{@code
 * try (Plot plot = Plot.open(ui, "Frame time")) {
 *     plot.unit(" ms").yRange(0, Double.NaN);
 *     plot.line("Update", update, count);
 *     plot.line("Render", render, count);
 * }
 * }</pre>
 */
public final class Plot implements AutoCloseable {
    private final Ui ui;
    private final List<PlotSeries> pool = new ArrayList<>();
    private final PlotArea area = new PlotArea();
    private @Nullable Box box;
    private String label = "";
    private int color;

    private Plot(Ui ui) {
        this.ui = ui;
    }

    /** It is 200 units tall unless it is given a height or a weight. {@code bare()} leaves out the label and the legend. */
    public static Plot open(Ui ui, CharSequence label) {
        Box box = ui.defaults().height(200).minWidth(160).gap(4).column(label);
        Plot plot = box.recall(Plot.class);
        if (plot == null) {
            plot = new Plot(ui);
            box.remember(plot);
        }
        if (!plot.label.contentEquals(label)) plot.label = label.toString();
        plot.box = box;
        plot.color = 0;
        plot.area.reset();
        return plot;
    }

    /** Fixes the ends of the horizontal axis. An end that is NaN follows the data. */
    public Plot xRange(double min, double max) {
        area.x.fix(min, max);
        return this;
    }

    /** Fixes the ends of the vertical axis. An end that is NaN follows the data in view, to a round number. */
    public Plot yRange(double min, double max) {
        area.y.fix(min, max);
        return this;
    }

    /** Where the values of a series with no x of its own lie. The default is at 0, 1, 2 and so on. */
    public Plot xSteps(double first, double step) {
        if (!(Double.isFinite(first) && Double.isFinite(step) && step > 0)) {
            throw new IllegalArgumentException(
                    "a plot needs a finite start and a step above 0, not " + first + ", " + step);
        }
        area.first = first;
        area.step = step;
        return this;
    }

    /** Follows each number of the vertical axis and the read-out, as it is: {@code " ms"} or {@code "%"}. */
    public Plot unit(String suffix) {
        area.unit = suffix;
        return this;
    }

    /** The colour of the next series, in place of one that suits the theme. */
    public Plot color(int argb) {
        color = argb;
        return this;
    }

    /** A line through the first {@code count} values. */
    public void line(CharSequence name, float[] values, int count) {
        add(name, null, values, count, false);
    }

    /** A line through the first {@code count} points, in their order. */
    public void line(CharSequence name, float[] xs, float[] ys, int count) {
        add(name, xs, ys, count, false);
    }

    /** Bars from 0 to the first {@code count} values. Those of several series stand side by side. */
    public void bars(CharSequence name, float[] values, int count) {
        add(name, null, values, count, true);
    }

    @Override
    public void close() {
        try (Box open = requireOpen()) {
            box = null;
            if (!open.isBare()) heading();
            area.draw(ui, label);
        }
    }

    private void add(CharSequence name, float @Nullable [] xs, float[] ys, int count, boolean bars) {
        Box open = requireOpen();
        int most = xs == null ? ys.length : Math.min(xs.length, ys.length);
        if (count < 0 || count > most) {
            throw new IllegalArgumentException("series \"" + name + "\" has 0 to " + most + " values, not " + count);
        }
        int index = area.series.size();
        if (index == pool.size()) pool.add(new PlotSeries());
        PlotSeries series = pool.get(index);
        series.set(name, xs, ys, count, bars, color != 0 ? color : PlotSeries.colorOf(index, open.theme()));
        area.series.add(series);
        color = 0;
    }

    private void heading() {
        try (Box line = ui.gap(12).wrappingRow()) {
            ui.style(TextStyle.STRONG).label(label);
            for (int i = 0; i < area.series.size(); i++) {
                try (Box entry =
                        ui.gap(6).padding(0, 2, 0, 0).style(TextStyle.CAPTION).row()) {
                    area.series.get(i).key(ui);
                }
            }
        }
    }

    private Box requireOpen() {
        if (box == null) throw new IllegalStateException("plot \"" + label + "\" has been closed");
        return box;
    }
}
