package dev.handset.widgets;

import dev.handset.element.Argb;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** Underlined text that is clicked. */
public final class Links {
    private static final Painter UNDERLINE = canvas -> canvas.fill(
            0, canvas.height() - 1, canvas.width(), 1, 0, Argb.fade(canvas.ink(), 0.45f + 0.55f * canvas.value(0)));

    private Links() {}

    public static boolean link(Ui ui, CharSequence label) {
        // A column stretches the outer box, and only the text is to be clicked.
        try (Box line = ui.ink(Channel.SYSTEM).row(label);
                Box link = ui.corner(3).row()) {
            int response = link.interact(Role.LINK, label, Sense.CLICK);
            link.paint(UNDERLINE, link.animate(0, Response.has(response, Response.HOVERED) ? 1 : 0), 0, 0);
            ui.label(label);
            boolean clicked = Response.has(response, Response.CLICKED);
            if (clicked) ui.playClick();
            return clicked;
        }
    }
}
