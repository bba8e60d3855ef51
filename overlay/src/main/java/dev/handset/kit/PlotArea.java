package dev.handset.kit;

import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Painter;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;

/** The part of a plot under its legend: axes, grid and series. It is never mirrored. */
final class PlotArea {
    private static final float TOP = 8;
    private static final float RIGHT = 8;
    private static final float BOTTOM = 20;
    private static final float LABEL_GAP = 6;
    private static final float LINE = 1.5f;

    /** The least distances between ticks, in units. */
    private static final float X_PITCH = 56;

    private static final float Y_PITCH = 28;

    /** With this much room, each value gets a tick. */
    private static final float BAR_PITCH = 32;

    final List<PlotSeries> series = new ArrayList<>();
    final PlotAxis x = new PlotAxis();
    final PlotAxis y = new PlotAxis();
    double first;
    double step;
    String unit = "";

    private final PlotReadOut readOut = new PlotReadOut(this);
    private final TextBuffer text = new TextBuffer();
    private final Painter axesPainter = this::paintAxes;
    private final Painter seriesPainter = this::paintSeries;
    private float[] path = new float[64];
    private float gutter;
    private boolean empty;

    void reset() {
        series.clear();
        x.reset();
        y.reset();
        first = 0;
        step = 1;
        unit = "";
    }

    void draw(Ui ui, String label) {
        try (Box chart = ui.weight(1).leftToRight().corner(6).panel("chart")) {
            chart.interact(Role.IMAGE, label, Sense.POINTER | Sense.ADJUST);
            chart.paint(axesPainter);
            // By the whole width, since the gutter is known only once the data have been read.
            fit(chart.isNew() ? 320 : chart.width(), chart.isNew() ? 160 : chart.height());
            gutter = 0;
            for (int i = 0; i < y.ticks; i++) {
                y.writeTick(text.clear(), i).add(unit);
                gutter = Math.max(gutter, ui.textWidth(text, 0, text.length(), TextStyle.CAPTION));
            }
            gutter = (float) Math.ceil(gutter / 8) * 8 + LABEL_GAP;
            if (empty) ui.lines(1).caption(ui.translate("plot.empty"));
            try (Box margins = ui.size(1, 1).padding(gutter, TOP, RIGHT, BOTTOM).panel();
                    Box inside = (spills() ? ui.clip() : ui).size(1, 1).panel()) {
                inside.paint(seriesPainter);
                readOut.draw(ui, chart, inside);
            }
        } finally {
            for (int i = 0; i < series.size(); i++) series.get(i).release();
        }
    }

    private void fit(float width, float height) {
        boolean even = true;
        for (int i = 0; i < series.size(); i++) {
            series.get(i).place(first, step, x);
            even &= series.get(i).isEvenlySpaced();
        }
        boolean few = even && series.size() > 0 && series.get(0).count <= width / BAR_PITCH;
        x.settle(few ? width / BAR_PITCH : width / X_PITCH - 1, even ? step : 0, false);
        empty = true;
        for (int i = 0; i < series.size(); i++) {
            series.get(i).reduce(x, y, (int) Math.max(16, width));
            empty &= series.get(i).length == 0;
        }
        y.settle((height - TOP - BOTTOM) / Y_PITCH, 0, true);
    }

    /** Clipping a line costs draw calls, so it is done only where there is something to cut. */
    private boolean spills() {
        for (int i = 0; i < series.size(); i++) {
            if (series.get(i).bars || series.get(i).reachesBeyond(x, y)) return true;
        }
        return false;
    }

    private void paintAxes(Canvas canvas) {
        float width = canvas.width() - gutter - RIGHT;
        float height = canvas.height() - TOP - BOTTOM;
        if (width <= 0 || height <= 0) return;
        if (empty) {
            canvas.outline(0, 0, canvas.width(), canvas.height(), 6, 1, Argb.fade(canvas.ink(), 0.1f));
            return;
        }
        int dim = canvas.theme().dimText();
        float free = canvas.height();
        for (int i = 0; i < y.ticks; i++) {
            float at = TOP + (height - 1) * (1 - y.share(y.tick(i)));
            canvas.fill(gutter, at, width, 1, 0, Argb.fade(canvas.ink(), y.tick(i) == 0 ? 0.3f : 0.1f));
            if (at > free) continue;
            y.writeTick(text.clear(), i).add(unit);
            canvas.text(
                    text, gutter - LABEL_GAP - canvas.textWidth(text, TextStyle.CAPTION), at, TextStyle.CAPTION, dim);
            free = at - 14;
        }
        free = 0;
        for (int i = 0; i < x.ticks; i++) {
            float at = gutter + (width - 1) * x.share(x.tick(i));
            canvas.fill(at, TOP + height, 1, 3, 0, Argb.fade(canvas.ink(), 0.3f));
            float wide = canvas.textWidth(x.writeTick(text.clear(), i), TextStyle.CAPTION);
            float left = Math.min(at - wide / 2, canvas.width() - wide);
            if (left < free) continue;
            canvas.text(text, left, canvas.height() - 8, TextStyle.CAPTION, dim);
            free = left + wide + 8;
        }
    }

    private void paintSeries(Canvas canvas) {
        int groups = 0;
        for (int i = 0; i < series.size(); i++) groups += series.get(i).bars ? 1 : 0;
        for (int i = 0, place = 0; i < series.size(); i++) {
            if (series.get(i).bars) paintBars(canvas, series.get(i), place++, groups);
        }
        for (int i = 0; i < series.size(); i++) {
            if (!series.get(i).bars) paintLine(canvas, series.get(i));
        }
        readOut.paint(canvas);
    }

    float across(Canvas canvas, double value) {
        return canvas.width() * x.share(value);
    }

    /** A line at either end of the axis stays whole. */
    float down(Canvas canvas, double value) {
        return LINE / 2 + (canvas.height() - LINE) * (1 - y.share(value));
    }

    private void paintBars(Canvas canvas, PlotSeries bars, int place, int groups) {
        float slot = (float) Math.min(canvas.width(), canvas.width() * step / (x.max - x.min));
        float pitch = Math.min(48, slot * 0.8f / groups);
        float width = pitch > 4 ? pitch - 1 : Math.max(1, slot / groups);
        float base = down(canvas, 0);
        for (int i = 0; i < bars.length; i += 2) {
            if (Double.isNaN(bars.points[i])) continue;
            float left = across(canvas, bars.points[i]) + pitch * (place + 0.5f - groups / 2f) - width / 2;
            float end = down(canvas, bars.points[i + 1]);
            canvas.fill(left, Math.min(base, end), width, Math.abs(end - base), width > 6 ? 2 : 0, bars.color);
        }
    }

    private void paintLine(Canvas canvas, PlotSeries line) {
        if (path.length < line.length) path = new float[line.points.length];
        int used = 0;
        for (int i = 0; i <= line.length; i += 2) {
            if (i < line.length && !Double.isNaN(line.points[i])) {
                path[used++] = across(canvas, line.points[i]);
                path[used++] = down(canvas, line.points[i + 1]);
                continue;
            }
            if (used == 2) canvas.circle(path[0], path[1], 2, line.color);
            if (used > 2) canvas.polyline(path, used / 2, LINE, line.color);
            used = 0;
        }
    }
}
