package dev.handset.phone;

import dev.handset.config.Page;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.ui.Ui;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Every setting that the player has changed, in all mods. */
final class ChangedScreen implements Screen, SettingList.Extras {
    private static final int OPENING_FRAMES = 3;

    private final Routes routes;
    private final Mods mods;
    private final SettingList list;
    private final PageTools tools;

    /** The pages of each mod that is in the list. One stays in it once it had a change, as its rows do. */
    private final Map<Depot, List<Page>> listed = new HashMap<>();

    private final Map<Depot, List<Section>> sections = new HashMap<>();
    private List<Depot> depots = List.of();
    private long revision = -1;
    private int openingFrames;

    ChangedScreen(Routes routes) {
        this.routes = routes;
        mods = routes.context.mods();
        list = new SettingList(routes, new Selection(mods.settings(), new HashSet<>(), true), this);
        list.selection.setChangedOnly(true);
        tools = new PageTools(list);
    }

    @Override
    public String title() {
        return "changed.title";
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, mods);
        if (routes.isTablet() && !listed.isEmpty()) {
            tools.open(ui, Changes.UNKNOWN, true).close();
        }
    }

    @Override
    public boolean catchUp() {
        if (revision >= 0 && depots != mods.depots()) {
            refresh();
            list.catchUp();
        }
        return true;
    }

    @Override
    public void draw(Ui ui) {
        if (revision < 0 && routes.changes.isWaiting(ui)) return;
        if (revision != mods.settings().revision()) refresh();
        // While the page is still fading in: one frame finds the sections, one their changes, and one makes the rows.
        if (openingFrames < OPENING_FRAMES) {
            if (openingFrames == 1) list.selection.gatherChanges();
            if (openingFrames == 2) list.selection.model(routes.isTablet());
            openingFrames++;
            ui.frame().pauseInput();
            return;
        }
        if (listed.isEmpty()) {
            Cards.empty(ui, "edit-3", ui.translate("changed.none"));
            return;
        }
        if (!routes.isTablet()) tools.open(ui, Changes.UNKNOWN, false).close();
        list.draw(ui, "changed");
    }

    @Override
    public void footer(Ui ui, boolean nothingShown) {
        ui.padding(12, 16, 12, 4)
                .caption(nothingShown ? ui.translate("search.nothing") : Badges.inWords(ui, count(ui)));
    }

    private int count(Ui ui) {
        return Math.max(0, routes.changes.total(ui));
    }

    private void refresh() {
        revision = mods.settings().revision();
        boolean differs = depots != mods.depots();
        depots = mods.depots();
        if (differs) listed.keySet().retainAll(depots);
        for (int i = 0; i < depots.size(); i++) {
            Depot depot = depots.get(i);
            List<Page> known = listed.get(depot);
            if (known == null ? Changes.count(depot) == 0 : known == depot.pages()) continue;
            listed.put(depot, depot.pages());
            sections.put(depot, Section.of(depot, true));
            differs = true;
        }
        if (!differs) return;
        sections.keySet().retainAll(listed.keySet());
        list.selection.setSections(depots.stream()
                .flatMap(depot -> sections.getOrDefault(depot, List.of()).stream())
                .toList());
    }
}
