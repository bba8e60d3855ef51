package dev.handset.phone;

import dev.handset.config.Config;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.TextStyle;
import dev.handset.plugin.ModFiles;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mod files, every other mod and config file, and under them what is wrong in the override files. */
final class DepotsScreen implements Screen {
    /** A field with the focus takes the phone's own keys, which is worth it only where typing is the quickest way. */
    private static final int TYPING_FROM = 20;

    private static final Icon SEARCH = Icon.of("search");
    private static final Icon CHANGED = Icon.of("edit-3");

    private final Routes routes;
    private final Mods mods;
    private final ModList list;
    private @Nullable ModFiles folderOf;
    private String folder = "";

    DepotsScreen(Routes routes) {
        this.routes = routes;
        mods = routes.context.mods();
        routes.bookmarks.catchUp();
        list = new ModList(routes, true);
        if (list.size() >= TYPING_FROM) list.focusField();
    }

    @Override
    public String title() {
        return "mods.title";
    }

    @Override
    public boolean catchUp() {
        list.catchUp();
        return true;
    }

    @Override
    public void drawActions(Ui ui) {
        if (ui.iconButton(CHANGED, ui.translate("changed.all"))) routes.openChanges();
        if (ui.iconButton(SEARCH, ui.translate("search.title"))) routes.search();
    }

    @Override
    public void draw(Ui ui) {
        int response = 0;
        if (list.size() >= Bookmarks.MANY_MODS || list.isFiltered()) {
            try (Box bar = ui.padding(Cards.SIDE, 2).column("find")) {
                response = list.field(ui);
            }
        }
        if (Response.has(response, Response.CANCELLED)) routes.navigator.pop();
        List<ModList.Line> lines = list.lines();
        List<Problem> problems = list.isFiltered() ? List.of() : mods.settings().problems();
        ModFiles files = list.files();
        int first = files != null && files.files().isEmpty() && !list.isFiltered() ? 1 : 0;
        int count = first + lines.size() + problems.size();
        if (count == 0) {
            Cards.empty(ui, "package", ui.translate(list.isFiltered() ? "search.nothing" : "mods.empty"));
            return;
        }
        try (Rows rows = Cards.list(ui, count, 60)) {
            if (Response.has(response, Response.CHANGED)) rows.scrollTo(0);
            int focused = Ends.follow(ui, rows, count);
            while (rows.next()) {
                int index = rows.index() - first;
                if (index < 0) {
                    howToAdd(ui, Objects.requireNonNull(files));
                } else if (index < lines.size()) {
                    line(ui, lines.get(index), rows.index() == focused);
                } else {
                    ProblemCard.row(ui, mods, problems, index - lines.size());
                }
            }
        }
    }

    private void howToAdd(Ui ui, ModFiles files) {
        if (folderOf != files) folder = files.folder().toString();
        folderOf = files;
        Cards.heading(ui, ui.translate("mods.files")).close();
        try (Box card = Cards.card(ui)) {
            ui.caption(ui.text().addPattern(ui.translate("mods.files.none"), folder));
        }
    }

    private void line(Ui ui, ModList.Line line, boolean takesFocus) {
        if (!line.heading().isEmpty()) {
            Cards.heading(ui, ui.translate(line.heading())).close();
        }
        Directory.Listing listing = line.mod().listing();
        FileRow file = line.mod().file();
        if (listing != null) ui.bundlesOf(listing.depot());
        try (Box voice = ui.column("mod")) {
            if (takesFocus) voice.requestFocus();
            if (file != null) {
                file.draw(ui, routes, line.first(), line.last());
            } else if (listing != null) {
                row(ui, listing, line.first(), line.last());
            }
        }
    }

    private void row(Ui ui, Directory.Listing listing, boolean first, boolean last) {
        Depot depot = listing.depot();
        try (Box slice = Cards.slice(ui.padding(4), first, last);
                Box row = ui.corner(Cards.CORNER - 4).padding(8).gap(12).row()) {
            CharSequence name = ui.styled(depot.name());
            if (row.clicked(name)) routes.open(depot);
            Palette.respond(row, row.response());
            listing.tile().draw(ui, 36, 0);
            try (Box text = ui.weight(1).gap(0).column()) {
                ui.style(TextStyle.STRONG).label(name);
                ui.lines(1).caption(detail(ui, depot));
            }
            try (Box marks = ui.gap(2).row()) {
                Badges.ofMod(ui, routes, depot);
                Cards.chevron(ui);
            }
        }
    }

    private CharSequence detail(Ui ui, Depot depot) {
        TextBuffer text = ui.text().add(ui.styled(depot.author()));
        if (routes.changes.isWaiting(ui)) return text;
        List<Config> configs = depot.configs();
        int count = 0;
        for (int i = 0; i < configs.size(); i++) {
            count += configs.get(i).entries().size();
        }
        if (count == 0) return text;
        if (text.length() > 0) text.add(" · ");
        return text.addPattern(ui.translate(count == 1 ? "mods.count.one" : "mods.count"), count);
    }
}
