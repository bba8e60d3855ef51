package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.host.Notice;
import dev.handset.loop.GameLoop;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** A setting as a row of a card. A mod's type, getter or formatter that throws costs that row only. */
final class ItemRows {
    private ItemRows() {}

    static void draw(Ui ui, Engine engine, Item item, boolean first, boolean last) {
        try (Box slice = Cards.slice(ui.key(System.identityHashCode(item)), first, last)) {
            Node floor = engine.tree.raiseFloor();
            try {
                ui.setting(item);
                engine.tree.lowerFloor(floor, false);
            } catch (Throwable failure) {
                engine.tree.lowerFloor(floor, true);
                engine.services.report(item.label(), failure);
                Cards.note(
                        ui.key("failure"),
                        Notice.Level.ERROR,
                        engine.names.plain(item.label()) + ": " + GameLoop.describe(failure));
            }
        }
    }
}
