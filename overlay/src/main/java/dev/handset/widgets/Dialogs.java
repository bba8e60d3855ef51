package dev.handset.widgets;

import dev.handset.element.Argb;
import dev.handset.element.Floating;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;

/** What floats over everything else: dialogs, and the bubbles of tooltips and errors. */
final class Dialogs {
    private static final int SCRIM = 0x8C000000;

    private Dialogs() {}

    static Box dialog(Ui ui, CharSequence title) {
        ui.around().floating(Floating.STAGE).modal();
        Box scrim = ui.fill(SCRIM).padding(12).panel(title);
        scrim.interact(Role.GROUP, "", Sense.POINTER);
        scrim.fadeIn();
        Box card = ui.defaults()
                .size(1, Float.NaN)
                .maxWidth(360)
                .fill(Channel.HEADER)
                .corner(16)
                .padding(16)
                .gap(12)
                .column();
        card.within(scrim);
        card.interact(Role.DIALOG, title, Sense.HOVER);
        card.setOutline(Palette.hairline(card.theme()));
        ui.defaults().style(TextStyle.STRONG).lines(2).label(title);
        return card;
    }

    /** In units: how tall a list in a dialog may be, so that the buttons under it stay in view. */
    static float roomForList(Ui ui) {
        return Math.max(
                96, Math.min(360, 0.6f * ui.frame().height() / ui.frame().scale() - 160));
    }

    /** Text over the open element that takes no input. */
    static void bubble(Ui ui, CharSequence text, boolean error) {
        bubble(ui, "bubble", text, error);
    }

    /** The same for an element's own tooltip, which may show beside a bubble of its widget's. */
    static void tooltip(Ui ui, CharSequence text) {
        bubble(ui, "tooltip", text, false);
    }

    private static void bubble(Ui ui, String key, CharSequence text, boolean error) {
        try (Box box = ui.floating(Floating.ABOVE)
                .passive()
                .fill(Channel.HEADER)
                .corner(8)
                .shadow(8)
                .padding(8, 6)
                .maxWidth(260)
                .column(key)) {
            int alarm = Palette.color(Notice.Level.ERROR, box.theme());
            box.setOutline(error ? alarm : Argb.mix(box.fill(), box.ink(), 0.2f));
            if (error) box.setInk(alarm);
            ui.style(TextStyle.CAPTION).lines(8).label(text);
        }
    }
}
