package dev.handset.phone;

import dev.handset.config.Page;
import dev.handset.depot.Depot;
import dev.handset.desk.HudIcons;
import dev.handset.desk.InstalledApp;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.List;

/** The phone's own settings: the language, the entries of {@code handset.cfg}, and the HUD's icons. */
final class SettingsScreen implements Screen, SettingList.Extras {
    final SettingList list;

    private final PhoneContext context;
    private final LanguageRow language;
    private List<Page> pages = List.of();

    SettingsScreen(Routes routes) {
        context = routes.context;
        language = new LanguageRow(context);
        list = new SettingList(routes, new Selection(context.mods().settings(), routes.folded, false), this);
        loadPages();
    }

    @Override
    public String title() {
        return "settings.title";
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, context.mods());
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    public void draw(Ui ui) {
        loadPages();
        list.draw(ui, "settings");
    }

    @Override
    public int leadingRows() {
        return 1;
    }

    @Override
    public void leadingRow(Ui ui, int index) {
        try (Box column = ui.padding(0, 4, 0, 0).gap(0).column()) {
            ProblemCard.draw(ui, context.mods(), context.mods().handset().problems());
            try (Box card = Cards.card(ui.key("language"))) {
                language.draw(ui);
            }
        }
    }

    @Override
    public void footer(Ui ui, boolean nothingShown) {
        icons(ui, context.dock());
        try (Box footer = ui.padding(0, 16, 0, 4).column("footer")) {
            if (ui.height(40).corner(12).button(ui.translate("settings.resetPositions"))) {
                context.preferences().resetSpots();
            }
        }
    }

    private void loadPages() {
        Depot own = context.mods().handset();
        if (pages == own.pages()) return;
        pages = own.pages();
        list.selection.setSections(Section.of(own, false));
    }

    private void icons(Ui ui, HudIcons dock) {
        List<InstalledApp> apps = dock.apps();
        if (!apps.isEmpty()) Cards.heading(ui, ui.translate("settings.icons")).close();
        for (int i = 0; i < apps.size(); i++) {
            InstalledApp each = apps.get(i);
            try (Box slice = Cards.slice(ui.key(each.id), i == 0, i == apps.size() - 1);
                    Box row = ui.row()) {
                CharSequence name = each.title();
                each.tile.draw(ui, 28, 0);
                ui.weight(1).label(name);
                int move = Cards.reorder(ui, i, apps.size());
                if (move != 0) dock.swap(each, apps.get(i + move));
                boolean shown = !dock.isHidden(each);
                if (ui.bare().toggle(name, shown) != shown) dock.setHidden(each, shown);
            }
        }
    }
}
