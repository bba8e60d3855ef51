package dev.handset.kit;

import dev.handset.element.Argb;
import dev.handset.element.Floating;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/**
 * A tooltip with any content. For text alone, {@code ui.tooltip} is shorter.
 *
 * <pre>{@code
 * if (slot.rested()) {
 *     try (Box tip = Tooltip.open(ui)) {
 *         ui.title("Sun Key");
 *     }
 * }
 * }</pre>
 */
public final class Tooltip {
    private Tooltip() {}

    /** Opens a column over the open element. It takes no input. */
    public static Box open(Ui ui) {
        ui.floating(Floating.ABOVE).passive().defaults().maxWidth(280).gap(4);
        Box card = ui.fill(Channel.HEADER).corner(8).shadow(8).padding(10, 8).column("tooltip");
        card.setOutline(Argb.mix(card.fill(), card.ink(), 0.2f));
        return card;
    }
}
