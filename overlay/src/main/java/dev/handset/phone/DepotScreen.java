package dev.handset.phone;

import dev.handset.app.App;
import dev.handset.config.Item;
import dev.handset.config.Page;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.desk.InstalledApp;
import dev.handset.element.Icon;
import dev.handset.host.Notice;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.List;

/** A mod's page: what it is, what is wrong in its files, its apps, and its settings in a card for each section. */
final class DepotScreen implements Screen, SettingList.Extras {
    private static final int MAX_TABS = 3;
    private static final Icon RESET = Icon.of("rotate-ccw");
    private static final Icon STAR = Icon.of("star");

    final SettingList list;

    private final Routes routes;
    private final PhoneContext context;
    private final Selection selection;
    private final PageTools tools;
    private Depot depot;
    private List<Page> pages = List.of();
    private List<String> pageTitles = List.of();
    private List<Problem> problems = List.of();
    private boolean confirming;
    private boolean anyNeedsMod;

    DepotScreen(Routes routes, Depot depot) {
        this.routes = routes;
        this.depot = depot;
        context = routes.context;
        selection = new Selection(context.mods().settings(), routes.folded, false);
        list = new SettingList(routes, selection, this);
        tools = new PageTools(list);
        loadPages();
    }

    Depot depot() {
        return depot;
    }

    List<Section> sections() {
        if (pages != depot.pages()) loadPages();
        return selection.sections();
    }

    @Override
    public String title() {
        return depot.name();
    }

    @Override
    public boolean isWide() {
        return true;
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
        loadPages();
        list.catchUp();
        return true;
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, context.mods());
        if (routes.isTablet()) tools(ui);
    }

    @Override
    public void draw(Ui ui) {
        if (pages != depot.pages()) loadPages();
        problems = depot.problems();
        if (!routes.isTablet()) tools(ui);
        if (pages.size() > 1 && !selection.isNarrowed()) pageChooser(ui);
        list.draw(ui, depot.guid());
        if (confirming) confirmReset(ui);
    }

    @Override
    public int leadingRows() {
        return selection.isNarrowed() ? 0 : 1 + problems.size();
    }

    @Override
    public void leadingRow(Ui ui, int index) {
        if (index == 0) {
            about(ui);
        } else {
            ProblemCard.row(ui, context.mods(), problems, index - 1);
        }
    }

    @Override
    public void footer(Ui ui, boolean nothingShown) {
        try (Box column = ui.padding(0, 16, 0, 4).column("footer")) {
            if (nothingShown) {
                ui.padding(12, 0).caption(ui.translate(whyEmpty()));
            } else if (ui.height(40).corner(12).button(RESET, ui.translate("reset.mod"))) {
                confirming = true;
            }
            if (!selection.isNarrowed()) UnusedCard.draw(ui, depot);
            TextBuffer credit = ui.text().add(depot.guid());
            if (!depot.version().isEmpty()) credit.add(' ').add(depot.version());
            if (!depot.author().isEmpty()) credit.add(" · ").add(ui.styled(depot.author()));
            ui.padding(12, 0).lines(2).caption(credit);
        }
    }

    private String whyEmpty() {
        if (!selection.filter().isBlank()) return "search.nothing";
        if (selection.isChangedOnly()) return "changed.none";
        return problems.isEmpty() ? "mod.empty" : "mod.unread";
    }

    private void loadPages() {
        pages = depot.pages();
        pageTitles = List.of();
        selection.setSections(Section.of(depot, false));
        anyNeedsMod = depot.configs().stream()
                .filter(config -> !config.bound())
                .flatMap(config -> config.entries().stream())
                .anyMatch(entry -> !entry.enabled());
    }

    private void tools(Ui ui) {
        try (Box row = tools.open(ui, pages.isEmpty() ? Changes.UNKNOWN : Changes.count(depot), routes.isTablet())) {
            star(ui);
        }
    }

    private void star(Ui ui) {
        boolean starred = routes.bookmarks.isFavourite(depot);
        if (starred) {
            ui.ink(Palette.color(Notice.Level.WARNING, ui.theme()));
        } else {
            ui.dim();
        }
        if (ui.key("star").iconButton(STAR, ui.translate(starred ? "mod.unstar" : "mod.star"))) {
            routes.bookmarks.setFavourite(depot, !starred);
        }
    }

    private void pageChooser(Ui ui) {
        if (pageTitles.isEmpty()) {
            pageTitles = pages.stream()
                    .map(page -> ui.styled(page.title()).toString())
                    .toList();
        }
        try (Box column = ui.padding(16, 4, 16, 0).column("choosers")) {
            String label = ui.translate("mod.page");
            int page = Math.min(selection.page(), pages.size() - 1);
            int chosen = pages.size() > MAX_TABS
                    ? ui.bare().dropdown(label, pageTitles, page)
                    : ui.tabs(label, pageTitles, page);
            if (chosen != page) list.showStart();
            selection.setPage(chosen);
        }
    }

    private void about(Ui ui) {
        if (!depot.description().isEmpty()) {
            ui.padding(12, 6, 12, 4).dim().lines(routes.isTablet() ? 2 : 6).label(ui.styled(depot.description()));
        }
        if (anyNeedsMod) ui.padding(12, 4, 12, 0).lines(3).caption(ui.translate("mod.off"));
        List<InstalledApp> apps = context.desk().apps();
        for (int i = 0; i < apps.size(); i++) {
            InstalledApp each = apps.get(i);
            if (each.depot != depot || each.app.kind() == App.Kind.HUD) continue;
            try (Box holder = ui.padding(0, 8, 0, 0).column(each.id)) {
                String action = ui.translate(each.app.isOpen() ? "app.close" : "app.open");
                if (Cards.link(ui, true, true, each.tile, ui.styled(each.app.name()), action, false)) each.toggle();
            }
        }
    }

    private void confirmReset(Ui ui) {
        try (Box dialog = ui.dialog(ui.translate("reset.mod"))) {
            ui.dim().paragraph(ui.text().addPattern(ui.translate("reset.question"), ui.styled(depot.name())));
            int answer = Cards.choice(ui, dialog, ui.translate("reset.confirm"));
            if (answer > 0) {
                List<Item> all = selection.sections().stream()
                        .flatMap(section -> section.group.items().stream())
                        .toList();
                SectionReset.reset(context.mods(), ui.styled(depot.name()).toString(), all);
            }
            confirming = answer == 0;
        }
    }
}
