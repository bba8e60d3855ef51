package dev.handset.widgets;

import dev.handset.element.Align;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The slider: a track to drag or step along, and a field for an exact number. */
final class Sliders {
    static final float FIELD_WIDTH = 60;

    /** The knob's radius, by which its travel is shorter than the track at each end. */
    static final float KNOB = 8;

    private static final ValueType<Double> ANY_NUMBER = Types.float64();
    private static final Painter TRACK = Sliders::paintTrack;
    private static final int MAX_DECIMALS = 6;

    private Sliders() {}

    static double slider(Ui ui, CharSequence label, double value, double min, double max, double step) {
        if (!(min <= max && step > 0)) {
            throw new IllegalArgumentException("slider \"" + label + "\" needs min <= max and a step above 0, not "
                    + min + ", " + max + ", " + step);
        }
        double result = value;
        int decimals = decimalsOf(step);
        try (Box row = Buttons.labelled(ui, label)) {
            int response;
            try (Box track = openTrack(ui, label)) {
                response = track.response();
                if (Response.has(response, Response.HELD) && track.pointerMoved()) {
                    result = snapped(min + (max - min) * pointerShare(track), min, max, step, decimals);
                } else if (direction(response) != 0) {
                    result = snapped(value + direction(response) * step, min, max, step, decimals);
                }
                paint(track, share(result, min, max));
                track.setValue(ui.ownText().add(result, decimals));
            }
            CharSequence shown = ui.ownText().add(result, Math.max(decimals, decimalsOf(result)));
            Double typed = exactField(ui, label, shown, shown, ANY_NUMBER, response);
            return typed == null ? result : Math.max(min, Math.min(max, typed));
        }
    }

    static Box openTrack(Ui ui, CharSequence label) {
        Box track = ui.weight(1.4f).minWidth(56).height(24).corner(12).leaf();
        track.followDirection();
        track.interact(Role.SLIDER, label, Sense.DRAG | Sense.ADJUST);
        return track;
    }

    /** The field beside a track. Enter on the track moves the focus into it. */
    static <T> @Nullable T exactField(
            Ui ui,
            CharSequence label,
            CharSequence shown,
            CharSequence editable,
            ValueType<T> type,
            int trackResponse) {
        ui.secondary()
                .minWidth(FIELD_WIDTH)
                .maxWidth(2 * FIELD_WIDTH)
                .height(28)
                .justify(Align.CENTER)
                .padding(8, 0);
        return Fields.commit(ui, label, shown, editable, type, Response.has(trackResponse, Response.ACTIVATED));
    }

    static void paint(Box track, float share) {
        int response = track.response();
        float grown = Response.has(response, Response.HELD) ? 2 : Response.has(response, Response.HOVERED) ? 1 : 0;
        track.paint(TRACK, share, track.animate(0, grown), 0);
    }

    /** Where the pointer is along the knob's travel, 0 to 1. */
    static float pointerShare(Box track) {
        return share(
                track.isMirrored() ? track.width() - track.pointerX() : track.pointerX(), KNOB, track.width() - KNOB);
    }

    /** 0 to 1, whatever the numbers. Halving first keeps the widest ranges from overflowing. */
    static float share(double value, double min, double max) {
        double share = (value / 2 - min / 2) / (max / 2 - min / 2);
        return share > 0 ? (float) Math.min(1, share) : 0;
    }

    /** −1, 0 or 1. */
    static int direction(int response) {
        return Response.has(response, Response.INCREASE) ? 1 : Response.has(response, Response.DECREASE) ? -1 : 0;
    }

    /** A power of ten that cuts the range into 20 to 200 steps. */
    static double roundStep(double min, double max) {
        double step = 1;
        while ((max - min) / step > 200 && step < Float.MAX_VALUE) step *= 10;
        while ((max - min) / step <= 20 && step > Float.MIN_NORMAL && max > min) step /= 10;
        return step;
    }

    private static double snapped(double value, double min, double max, double step, int decimals) {
        if (value >= max) return max;
        if (!(value > min)) return min;
        double stepped = Math.rint(value / step) * step;
        double unit = Math.pow(10, decimals);
        return Math.max(min, Math.min(max, decimals == MAX_DECIMALS ? stepped : Math.rint(stepped * unit) / unit));
    }

    /** The decimals that a number needs, within a float's precision. */
    static int decimalsOf(double number) {
        double scaled = Math.abs(number);
        int decimals = 0;
        for (; decimals < MAX_DECIMALS && Math.abs(scaled - Math.rint(scaled)) > scaled * 2e-7; decimals++) {
            scaled *= 10;
        }
        return decimals;
    }

    private static void paintTrack(Canvas canvas) {
        Theme theme = canvas.theme();
        float middle = canvas.height() / 2;
        float x = KNOB + (canvas.width() - 2 * KNOB) * canvas.value(0);
        int accent = Argb.mix(theme.argb(Channel.SYSTEM), theme.argb(Channel.SYSTEM_HOVER), canvas.value(1));
        canvas.fill(x, middle - 2, canvas.width() - x, 4, 2, theme.argb(Channel.BUTTON_HOVER));
        canvas.fill(0, middle - 2, x, 4, 2, accent);
        canvas.circle(x, middle, KNOB, accent);
        canvas.circle(x, middle, 4 + canvas.value(1), Argb.WHITE);
    }
}
