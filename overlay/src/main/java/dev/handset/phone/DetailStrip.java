package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.depot.Depot;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import dev.handset.widgets.SettingRow;
import org.jspecify.annotations.Nullable;

/** Under a list of compact rows: all about the row that has the focus, or that the pointer was last over. */
final class DetailStrip {
    private static final float HEIGHT = 96;

    private PageModel.@Nullable Row shown;

    void show(PageModel.Row row) {
        if (row.item() != null) shown = row;
    }

    boolean isShowing(PageModel.Row row) {
        return shown != null && shown.key() == row.key();
    }

    /** Call it for each row, with the box that will hold it. */
    void follow(Ui ui, Box holder, PageModel.Row row) {
        int response = holder.interact(Role.GROUP, "", Sense.HOVER);
        boolean pointed = Response.has(response, Response.HOVERED | Response.INSIDE) && holder.pointerMoved();
        boolean wanted = ui.frame().isByKeyboard() ? holder.containsFocus() : pointed;
        if (wanted || shown == null) shown = row;
    }

    /** Lets go of a row that the list no longer has. */
    void keepAmong(PageModel model) {
        int row = shown == null ? -1 : model.rowOf(shown.key());
        shown = row < 0 ? null : model.rows.get(row);
    }

    void draw(Ui ui) {
        PageModel.Row row = shown;
        if (row == null) {
            draw(ui, null, null, 0);
        } else {
            draw(ui, row.item(), row.part().section().owner, row.key());
        }
    }

    /** With no item, it only keeps its room. */
    static void draw(Ui ui, @Nullable Item item, @Nullable Depot owner, long key) {
        try (Box strip = ui.height(HEIGHT).padding(Cards.SIDE, 4, Cards.SIDE, 8).column("details")) {
            if (item == null || owner == null) return;
            ui.bundlesOf(owner).key(key);
            try (Box card = ui.weight(1)
                    .corner(Cards.CORNER)
                    .padding(12, 5, 4, 5)
                    .gap(2)
                    .clip()
                    .column()) {
                card.setOutline(Palette.hairline(card.theme()));
                // The row itself reports what its mod throws.
                ui.attempt(SettingRow::details, item);
            }
        }
    }
}
