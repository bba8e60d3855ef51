package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.host.Notice;
import dev.handset.loop.GameLoop;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.widgets.RowLook;
import dev.handset.widgets.SettingRow;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A setting as a row of a card. A mod's type, getter or formatter that throws costs that row only. */
final class ItemRows {

    /** The two arguments of an attempt, in one object that is used again. */
    private static final class Shown {
        private @Nullable Item item;
        private RowLook look = RowLook.PLAIN;

        Shown of(Item next, RowLook nextLook) {
            item = next;
            look = nextLook;
            return this;
        }

        static void draw(Ui ui, Shown shown) {
            Item item = Objects.requireNonNull(shown.item);
            shown.item = null;
            SettingRow.draw(ui, item, shown.look);
        }
    }

    private ItemRows() {}

    static void draw(Ui ui, PhoneContext context, Item item, RowLook look, boolean first, boolean last) {
        draw(ui, context, item, look, first, last, false);
    }

    static void draw(Ui ui, PhoneContext context, Item item, RowLook look, boolean first, boolean last, boolean lit) {
        if (look.compact()) ui.padding(12, 2, 8, 2);
        try (Box slice = Cards.slice(ui.key(System.identityHashCode(item)), first, last, lit)) {
            Throwable failure = ui.attempt(
                    Shown::draw, ui.frame().shared(Shown.class, Shown::new).of(item, look));
            if (failure == null) return;
            context.mods().loop().report(item.label(), failure);
            Cards.note(
                    ui.key("failure"), Notice.Level.ERROR, ui.styled(item.label()) + ": " + GameLoop.describe(failure));
        }
    }
}
