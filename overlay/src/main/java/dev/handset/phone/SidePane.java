package dev.handset.phone;

import dev.handset.depot.Depot;
import dev.handset.desk.AppTile;
import dev.handset.element.Argb;
import dev.handset.element.Response;
import dev.handset.element.TextStyle;
import dev.handset.language.Language;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The tablet's list of mods, with the sections of the open one under it. */
final class SidePane {
    private static final AppTile CHANGED = AppTile.of("edit-3", 0.08f, 0.78f);
    private static final float ROW = 32;
    private static final float SECTION = 26;
    private static final int SECTIONS_REVEALED = 12;

    private final Routes routes;
    private final ModList list;
    private final IntToLongFunction keys = this::keyOfRow;
    private final IntFunction<String> labels = this::labelOfRow;
    private List<ModList.Line> lines = List.of();
    private List<Section> outlined = List.of();
    private List<Outline.Line> sections = List.of();
    private @Nullable Language language;

    /** The line that the sections follow, or −1. */
    private int opened = -1;

    private long shownMod;
    private long shownSection;

    SidePane(Routes routes) {
        this.routes = routes;
        list = new ModList(routes, false);
    }

    /** Lets go of what it showed, for as long as it is not on screen. */
    void forget() {
        list.catchUp();
        lines = List.of();
        outlined = List.of();
        sections = List.of();
    }

    /** Fills what a column has left. */
    void draw(Ui ui) {
        int response;
        try (Box head = ui.padding(12, 0, 12, 4).gap(6).column("find")) {
            response = list.field(ui);
            boolean open = routes.navigator.top() instanceof ChangedScreen;
            try (Box row = entry(ui, CHANGED, ui.translate("changed.all"), open)) {
                if (Response.has(row.response(), Response.CLICKED)) routes.openChanges();
                Badges.count(ui, routes.changes.total(ui));
            }
        }
        lines = list.lines();
        DepotScreen page = routes.navigator.top() instanceof DepotScreen screen ? screen : null;
        findOpened(page);
        int count = lines.size() + sections.size();
        if (count == 0) {
            ui.weight(1).padding(20, 8).caption(ui.translate(list.isFiltered() ? "search.nothing" : "mods.empty"));
            return;
        }
        try (Rows rows = ui.padding(12, 0).gap(0).rows("mods", count, ROW)) {
            rows.identify(keys, labels);
            if (Response.has(response, Response.CHANGED)) rows.scrollTo(0);
            int focused = rows.box().containsFocus() ? Ends.follow(ui, rows, count) : -1;
            Section current = page == null ? null : page.list.current();
            follow(rows, page, current);
            int top = rows.first();
            if (top > opened && top <= opened + sections.size() && !sections.isEmpty()) rows.stick(opened);
            while (rows.next()) {
                int at = rows.index();
                try (Box holder = ui.gap(0)
                        .fill(Channel.HEADER)
                        .padding(isSection(at) ? 24 : 0, 0, 0, 0)
                        .column()) {
                    if (at == focused) holder.requestFocus();
                    if (!isSection(at)) {
                        line(ui, lineAt(at), at == opened);
                        continue;
                    }
                    Section clicked = Outline.draw(ui.height(SECTION), sectionAt(at), current);
                    if (clicked != null && page != null) page.list.show(clicked);
                }
            }
        }
    }

    private void findOpened(@Nullable DepotScreen page) {
        opened = -1;
        for (int i = 0; page != null && i < lines.size() && opened < 0; i++) {
            if (lines.get(i).mod().depot() == page.depot()) opened = i;
        }
        List<Section> all = opened < 0 || page == null ? List.of() : page.sections();
        if (all == outlined && language == routes.context.preferences().spoken()) return;
        outlined = all;
        language = routes.context.preferences().spoken();
        sections = all.size() < 2 ? List.of() : Outline.of(all);
    }

    /** Brings a mod into view as it opens, and its section as the page scrolls. */
    private void follow(Rows rows, @Nullable DepotScreen page, @Nullable Section current) {
        long mod = opened < 0 || page == null ? 0 : page.depot().guid().hashCode();
        long section = current == null ? 0 : current.key;
        if (rows.box().isNew()) {
            // With no height yet, it would put the revealed row at its top.
            if (mod != 0) rows.reveal(opened);
            mod = 0;
        } else if (mod != shownMod && mod != 0) {
            rows.reveal(opened + Math.min(sections.size(), SECTIONS_REVEALED));
            section = 0;
        } else if (section != shownSection) {
            for (int i = 0; i < sections.size(); i++) {
                if (sections.get(i).section() == current && current != null) rows.reveal(opened + 1 + i);
            }
        }
        shownMod = mod;
        shownSection = section;
    }

    private void line(Ui ui, ModList.Line line, boolean open) {
        Directory.Listing listing = Objects.requireNonNull(line.mod().listing());
        Depot depot = listing.depot();
        if (!line.heading().isEmpty()) {
            ui.padding(8, 8, 8, 2).style(TextStyle.CAPTION_STRONG).dim().label(ui.translate(line.heading()));
        }
        try (Box voice = ui.bundlesOf(depot).column("mod");
                Box row = entry(ui, listing.tile(), ui.styled(depot.name()), open)) {
            if (Response.has(row.response(), Response.CLICKED)) routes.open(depot);
            Badges.ofMod(ui, routes, depot);
        }
    }

    private static Box entry(Ui ui, AppTile tile, CharSequence name, boolean open) {
        if (open) ui.fill(Argb.mix(ui.theme().argb(Channel.HEADER), ui.theme().argb(Channel.SYSTEM), 0.2f));
        Box row = ui.height(ROW).corner(10).padding(6, 0, 4, 0).row("entry");
        row.clicked(name);
        if (open) row.setValue(ui.translate("value.selected"));
        Palette.respond(row, row.response());
        tile.draw(ui, 22, 0);
        ui.weight(1).style(open ? TextStyle.STRONG : TextStyle.BODY).label(name);
        return row;
    }

    private boolean isSection(int at) {
        return at > opened && at <= opened + sections.size();
    }

    private Outline.Line sectionAt(int at) {
        return sections.get(at - opened - 1);
    }

    private ModList.Line lineAt(int at) {
        return lines.get(at > opened ? at - sections.size() : at);
    }

    private long keyOfRow(int at) {
        return isSection(at)
                ? sectionAt(at).key()
                : System.identityHashCode(lineAt(at).mod().depot());
    }

    private String labelOfRow(int at) {
        if (at >= lines.size() + sections.size()) return "";
        return isSection(at) ? sectionAt(at).text() : lineAt(at).mod().name();
    }
}
