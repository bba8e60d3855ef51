package dev.handset.widgets;

import static dev.handset.widgets.Tracks.KNOB;

import dev.handset.element.Align;
import dev.handset.element.Canvas;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;

/** A slider with two knobs. Each has a travel of its own, a knob apart from the other's, so neither can hide the other. */
public final class RangeSlider {
    private static final Painter RAIL = RangeSlider::paintRail;
    private static final Painter HANDLE =
            canvas -> Tracks.paintKnob(canvas, canvas.width() / 2, canvas.height() / 2, canvas.value(0));

    private final double[] ends = new double[2];
    private final long[] knobs = new long[2];
    private final TextBuffer name = new TextBuffer();
    private double min;
    private double max;
    private double step;

    /** The end that the pointer holds, or −1. */
    private int held = -1;

    /** From the pointer to the centre of the held knob, so that taking hold of one does not move it. */
    private float grip;

    private RangeSlider() {}

    /** Returns the two ends, in an array that is reused. With a step of NaN, it takes a round one. */
    public static double[] slider(
            Ui ui, CharSequence label, double low, double high, double min, double max, double step) {
        double used = Double.isNaN(step) ? Numbers.roundStep(min, max) : step;
        Numbers.requireRange(label, min, max, used);
        try (Box row = Buttons.labelled(ui, label)) {
            RangeSlider slider = row.recall(RangeSlider.class);
            if (slider == null) {
                slider = new RangeSlider();
                row.remember(slider);
            }
            slider.ends[0] = low;
            slider.ends[1] = high;
            slider.min = min;
            slider.max = max;
            slider.step = used;
            slider.draw(ui, row, label, Double.isNaN(step) || Double.isInfinite(min) ? 0 : min);
            if (slider.ends[0] != low || slider.ends[1] != high) ui.frame().wakeIn(0);
            return slider.ends;
        }
    }

    private void draw(Ui ui, Box row, CharSequence label, double origin) {
        int decimals = Math.max(Numbers.decimalsOf(step), Numbers.decimalsOf(origin));
        try (Box track = ui.partOf(row)
                .weight(1.4f)
                .defaults()
                .minWidth(64)
                .height(24)
                .gap(0)
                .row()) {
            track.followDirection();
            int response = track.interact(Role.GROUP, label, Sense.DRAG);
            float from = Numbers.share(ends[0], min, max);
            float to = Numbers.share(ends[1], min, max);
            track.paint(RAIL, from, to, 0);
            if (Response.has(response, Response.PRESSED)) {
                held = along(track) < (centre(track, 0) + centre(track, 1)) / 2 ? 0 : 1;
                grip = 0;
                ui.frame().setFocus(knobs[held]);
            }
            ui.weight(from).leaf().close();
            response |= knob(ui, track, label, 0, origin, decimals);
            ui.weight(to - from).leaf().close();
            response |= knob(ui, track, label, 1, origin, decimals);
            ui.weight(1 - to).leaf().close();
            if (!Response.has(response, Response.HELD)) held = -1;
            if (held >= 0 && track.pointerMoved()) {
                float start = KNOB + 2 * KNOB * held;
                float share = Numbers.share(along(track) + grip, start, start + track.width() - 4 * KNOB);
                move(held, Numbers.snapped(min + (max - min) * share, min, max, step, origin));
            }
        }
        ui.width(2 * Numbers.widthFor(ui, min, max, decimals) + 16).align(Align.END);
        int left = row.isMirrored() ? 1 : 0;
        ui.label(ui.ownText().add(ends[left], decimals).add(" – ").add(ends[1 - left], decimals));
    }

    private int knob(Ui ui, Box track, CharSequence label, int end, double origin, int decimals) {
        try (Box knob = ui.width(2 * KNOB).height(2 * KNOB).radius(1).leaf()) {
            knobs[end] = knob.id();
            knob.followDirection();
            name.clear().addPattern(ui.translate(end == 0 ? "slider.from" : "slider.to"), label);
            int response = knob.interact(Role.SLIDER, name, Sense.DRAG | Sense.ADJUST);
            if (Response.has(response, Response.PRESSED)) {
                held = end;
                grip = centre(track, end) - along(track);
            }
            if (Response.has(response, Response.ACTIVATED)) ui.frame().setFocus(knobs[1 - end]);
            int direction = Tracks.direction(response);
            if (direction != 0) move(end, Numbers.stepped(ends[end], direction, min, max, step, origin));
            knob.setValue(ui.ownText().add(ends[end], decimals));
            knob.paint(HANDLE, Tracks.growth(knob), 0, 0);
            return response;
        }
    }

    private void move(int end, double to) {
        ends[end] = end == 0 ? Math.min(to, ends[1]) : Math.max(to, ends[0]);
    }

    private float centre(Box track, int end) {
        return KNOB + 2 * KNOB * end + (track.width() - 4 * KNOB) * Numbers.share(ends[end], min, max);
    }

    private static float along(Box track) {
        return track.isMirrored() ? track.width() - track.pointerX() : track.pointerX();
    }

    private static void paintRail(Canvas canvas) {
        float top = canvas.height() / 2 - 2;
        float travel = canvas.width() - 4 * KNOB;
        float length = 2 * KNOB + travel * (canvas.value(1) - canvas.value(0));
        canvas.fill(0, top, canvas.width(), 4, 2, canvas.theme().argb(Channel.BUTTON_HOVER));
        canvas.fill(
                KNOB + travel * canvas.value(0),
                top,
                length,
                4,
                2,
                canvas.theme().argb(Channel.SYSTEM));
    }
}
