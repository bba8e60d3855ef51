package dev.handset.widgets;

import dev.handset.element.Align;
import dev.handset.element.Canvas;
import dev.handset.element.Keystrokes;
import dev.handset.element.Painter;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;

/** A fader: its number, an upright track and its label. Up and down work it, so left and right move along a row of them. */
public final class VerticalSliders {
    private static final Painter TRACK = VerticalSliders::paintTrack;

    private VerticalSliders() {}

    public static double slider(Ui ui, CharSequence label, double value, double min, double max) {
        double step = Numbers.roundStep(min, max);
        Numbers.requireRange(label, min, max, step);
        int decimals = Numbers.decimalsOf(step);
        double result = value;
        float width = Math.max(56, Numbers.widthFor(ui, min, max, decimals));
        try (Box column = ui.defaults()
                .width(width)
                .height(160)
                .gap(4)
                .align(Align.CENTER)
                .column(label)) {
            ui.defaults().style(TextStyle.CAPTION_STRONG).label(ui.ownText().add(value, decimals));
            try (Box track = ui.weight(1).width(24).corner(12).leaf()) {
                track.interact(Role.SLIDER, label, Sense.DRAG | Sense.FOCUS);
                int direction = direction(track);
                if (Tracks.isDragged(track)) {
                    float share = Numbers.share(track.pointerY(), track.height() - Tracks.KNOB, Tracks.KNOB);
                    result = Numbers.snapped(min + (max - min) * share, min, max, step, 0);
                } else if (direction != 0) {
                    result = Numbers.stepped(value, direction, min, max, step, 0);
                }
                track.setValue(ui.ownText().add(result, decimals));
                track.paint(TRACK, Numbers.share(result, min, max), Tracks.growth(track), 0);
            }
            if (!column.isBare()) ui.dim().defaults().style(TextStyle.CAPTION).label(label);
        }
        // The number above the track was declared before the change.
        if (Double.compare(result, value) != 0) ui.frame().wakeIn(0);
        return result;
    }

    private static int direction(Box track) {
        track.claim(Key.UP);
        track.claim(Key.DOWN);
        track.claim(Key.PAD_UP);
        track.claim(Key.PAD_DOWN);
        Keystrokes keys = track.keystrokes();
        for (int i = 0; i < keys.count(); i++) {
            if (keys.key(i) == Key.UP || keys.key(i) == Key.PAD_UP) return 1;
            if (keys.key(i) == Key.DOWN || keys.key(i) == Key.PAD_DOWN) return -1;
        }
        return 0;
    }

    private static void paintTrack(Canvas canvas) {
        float middle = canvas.width() / 2;
        float y = Tracks.KNOB + (canvas.height() - 2 * Tracks.KNOB) * (1 - canvas.value(0));
        canvas.fill(middle - 2, 0, 4, y, 2, canvas.theme().argb(Channel.BUTTON_HOVER));
        canvas.fill(middle - 2, y, 4, canvas.height() - y, 2, Tracks.accent(canvas.theme(), canvas.value(1)));
        Tracks.paintKnob(canvas, middle, y, canvas.value(1));
    }
}
