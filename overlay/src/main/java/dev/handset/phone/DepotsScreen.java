package dev.handset.phone;

import dev.handset.config.Config;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.element.Icon;
import dev.handset.ui.Rows;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.List;

/** Every mod and every config file, and under them what is wrong in the override files. */
final class DepotsScreen implements Screen {
    private static final Icon SEARCH = Icon.of("search");

    private final PhoneContext context;
    private final Navigator navigator;
    private final Directory directory;

    DepotsScreen(PhoneContext context, Navigator navigator, Directory directory) {
        this.context = context;
        this.navigator = navigator;
        this.directory = directory;
    }

    @Override
    public String title() {
        return "mods.title";
    }

    @Override
    public void drawActions(Ui ui) {
        if (ui.iconButton(SEARCH, ui.translate("search.title"))) navigator.push(new SearchScreen(context, navigator));
    }

    @Override
    public void draw(Ui ui) {
        List<Directory.Listing> listings = directory.listings();
        List<Problem> problems = context.mods().settings().problems();
        if (listings.isEmpty() && problems.isEmpty()) {
            Cards.empty(ui, "package", ui.translate("mods.empty"));
            return;
        }
        try (Rows rows = Cards.list(ui, listings.size() + problems.size(), 60)) {
            while (rows.next()) {
                int index = rows.index();
                if (index < listings.size()) {
                    row(ui, listings.get(index), index == 0, index == listings.size() - 1);
                } else {
                    Cards.problem(ui, problems, index - listings.size());
                }
            }
        }
    }

    private void row(Ui ui, Directory.Listing listing, boolean first, boolean last) {
        Depot depot = listing.depot();
        String name = ui.translate(depot.name());
        if (Cards.link(
                ui,
                first,
                last,
                listing.tile(),
                name,
                detail(ui, depot),
                !depot.problems().isEmpty())) {
            navigator.push(new DepotScreen(context, depot));
        }
    }

    private static CharSequence detail(Ui ui, Depot depot) {
        List<Config> configs = depot.configs();
        int count = 0;
        for (int i = 0; i < configs.size(); i++) {
            count += configs.get(i).entries().size();
        }
        TextBuffer text = ui.text().add(depot.author());
        if (count == 0) return text;
        if (text.length() > 0) text.add(" · ");
        return text.addPattern(ui.translate(count == 1 ? "mods.count.one" : "mods.count"), count);
    }
}
