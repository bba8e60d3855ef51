package dev.handset.widgets;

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

/** The rail and the knob that all sliders have. */
final class Tracks {
    /** The knob's radius, by which its travel is shorter than the track at each end. */
    static final float KNOB = 8;

    private static final Painter TRACK = Tracks::paintTrack;

    /** Where a track was when it was pressed: its edge in pixels, and its width in units. The value may move it, and must not feed back on itself. */
    private record Grip(float left, float width, float scale, Landing landing) {}

    private Tracks() {}

    static Box open(Ui ui, CharSequence label) {
        Box track =
                ui.weight(1.4f).defaults().minWidth(56).height(24).corner(12).leaf();
        track.followDirection();
        int response = track.interact(Role.SLIDER, label, Sense.DRAG | Sense.ADJUST);
        if (Response.has(response, Response.PRESSED)) {
            track.remember(new Grip(track.left(), track.width(), ui.frame().scale(), new Landing()));
        }
        return track;
    }

    static boolean isDragged(Box track) {
        return Response.has(track.response(), Response.HELD) && track.pointerMoved();
    }

    /** Where the pointer is along the knob's travel, 0 to 1. */
    static float pointerShare(Box track) {
        Grip grip = track.recall(Grip.class);
        float width = grip == null ? track.width() : grip.width();
        float x = track.pointerX() + (grip == null ? 0 : (track.left() - grip.left()) / grip.scale());
        return Numbers.share(track.isMirrored() ? width - x : x, KNOB, width - KNOB);
    }

    /** The same object throughout a drag. */
    static Landing landing(Box track) {
        Grip grip = track.recall(Grip.class);
        return grip == null ? new Landing() : grip.landing();
    }

    /** −1, 0 or 1. */
    static int direction(int response) {
        return Response.has(response, Response.INCREASE) ? 1 : Response.has(response, Response.DECREASE) ? -1 : 0;
    }

    static void paint(Box track, float share) {
        track.paint(TRACK, share, growth(track), 0);
    }

    /** Eases from 0 at rest to 1 under the pointer and 2 while held. */
    static float growth(Box box) {
        int response = box.response();
        return box.animate(
                0, Response.has(response, Response.HELD) ? 2 : Response.has(response, Response.HOVERED) ? 1 : 0);
    }

    static int accent(Theme theme, float growth) {
        return Argb.mix(theme.argb(Channel.SYSTEM), theme.argb(Channel.SYSTEM_HOVER), growth);
    }

    static void paintKnob(Canvas canvas, float x, float y, float growth) {
        canvas.circle(x, y, KNOB, accent(canvas.theme(), growth));
        canvas.circle(x, y, 4 + growth, Argb.WHITE);
    }

    private static void paintTrack(Canvas canvas) {
        Theme theme = canvas.theme();
        float middle = canvas.height() / 2;
        float x = KNOB + (canvas.width() - 2 * KNOB) * canvas.value(0);
        canvas.fill(x, middle - 2, canvas.width() - x, 4, 2, theme.argb(Channel.BUTTON_HOVER));
        canvas.fill(0, middle - 2, x, 4, 2, accent(theme, canvas.value(1)));
        paintKnob(canvas, x, middle, canvas.value(1));
    }
}
