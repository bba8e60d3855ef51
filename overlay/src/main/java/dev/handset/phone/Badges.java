package dev.handset.phone;

import dev.handset.depot.Depot;
import dev.handset.element.Align;
import dev.handset.element.Argb;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;

/** The marks that say how many settings are changed. */
final class Badges {
    private Badges() {}

    /** A number in a pill, or nothing if it is not above 0. */
    static void count(Ui ui, int count) {
        if (count <= 0) return;
        int accent = ui.theme().argb(Channel.SYSTEM);
        ui.minWidth(20).height(18).radius(1).padding(6, 0).justify(Align.CENTER);
        try (Box pill = ui.fill(Argb.fade(accent, 0.24f)).ink(Channel.TEXT).row("changed")) {
            ui.style(TextStyle.CAPTION_STRONG).label(ui.ownText().add(count));
        }
    }

    /** In a mod's row: its warning, and its count as a button to those settings. */
    static void ofMod(Ui ui, Routes routes, Depot depot) {
        int count = routes.changes.count(ui, depot);
        if (count == Changes.UNKNOWN) return;
        if (!depot.problems().isEmpty()) Cards.warningMark(ui);
        if (count == 0) return;
        try (Box button = ui.secondary()
                .tooltip(ui.translate("changed.show"))
                .radius(1)
                .padding(4)
                .row("changes")) {
            if (button.clicked(inWords(ui, count))) routes.openChanges(depot);
            Palette.respond(button, button.response());
            count(ui, count);
        }
    }

    /** {@code 3 changed}, in the widgets' buffer. */
    static CharSequence inWords(Ui ui, int count) {
        return ui.ownText().addPattern(ui.translate("changed.count"), count);
    }
}
