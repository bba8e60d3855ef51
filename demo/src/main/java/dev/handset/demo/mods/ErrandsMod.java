package dev.handset.demo.mods;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.tree.Part;
import dev.handset.tree.PartTree;
import java.nio.file.Files;
import java.nio.file.Path;

/** An app that is declared in a JSON file, {@code apps/errands.json}. The code only attaches its actions. */
final class ErrandsMod {
    private ErrandsMod() {}

    static void install(Mods mods) {
        Depot depot =
                mods.depot("demo.errands", "Errand list").author("Handset").icon("check-square");
        Path file = Download.unpack(mods, "apps", "errands.json").resolve("errands.json");
        if (!Files.exists(file)) return;
        try {
            PartTree tree = PartTree.load(mods, depot, file).onBuilt(ErrandsMod::attach);
            depot.add(App.panel("Errands", 260, 208, tree).icon("check-square").at(-1, -0.18f));
        } catch (BadFileException broken) {
            depot.notify(Notice.warning(String.valueOf(broken.getMessage())));
        }
    }

    private static void attach(PartTree tree) {
        Part what = tree.get("what");
        tree.get("add").onAction(button -> {
            if (what.text().isBlank()) return;
            int count = tree.state("count", 0) + 1;
            tree.setState("count", count)
                    .spawn("errand", "list", "errand " + count)
                    .setText(what.text());
            what.setText("");
        });
        tree.get("clear").onAction(button -> tree.get("list").clear("first"));
    }
}
