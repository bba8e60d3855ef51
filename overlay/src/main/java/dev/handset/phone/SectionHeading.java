package dev.handset.phone;

import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;

/** The line over a section's cards: it folds the section, says how much is changed in it, and resets that. */
final class SectionHeading {
    enum Click {
        NONE,
        FOLD,
        RESET
    }

    private static final Icon OPEN = Icon.of("chevron-down");
    private static final Icon FOLDED = Icon.of("chevron-right");
    private static final Icon RESET = Icon.of("rotate-ccw");

    private SectionHeading() {}

    /** In units. */
    static float height(boolean compact) {
        return compact ? 26 : 36;
    }

    static Click draw(Ui ui, PageModel.Part part, CharSequence title, boolean compact, boolean lit) {
        Click click = Click.NONE;
        try (Box row = ui.height(height(compact))
                .padding(0, compact ? 1 : 6, 8, compact ? 1 : 2)
                .gap(0)
                .row()) {
            // Up and down go from setting to setting. A folded section has none, and so is a stop itself.
            if (!part.folded()) ui.secondary();
            if (lit) ui.ink(Channel.SYSTEM);
            try (Box name =
                    ui.weight(1).height(24).corner(8).padding(8, 0).gap(4).dim().row("fold")) {
                // Not the bare title, which a setting may have too.
                CharSequence label = ui.text().addPattern(ui.translate("page.section"), title);
                int response = name.interact(Role.SECTION, label, Sense.CLICK);
                name.setValue(ui.translate(part.folded() ? "value.collapsed" : "value.expanded"));
                Palette.respond(name, response);
                if (Response.has(response, Response.CLICKED)) click = Click.FOLD;
                ui.width(14).icon(part.folded() ? FOLDED : OPEN);
                ui.weight(1).style(TextStyle.CAPTION_STRONG).label(title);
                if (part.folded()) {
                    ui.style(TextStyle.CAPTION).label(ui.text().add(part.items().size()));
                }
            }
            ui.width(24).aspect(1);
            if (!SectionReset.hasTargets(part.items())) {
                ui.leaf().close();
            } else if (ui.secondary().dim().iconButton(RESET, ui.translate("reset.section"))) {
                click = Click.RESET;
            }
        }
        if (click == Click.FOLD) ui.playClick();
        return click;
    }

    /** The first slice of a card whose rows begin with the same words. */
    static void subheading(Ui ui, String words, boolean compact) {
        try (Box slice = Cards.slice(ui.padding(12, compact ? 3 : 10, 12, compact ? 1 : 8), true, false)) {
            ui.style(TextStyle.CAPTION_STRONG).ink(Channel.SYSTEM).label(ui.styled(words));
        }
    }
}
