package dev.handset.widgets;

import dev.handset.element.Floating;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** What follows the pointer while something is dragged. */
public final class Ghost {
    private Ghost() {}

    public static void draw(Ui ui, CharSequence label) {
        ui.floating(Floating.FOLLOWING).passive().opacity(0.92f).maxWidth(280);
        try (Box card =
                ui.fill(Channel.HEADER).corner(8).shadow(10).padding(10, 6).row("handset.ghost")) {
            card.setOutline(card.theme().argb(Channel.SYSTEM));
            ui.style(TextStyle.STRONG).label(label);
        }
    }
}
