package dev.handset.phone;

import dev.handset.app.App;
import dev.handset.config.Entry;
import dev.handset.config.Group;
import dev.handset.config.Item;
import dev.handset.config.Page;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.desk.InstalledApp;
import dev.handset.element.Icon;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.widgets.RowLook;
import java.util.List;

/** A mod's page: what it is, what is wrong in its files, its apps, and its settings in a card for each section. */
final class DepotScreen implements Screen {
    private static final int FILTER_FROM = 16;
    private static final int MAX_TABS = 3;
    private static final Icon RESET = Icon.of("rotate-ccw");

    private final PhoneContext context;
    private Depot depot;
    private PageModel model = new PageModel();
    private List<Page> pages = List.of();
    private List<String> pageTitles = List.of();
    private int pageIndex;
    private String filter = "";
    private boolean confirming;
    private boolean anyNeedsMod;

    DepotScreen(PhoneContext context, Depot depot) {
        this.context = context;
        this.depot = depot;
    }

    @Override
    public String title() {
        return depot.name();
    }

    @Override
    public void chooseBundles(Ui ui) {
        ui.bundlesOf(depot);
    }

    @Override
    public boolean catchUp() {
        if (context.mods().depots().contains(depot)) return true;
        Depot next = context.mods().find(depot.guid()).filter(Depot::registered).orElse(null);
        if (next == null) return false;
        depot = next;
        model = new PageModel();
        pages = List.of();
        return true;
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, context.mods());
    }

    @Override
    public void draw(Ui ui) {
        if (pages != depot.pages()) loadPages(ui);
        List<PageModel.Row> settings = pages.isEmpty() ? List.of() : model.rows(pages.get(pageIndex), filter);
        List<Problem> problems = depot.problems();
        choosers(ui);
        int firstSetting = 1 + problems.size();
        try (Rows rows = Cards.list(ui.key(depot.guid()), firstSetting + settings.size() + 1, 88)) {
            while (rows.next()) {
                int index = rows.index();
                if (index == 0) {
                    about(ui);
                } else if (index < firstSetting) {
                    ProblemCard.row(ui, context.mods(), problems, index - 1);
                } else if (index < firstSetting + settings.size()) {
                    row(ui, context, settings.get(index - firstSetting));
                } else {
                    footer(ui, settings.isEmpty());
                }
            }
        }
        if (confirming) confirmReset(ui);
    }

    static void row(Ui ui, PhoneContext context, PageModel.Row row) {
        if (row.item() != null) {
            ItemRows.draw(ui, context, row.item(), RowLook.PLAIN, row.first(), row.last());
            return;
        }
        try (Box heading = Cards.heading(ui, ui.styled(row.heading().isBlank() ? "mod.general" : row.heading()))) {
            if (isChanged(row.group())
                    && ui.secondary().width(28).dim().iconButton(RESET, ui.translate("reset.section"))) {
                reset(context, List.of(row.group()));
            }
        }
    }

    private void loadPages(Ui ui) {
        pages = depot.pages();
        pageTitles =
                pages.stream().map(page -> ui.styled(page.title()).toString()).toList();
        anyNeedsMod = depot.configs().stream()
                .filter(config -> !config.bound())
                .flatMap(config -> config.entries().stream())
                .anyMatch(entry -> !entry.enabled());
        pageIndex = Math.max(0, Math.min(pageIndex, pages.size() - 1));
    }

    private void choosers(Ui ui) {
        if (pages.size() < 2 && model.itemCount() < FILTER_FROM) return;
        try (Box column = ui.padding(16, 4, 16, 0).column("choosers")) {
            String label = ui.translate("mod.page");
            if (pages.size() > MAX_TABS) {
                pageIndex = ui.bare().dropdown(label, pageTitles, pageIndex);
            } else if (pages.size() > 1) {
                pageIndex = ui.tabs(label, pageTitles, pageIndex);
            }
            if (model.itemCount() >= FILTER_FROM || !filter.isEmpty()) {
                filter = ui.input(ui.translate("search.filter"), filter);
            }
        }
    }

    private void about(Ui ui) {
        if (!filter.isBlank()) return;
        if (!depot.description().isEmpty()) {
            ui.padding(12, 4).dim().lines(6).label(ui.styled(depot.description()));
        }
        if (anyNeedsMod) ui.padding(12, 4, 12, 0).lines(3).caption(ui.translate("mod.off"));
        List<InstalledApp> apps = context.desk().apps();
        for (int i = 0; i < apps.size(); i++) {
            InstalledApp each = apps.get(i);
            if (each.depot != depot || each.app.kind() == App.Kind.HUD) continue;
            try (Box holder = ui.padding(0, 4, 0, 0).column(each.id)) {
                String action = ui.translate(each.app.isOpen() ? "app.close" : "app.open");
                if (Cards.link(ui, true, true, each.tile, ui.styled(each.app.name()), action, false)) each.toggle();
            }
        }
    }

    private void footer(Ui ui, boolean nothingShown) {
        try (Box column = ui.padding(0, 16, 0, 4).column("footer")) {
            if (nothingShown) {
                String why =
                        !filter.isBlank() ? "search.nothing" : depot.problems().isEmpty() ? "mod.empty" : "mod.unread";
                ui.padding(12, 0).caption(ui.translate(why));
            } else if (ui.height(40).corner(12).button(RESET, ui.translate("reset.mod"))) {
                confirming = true;
            }
            if (filter.isBlank()) UnusedCard.draw(ui, depot);
            TextBuffer credit = ui.text().add(depot.guid());
            if (!depot.version().isEmpty()) credit.add(' ').add(depot.version());
            if (!depot.author().isEmpty()) credit.add(" · ").add(ui.styled(depot.author()));
            ui.padding(12, 0).lines(2).caption(credit);
        }
    }

    private void confirmReset(Ui ui) {
        try (Box dialog = ui.dialog(ui.translate("reset.mod"))) {
            ui.dim()
                    .paragraph(ui.text()
                            .addPattern(
                                    ui.translate("reset.question"),
                                    ui.styled(depot.name()).toString()));
            int answer = Cards.choice(ui, dialog, ui.translate("reset.confirm"));
            if (answer > 0) {
                reset(
                        context,
                        pages.stream().flatMap(page -> page.groups().stream()).toList());
            }
            confirming = answer == 0;
        }
    }

    private static boolean isChanged(Group group) {
        List<Item> items = group.items();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Entry<?> entry && !entry.isDefault() && !entry.locked()) return true;
        }
        return false;
    }

    private static void reset(PhoneContext context, List<Group> groups) {
        var history = context.mods().settings().history();
        history.beginGroup();
        try {
            for (Group group : groups) {
                for (Item item : group.items()) {
                    if (item instanceof Entry<?> entry && !entry.locked()) entry.reset();
                }
            }
        } finally {
            history.endGroup();
        }
    }
}
