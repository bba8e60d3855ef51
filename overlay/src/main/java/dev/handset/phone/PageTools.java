package dev.handset.phone;

import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;

/** The line over a list of settings: its filter, the switch to the changed ones, and the index. */
final class PageTools {
    private static final int FILTER_FROM = 16;
    private static final int INDEX_FROM = 8;
    private static final float ROOMY = 400;
    private static final Icon CHANGED = Icon.of("edit-3");

    private final SettingList list;
    private final Selection selection;
    private final TextEditor filter = new TextEditor();

    PageTools(SettingList list) {
        this.list = list;
        selection = list.selection;
    }

    /**
     * Opens the line; the caller may add to its end. With {@code changed} below 0 it has no switch.
     *
     * @param inBar whether it shares the title's bar, as in the tablet
     */
    Box open(Ui ui, int changed, boolean inBar) {
        boolean filters =
                selection.itemCount() >= FILTER_FROM || !selection.filter().isEmpty();
        if (!inBar) ui.padding(Cards.SIDE, 2, Cards.SIDE - 4, 2);
        if (inBar && filters) ui.size(0.55f, Float.NaN);
        Box row = ui.gap(4).row("tools");
        if (filters) field(ui);
        if (changed >= 0) changedSwitch(ui, changed, !filters || row.width() > ROOMY);
        if (!filters && !inBar) ui.spacer();
        if (selection.sections().size() > 1 && selection.itemCount() >= INDEX_FROM) list.index.button(ui);
        return row;
    }

    private void field(Ui ui) {
        if (selection.filter().isEmpty() && filter.length() > 0) filter.setText("");
        int response = ui.weight(1).radius(1).padding(12, 0).editor(ui.translate("search.filter"), filter);
        if (Response.has(response, Response.CHANGED)) {
            selection.setFilter(filter.text());
            list.showStart();
        }
        if (!Response.has(response, Response.SUBMITTED)) return;
        if (!ui.frame().isByKeyboard()) ui.frame().setFocus(0);
        list.showFirst();
    }

    private void changedSwitch(Ui ui, int changed, boolean worded) {
        boolean on = selection.isChangedOnly();
        String label = ui.translate("changed.title");
        if (!worded) ui.tooltip(label);
        ui.height(32).radius(1).padding(worded ? 12 : 8, 0).gap(worded ? 6 : 4);
        try (Box chip = ui.fill(on ? Channel.SYSTEM : Channel.BUTTON).row("changed")) {
            int response = chip.interact(Role.CHECKBOX, label, Sense.CLICK);
            chip.setValue(ui.translate(on ? "value.on" : "value.off"));
            Palette.respond(chip, response);
            ui.width(14).icon(CHANGED);
            if (worded) ui.style(TextStyle.CAPTION).label(label);
            ui.minWidth(16)
                    .align(Align.CENTER)
                    .style(TextStyle.CAPTION_STRONG)
                    .label(ui.text().add(changed));
            if (!Response.has(response, Response.CLICKED)) return;
            ui.playClick();
            selection.setChangedOnly(!on);
            list.showStart();
        }
    }
}
