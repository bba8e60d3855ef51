package dev.handset.phone;

import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.tray.Toast;
import dev.handset.tray.Tray;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import java.util.List;

/** The tray's history, newest first. Here a notice's buttons can be reached without a mouse. */
record NoticesScreen(Tray tray) implements Screen {
    private static final Icon CLEAR = Icon.of("trash-2");

    @Override
    public String title() {
        return "notices.title";
    }

    @Override
    public void drawActions(Ui ui) {
        if (!tray.history().isEmpty() && ui.iconButton(CLEAR, ui.translate("notices.clear"))) {
            tray.history().clear();
        }
    }

    @Override
    public void draw(Ui ui) {
        tray.markRead();
        List<Toast> history = tray.history();
        if (history.isEmpty()) {
            Cards.empty(ui, "bell", ui.translate("notices.empty"));
            return;
        }
        try (Rows rows = Cards.list(ui, history.size(), 56)) {
            while (rows.next()) {
                int index = rows.index();
                try (Box slice = Cards.slice(
                                ui.key(history.get(index).serial), index == 0, index == history.size() - 1);
                        Box row = ui.gap(10).align(Align.START).corner(4).row()) {
                    history.get(index).drawFocusable(ui, row);
                }
            }
        }
    }
}
