package dev.handset.widgets;

import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;

/** A value between two buttons that step it. */
final class Steppers {
    private static final Icon MINUS = Icon.of("minus");
    private static final Icon PLUS = Icon.of("plus");
    private static final Icon PREVIOUS = Icon.of("chevron-left");
    private static final Icon NEXT = Icon.of("chevron-right");

    private Steppers() {}

    static int stepper(Ui ui, CharSequence label, int value, int min, int max) {
        try (Box row = Buttons.labelled(ui, label)) {
            int direction =
                    steps(ui.partOf(row).weight(1.4f), label, ui.ownText().add(value), false);
            return direction == 0 ? value : (int) Math.max(min, Math.min(max, (long) value + direction));
        }
    }

    /** Returns −1, 0 or 1. A {@code cycle} has arrows instead of signs, and Enter steps it on. */
    static int steps(Ui ui, CharSequence label, CharSequence shown, boolean cycle) {
        try (Box box = Buttons.control(ui).minWidth(112).gap(0).row()) {
            int response = box.interact(Role.STEPPER, label, Sense.CLICK | Sense.ADJUST);
            box.followDirection();
            box.setValue(shown);
            int direction = cycle && Response.has(response, Response.CLICKED) ? 1 : Tracks.direction(response);
            if (arrow(ui, cycle ? PREVIOUS : MINUS, "action.decrease")) direction = -1;
            ui.weight(1).align(Align.CENTER).label(shown);
            if (arrow(ui, cycle ? NEXT : PLUS, "action.increase")) direction = 1;
            if (direction != 0) ui.playClick();
            return direction;
        }
    }

    /** For the pointer only: the keyboard steps with left and right. */
    private static boolean arrow(Ui ui, Icon icon, String key) {
        try (Box box = ui.width(Buttons.HEIGHT)
                .size(Float.NaN, 1)
                .corner(Buttons.CORNER)
                .panel(key)) {
            int response = box.interact(Role.BUTTON, ui.translate(key), Sense.POINTER);
            Palette.respond(box, response);
            ui.icon(icon);
            return Response.has(response, Response.CLICKED);
        }
    }
}
