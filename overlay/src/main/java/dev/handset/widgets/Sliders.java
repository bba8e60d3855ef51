package dev.handset.widgets;

import dev.handset.element.Align;
import dev.handset.element.Response;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Types;
import dev.handset.value.ValueType;

/** Sliders with a track to drag or step along, and a field for an exact number. */
public final class Sliders {
    static final ValueType<Double> ANY_NUMBER = Types.float64();

    private static final float FIELD_WIDTH = 60;
    private static final float FIELD_PADDING = 8;
    private static final int LOGARITHMIC_STEPS = 50;

    private Sliders() {}

    /** With a step of NaN, it stops at round numbers. */
    static double slider(Ui ui, CharSequence label, double value, double min, double max, double givenStep) {
        double step = Double.isNaN(givenStep) ? Numbers.roundStep(min, max) : givenStep;
        double origin = Double.isNaN(givenStep) || Double.isInfinite(min) ? 0 : min;
        Numbers.requireRange(label, min, max, step);
        double result = value;
        int decimals = Math.max(Numbers.decimalsOf(step), Numbers.decimalsOf(origin));
        try (Box row = Buttons.labelled(ui, label)) {
            int response;
            try (Box track = Tracks.open(ui.partOf(row), label)) {
                response = track.response();
                if (Tracks.isDragged(track)) {
                    result = Numbers.snapped(min + (max - min) * Tracks.pointerShare(track), min, max, step, origin);
                } else if (Tracks.direction(response) != 0) {
                    result = Numbers.stepped(value, Tracks.direction(response), min, max, step, origin);
                }
                Tracks.paint(track, Numbers.share(result, min, max));
                track.setValue(ui.ownText().add(result, decimals));
            }
            try (Box holder = fieldHolder(ui.partOf(row), Numbers.widthFor(ui, min, max, decimals), response)) {
                return typed(ui, label, Numbers.write(ui.ownText(), result, decimals), response, result, min, max);
            }
        }
    }

    public static double logarithmic(Ui ui, CharSequence label, double value, double min, double max) {
        if (!(min > 0 && min <= max && Double.isFinite(max))) {
            throw new IllegalArgumentException(
                    "logarithmic slider \"" + label + "\" needs 0 < min <= max, not " + min + ", " + max);
        }
        double span = Math.log(max / min);
        // Enough for each step to show, however narrow the range.
        int digits = (int) Math.max(2, Math.min(7, Math.ceil(Math.log10(2 * LOGARITHMIC_STEPS / span)) + 1));
        double result = value;
        try (Box row = Buttons.labelled(ui, label)) {
            int response;
            try (Box track = Tracks.open(ui.partOf(row), label)) {
                response = track.response();
                double share = Numbers.share(Math.log(value / min), 0, span);
                if (Tracks.isDragged(track) || Tracks.direction(response) != 0) {
                    double stop = Math.rint(share * LOGARITHMIC_STEPS) + Tracks.direction(response);
                    share = Tracks.isDragged(track) ? Tracks.pointerShare(track) : stop / LOGARITHMIC_STEPS;
                    double rounded = Numbers.significant(min * Math.exp(span * share), digits);
                    result = share <= 0 ? min : share >= 1 ? max : Math.max(min, Math.min(max, rounded));
                }
                Tracks.paint(track, Numbers.share(Math.log(result / min), 0, span));
                track.setValue(Numbers.write(ui.ownText(), result, 0));
            }
            int decimals = (int) Math.max(0, digits - 1 - Math.floor(Math.log10(min) + 1e-7));
            float room = Math.max(Numbers.widthFor(ui, 0, max, 0), Numbers.widthFor(ui, 0, min, Math.min(6, decimals)));
            try (Box holder = fieldHolder(ui.partOf(row), room, response)) {
                return typed(ui, label, Numbers.write(ui.ownText(), result, 0), response, result, min, max);
            }
        }
    }

    /**
     * Opens a box for the field beside a track, and describes that field. It has {@code room} for any number of the
     * range, and widens for a longer text only while the track is not held.
     */
    static Box fieldHolder(Ui ui, float room, int trackResponse) {
        Box holder = ui.column();
        if (Response.has(trackResponse, Response.HELD)) {
            ui.width(holder.width());
        } else {
            ui.minWidth(Math.max(FIELD_WIDTH, Math.min(2 * FIELD_WIDTH, room + 2 * FIELD_PADDING)));
            ui.maxWidth(2 * FIELD_WIDTH);
        }
        ui.partOf(holder).secondary().justify(Align.CENTER).padding(FIELD_PADDING, 0);
        ui.defaults().height(28);
        return holder;
    }

    /** Enter on the track moves the focus into the field. */
    private static double typed(
            Ui ui, CharSequence label, CharSequence shown, int trackResponse, double value, double min, double max) {
        Double typed =
                Fields.commit(ui, label, shown, shown, ANY_NUMBER, Response.has(trackResponse, Response.ACTIVATED));
        return typed == null ? value : Math.max(min, Math.min(max, typed));
    }
}
