package dev.handset.usage;

import dev.handset.app.App;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.ui.Box;
import dev.handset.widgets.RowLook;
import dev.handset.widgets.SettingRow;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The rows of a file that no mod binds. */
abstract class RowFixture extends OverlayFixture {
    RowLook look = RowLook.PLAIN;
    float width = 400;
    Config file;

    final void load(String text) throws IOException {
        stop();
        Files.writeString(folder.resolve("loose.cfg"), text);
        start();
        file = mods.settings().configs().stream()
                .filter(each -> each.id().equals("loose"))
                .findFirst()
                .orElseThrow();
        setOwn("Motion", "false");
    }

    final void showFile(String text) throws IOException {
        load(text);
        showRows(file.entries());
    }

    final void showRows(List<? extends Item> items) {
        depot.add(App.hud("Rows", ui -> {
            try (Box column = ui.width(width).gap(0).column("rows")) {
                for (int i = 0; i < items.size(); i++) SettingRow.draw(ui, items.get(i), look);
            }
        }));
        harness.settle();
    }

    final Entry<?> entry(String key) {
        return file.entries().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
