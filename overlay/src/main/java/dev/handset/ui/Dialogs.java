package dev.handset.ui;

import dev.handset.element.Argb;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.engine.Node;
import dev.handset.engine.Spec;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;

/** What floats over everything else: dialogs, and the bubbles of tooltips and errors. */
final class Dialogs {
    private static final int SCRIM = 0x8C000000;

    private Dialogs() {}

    static Box dialog(Ui ui, CharSequence title) {
        ui.next().floating = Spec.Floating.OVER_STAGE;
        Box scrim = ui.fill(SCRIM).corner(stageCorner(ui)).padding(12).panel(title);
        scrim.interact(Role.GROUP, "", Sense.POINTER);
        scrim.node.spec.opacity = scrim.animate(0, ui.engine.tree.isNew(scrim.node) && ui.engine.motion ? 0 : 1);
        Box card = ui.size(1, Float.NaN)
                .maxWidth(360)
                .fill(Channel.HEADER)
                .corner(16)
                .padding(16)
                .gap(12)
                .column();
        card.wrapper = scrim;
        card.interact(Role.DIALOG, title, Sense.HOVER);
        card.setOutline(Palette.hairline(card.theme()));
        ui.style(TextStyle.STRONG).lines(2).label(title);
        return card;
    }

    /** Text over the open element that takes no input. */
    static void bubble(Ui ui, CharSequence text, boolean error) {
        ui.next().floating = Spec.Floating.ABOVE;
        try (Box box = ui.passive()
                .fill(Channel.HEADER)
                .corner(8)
                .shadow(8)
                .padding(8, 6)
                .maxWidth(260)
                .column("bubble")) {
            int alarm = Palette.color(Notice.Level.ERROR, box.theme());
            box.setOutline(error ? alarm : Argb.mix(box.fill(), box.ink(), 0.2f));
            if (error) box.setInk(alarm);
            ui.style(TextStyle.CAPTION).lines(8).label(text);
        }
    }

    private static float stageCorner(Ui ui) {
        Node stage = ui.engine.tree.current().stage();
        return stage.spec.stage ? Spec.or(stage.spec.corner, 0) : 0;
    }
}
