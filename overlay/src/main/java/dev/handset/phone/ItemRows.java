package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.loop.GameLoop;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** A setting as a row of a card. A mod's type, getter or formatter that throws costs that row only. */
final class ItemRows {

    private ItemRows() {}

    static void draw(Ui ui, Mods mods, Item item, boolean first, boolean last) {
        try (Box slice = Cards.slice(ui.key(System.identityHashCode(item)), first, last)) {
            Throwable failure = ui.attempt(Ui::setting, item);
            if (failure == null) return;
            mods.loop().report(item.label(), failure);
            Cards.note(
                    ui.key("failure"), Notice.Level.ERROR, ui.styled(item.label()) + ": " + GameLoop.describe(failure));
        }
    }
}
