package dev.handset.widgets;

import dev.handset.config.shown.Norms;
import dev.handset.element.Response;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.NumberType;
import java.math.BigDecimal;
import java.math.MathContext;

/** A number's field, and the track beside it if its range suits one: even, or logarithmic over many decades. */
final class NumberControls {
    /** An even track wider than this has too many values. */
    private static final double MAX_EVEN_SPAN = 1e7;

    private static final double MANY_DECADES = 1e3;
    private static final double MANY_FROM_ZERO = 1e4;
    private static final MathContext DRAGGED_DIGITS = new MathContext(2);

    /** Where the keys stop in each decade. */
    private static final double[] STOPS = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

    private NumberControls() {}

    static <N extends Number> N control(Ui ui, String label, NumberType<N> type, N value, String shown, String text) {
        N result = value;
        N typed;
        if (!hasTrack(type)) {
            typed = Fields.commit(ui, label, shown, text, type, false);
            return typed == null ? value : typed;
        }
        try (Box row = ui.gap(12).row()) {
            int response;
            try (Box track = Tracks.open(ui, label)) {
                response = track.response();
                N moved = isLogarithmic(type) ? slideDecades(track, type, value) : slide(track, type, value);
                if (!moved.equals(value)) result = moved;
                track.setValue(shown);
                Tracks.paint(track, share(type, result.doubleValue()));
            }
            int decimals = Numbers.decimalsOf(type.step());
            float room = Numbers.widthFor(ui, type.min(), type.max(), decimals);
            if (shown.startsWith(text)) room += ui.textWidth(shown, text.length(), shown.length(), TextStyle.BODY);
            try (Box holder = Sliders.fieldHolder(ui.partOf(row), room, response)) {
                typed = Fields.commit(ui, label, shown, text, type, Response.has(response, Response.ACTIVATED));
            }
        }
        return typed == null ? result : typed;
    }

    private static boolean hasTrack(NumberType<?> type) {
        if (!type.bounded() || Norms.isNoLimit(type.min()) || Norms.isNoLimit(type.max())) return false;
        return isLogarithmic(type) || type.max() - type.min() <= MAX_EVEN_SPAN || (type.stepped() && !type.whole());
    }

    /** A mod that declares a step has asked for even stops. */
    private static boolean isLogarithmic(NumberType<?> type) {
        if (type.stepped() || type.min() < 0) return false;
        // A float's 0.001 is a little more than that.
        return type.min() == 0 ? type.max() >= MANY_FROM_ZERO : type.max() / type.min() > MANY_DECADES * 0.999;
    }

    /** A range from 0 has that in the place of the decade below 1. */
    private static double floor(NumberType<?> type) {
        return type.min() > 0 ? type.min() : type.whole() ? 0.5 : 0.1;
    }

    private static float share(NumberType<?> type, double value) {
        if (!isLogarithmic(type)) return Numbers.share(value, type.min(), type.max());
        return Numbers.share(Math.log(value), Math.log(floor(type)), Math.log(type.max()));
    }

    private static <N extends Number> N slide(Box track, NumberType<N> type, N value) {
        int direction = Tracks.direction(track.response());
        if (direction != 0) return type.next(value, direction);
        if (!Tracks.isDragged(track)) return value;
        return Tracks.landing(track).nearest(type, Tracks.pointerShare(track));
    }

    private static <N extends Number> N slideDecades(Box track, NumberType<N> type, N value) {
        int direction = Tracks.direction(track.response());
        if (direction != 0) return round(type, nextStop(type, value.doubleValue(), direction));
        if (!Tracks.isDragged(track)) return value;
        double share = Tracks.pointerShare(track);
        Landing landing = Tracks.landing(track);
        N known = landing.at(type, share);
        return known != null ? known : landing.note(type, share, amongDecades(type, share));
    }

    private static <N extends Number> N amongDecades(NumberType<N> type, double share) {
        if (share <= 0 || share >= 1) return type.nearest(share <= 0 ? type.min() : type.max());
        return round(type, floor(type) * Math.pow(type.max() / floor(type), share));
    }

    private static double nextStop(NumberType<?> type, double value, int direction) {
        if (value < floor(type)) return direction > 0 ? Math.max(floor(type), type.whole() ? 1 : 0) : 0;
        double from = value * (1 + direction * 1e-6);
        double decade = Math.pow(10, Math.floor(Math.log10(from)));
        int above = 1;
        while (above < STOPS.length - 1 && STOPS[above] * decade < from) above++;
        double stop = STOPS[direction > 0 ? above : above - 1] * decade;
        if (type.whole() && Math.abs(stop - value) < 1) return value + direction;
        return stop < floor(type) * (1 - 1e-6) ? 0 : stop;
    }

    /** The type's own stops are even, and too far apart for the low end. */
    private static <N extends Number> N round(NumberType<N> type, double position) {
        BigDecimal round = BigDecimal.valueOf(type.whole() ? Math.rint(position) : position)
                .round(DRAGGED_DIGITS);
        double near = round.doubleValue();
        return near <= type.min() || near >= type.max() ? type.nearest(near) : type.parse(round.toPlainString());
    }
}
