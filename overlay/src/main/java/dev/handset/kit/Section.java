package dev.handset.kit;

import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;

/**
 * The heading of a part that the player can fold away.
 *
 * <pre>{@code
 * advanced = Section.header(ui, "Advanced", advanced);
 * if (advanced) ui.label("Here be dragons");
 * }</pre>
 */
public final class Section {
    private Section() {}

    /** Takes whether the section is open, and returns that. Declare its content after it, if so. */
    public static boolean header(Ui ui, CharSequence title, boolean open) {
        ui.defaults()
                .height(32)
                .corner(8)
                .fill(Channel.BUTTON)
                .padding(6, 0, 12, 0)
                .gap(4);
        try (Box box = ui.style(TextStyle.STRONG).row(title)) {
            int response = box.interact(Role.SECTION, title, Sense.CLICK);
            int step = RowInput.sideways(box, RowInput.keyOf(box));
            boolean now = step == 0 ? open != Response.has(response, Response.CLICKED) : step > 0;
            if (now != open) ui.playClick();
            RowInput.claimSideways(box, !now);
            box.setValue(Chevron.state(ui, now));
            Palette.respond(box, response);
            try (Box arrow = ui.width(20).height(20).leaf()) {
                Chevron.paint(arrow, now);
            }
            ui.label(title);
            return now;
        }
    }
}
