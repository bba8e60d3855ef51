package dev.handset.widgets;

import dev.handset.element.Canvas;
import dev.handset.element.Painter;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** Progress as an arc: of a known share, or going round. */
public final class Rings {
    private static final Painter ARC = Rings::paintArc;

    private Rings() {}

    public static void ring(Ui ui, CharSequence label, float fraction) {
        float done = fraction > 0 ? Math.min(1, fraction) : 0;
        try (Box box = open(ui, label, 32)) {
            box.setValue(ui.ownText().add(Math.round(done * 100)).add('%'));
            box.paint(ARC, 0, done, 0);
        }
    }

    public static void spinner(Ui ui, CharSequence label) {
        try (Box box = open(ui, label, 20)) {
            boolean turns = ui.frame().hasMotion();
            if (turns) ui.frame().wakeIn(0);
            float start = turns ? (float) (ui.frame().time() % 1) : 0;
            box.paint(ARC, start, start + 0.3f, 0);
        }
    }

    private static Box open(Ui ui, CharSequence label, float size) {
        Box box = ui.defaults()
                .width(size)
                .aspect(1)
                .radius(1)
                .ink(Channel.SYSTEM)
                .panel(label);
        box.interact(Role.PROGRESS, label, Sense.NONE);
        return box;
    }

    private static void paintArc(Canvas canvas) {
        float size = Math.min(canvas.width(), canvas.height());
        float thickness = Math.max(2, Math.round(size / 8));
        float x = canvas.width() / 2;
        float y = canvas.height() / 2;
        int rail = canvas.theme().argb(Channel.BUTTON_HOVER);
        float radius = (size - thickness) / 2 - 0.5f;
        canvas.arc(x, y, radius, 0, 1, thickness, rail);
        if (canvas.value(1) > canvas.value(0)) {
            canvas.arc(x, y, radius, canvas.value(0), canvas.value(1), thickness, canvas.ink());
        }
    }
}
