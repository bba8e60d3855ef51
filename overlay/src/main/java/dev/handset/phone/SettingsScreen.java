package dev.handset.phone;

import dev.handset.config.Page;
import dev.handset.desk.HudIcons;
import dev.handset.desk.InstalledApp;
import dev.handset.desk.OverlaySettings;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The phone's own settings: the language, the entries of {@code handset.cfg}, and the HUD's icons. */
final class SettingsScreen implements Screen {
    private final PhoneContext context;
    private final PageModel model = new PageModel();
    private List<String> languages = List.of();
    private final List<String> languageNames = new ArrayList<>();

    SettingsScreen(PhoneContext context) {
        this.context = context;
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
    public void draw(Ui ui) {
        try (Box page = Cards.page(ui.gap(0))) {
            ProblemCard.draw(ui, context.mods(), context.mods().handset().problems());
            try (Box card = Cards.card(ui.key("language"))) {
                language(ui, context.preferences());
            }
            List<Page> pages = context.mods().handset().pages();
            List<PageModel.Row> rows = pages.isEmpty() ? List.of() : model.rows(pages.get(0), "");
            for (int i = 0; i < rows.size(); i++) DepotScreen.row(ui, context, rows.get(i));
            icons(ui, context.dock());
            try (Box footer = ui.padding(0, 16, 0, 4).column("footer")) {
                if (ui.height(40).corner(12).button(ui.translate("settings.resetPositions"))) {
                    context.preferences().resetSpots();
                }
            }
        }
    }

    private void language(Ui ui, OverlaySettings preferences) {
        if (languages != context.languages().get()) {
            languages = context.languages().get();
            languageNames.clear();
            languageNames.add(ui.translate("settings.language.auto"));
            Map<String, String> names = preferences.spoken().choices();
            for (String tag : languages) languageNames.add(names.getOrDefault(tag, tag));
        }
        boolean automatic = preferences.language.value().equalsIgnoreCase(OverlaySettings.AUTOMATIC);
        int current = automatic ? 0 : languages.indexOf(preferences.spoken().tag()) + 1;
        int chosen = ui.key("language").dropdown(ui.translate("settings.language"), languageNames, current);
        if (chosen != current) {
            preferences.language.set(chosen == 0 ? OverlaySettings.AUTOMATIC : languages.get(chosen - 1));
        }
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
