package dev.handset.kit;

import dev.handset.element.Anchor;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Response;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.widgets.Numbers;
import java.util.Arrays;

/** The values at the point that the pointer is nearest to, or that left and right have led to. */
final class PlotReadOut {
    /** The most presses from one end to the other, without Shift. */
    private static final int KEY_STEPS = 100;

    private final PlotArea area;
    private final TextBuffer spoken = new TextBuffer();

    /** For the keys: an index of the series with the most points in view. It starts at the newest. */
    private int index = Integer.MAX_VALUE;

    /** NaN while nothing is read out. */
    private double at = Double.NaN;

    private float[] values = new float[4];

    PlotReadOut(PlotArea area) {
        this.area = area;
    }

    void draw(Ui ui, Box chart, Box inside) {
        int response = chart.response();
        PlotSeries lead = null;
        for (int i = 0; i < area.series.size(); i++) {
            PlotSeries series = area.series.get(i);
            if (shown(series) > (lead == null ? 0 : shown(lead))) lead = series;
        }
        at = Double.NaN;
        if (lead == null) return;
        if (Response.has(response, Response.INSIDE) && inside.width() > 0) {
            at = nearest(area.x.min + (area.x.max - area.x.min) * inside.pointerX() / inside.width());
            index = lead.nearest(at);
        } else if (Response.has(response, Response.FOCUSED) && ui.frame().isByKeyboard()) {
            at = step(ui, lead, response);
        }
        if (!Double.isFinite(at)) return;
        card(ui, inside);
        chart.setValue(spoken);
    }

    void paint(Canvas canvas) {
        if (!Double.isFinite(at)) return;
        float x = area.across(canvas, at);
        canvas.fill(Math.min(x, canvas.width() - 1), 0, 1, canvas.height(), 0, Argb.fade(canvas.ink(), 0.4f));
        for (int i = 0; i < area.series.size(); i++) {
            PlotSeries series = area.series.get(i);
            if (!series.bars && Float.isFinite(values[i])) {
                canvas.circle(x, area.down(canvas, values[i]), 3.5f, series.color);
            }
        }
    }

    private static int shown(PlotSeries series) {
        return series.lastShown - series.firstShown + 1;
    }

    private double step(Ui ui, PlotSeries lead, int response) {
        int stride = ui.frame().holds(Key.LEFT_SHIFT) ? 1 : (shown(lead) + KEY_STEPS - 1) / KEY_STEPS;
        int from = Math.max(lead.firstShown, Math.min(lead.lastShown, index));
        if (Response.has(response, Response.DECREASE)) index = from = Math.max(lead.firstShown, from - stride);
        if (Response.has(response, Response.INCREASE)) index = from = Math.min(lead.lastShown, from + stride);
        return lead.x(from);
    }

    private double nearest(double x) {
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < area.series.size(); i++) {
            PlotSeries series = area.series.get(i);
            int found = series.nearest(x);
            if (found >= 0 && Math.abs(series.x(found) - x) < Math.abs(best - x)) best = series.x(found);
        }
        return best;
    }

    /** Beside the point, on the side with more room. */
    private void card(Ui ui, Box inside) {
        if (values.length < area.series.size()) values = Arrays.copyOf(values, 2 * area.series.size());
        float share = area.x.share(at);
        ui.floating(inside.left() + share * inside.width() * ui.frame().scale(), inside.top());
        ui.anchor(share < 0.5f ? Anchor.TOP_LEFT : Anchor.TOP_RIGHT).offset(share < 0.5f ? 10 : -10, 0);
        try (Box card = Tooltip.open(ui.style(TextStyle.CAPTION).gap(2))) {
            ui.style(TextStyle.CAPTION_STRONG).label(Numbers.write(spoken.clear(), at, 0));
            for (int i = 0; i < area.series.size(); i++) {
                PlotSeries series = area.series.get(i);
                int found = series.spans(at) ? series.nearest(at) : -1;
                values[i] = found < 0 ? Float.NaN : series.y(found);
                try (Box row = ui.gap(6).row()) {
                    series.key(ui);
                    CharSequence value = write(ui.ownText(), values[i]);
                    ui.padding(6, 0, 0, 0).label(value);
                    spoken.add(i == 0 ? ": " : ", ").add(series.name).add(' ').add(value);
                }
            }
        }
    }

    /** To a thousandth of the axis, which is finer than a pixel. */
    private CharSequence write(TextBuffer text, float value) {
        if (!Float.isFinite(value)) return text.add('–');
        double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(area.y.max - area.y.min)) + 4;
        double rounded =
                value == Math.rint(value) ? value : Numbers.significant(value, (int) Math.max(3, Math.min(7, digits)));
        return Numbers.write(text, rounded, 0).add(area.unit);
    }
}
