package dev.handset.phone;

import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.widgets.RowLook;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/** Draws one set of results: links, and settings with their controls under the path that leads to them. */
final class ResultList {
    private static final Icon CHEVRON = Icon.of("chevron-right");

    private final Routes routes;
    private final ResultLines lines;
    private final ResultTexts texts;
    private final Consumer<ResultKind> showAll;
    private final IntToLongFunction keys;
    private final IntFunction<String> labels;
    private final IdentityHashMap<Item, Depot> owners = new IdentityHashMap<>();
    private RowLook look;

    /** The row that the tablet's strip tells about, or −1. */
    private int detailed = -1;

    ResultList(Routes routes, ResultLines lines, Destinations destinations, Consumer<ResultKind> showAll) {
        this.routes = routes;
        this.lines = lines;
        this.showAll = showAll;
        texts = new ResultTexts(lines, destinations);
        keys = lines::key;
        labels = lines::label;
        look = new RowLook(routes.isTablet(), lines.marks, 0);
    }

    boolean isEmpty() {
        return lines.size() == 0;
    }

    void open(int row) {
        ResultLines.Link link = lines.link(row);
        if (link == null) {
            routes.open(lines.item(row));
        } else {
            link.to().open().run();
        }
    }

    /**
     * Fills what a column has left.
     *
     * @param rewinds whether to show the start
     * @param enters whether the first result takes the focus
     * @param armed whether Enter would open the first result, which then stands out
     */
    void draw(Ui ui, boolean rewinds, boolean enters, boolean armed) {
        if (look.compact() != routes.isTablet()) look = new RowLook(routes.isTablet(), lines.marks, 0);
        try (Rows rows = Cards.list(ui, lines.size(), look.compact() ? 44 : 112)) {
            texts.follow(ui, rows.box().ink());
            rows.identify(keys, labels);
            if (rewinds || enters) rows.scrollTo(0);
            int focused = enters ? 0 : Ends.follow(ui, rows, lines.size());
            while (rows.next()) {
                int row = rows.index();
                ResultLines.Link link = lines.link(row);
                if (link == null) {
                    setting(ui, row, row == focused, armed && row == 0);
                } else {
                    link(ui, link, row == focused, armed && row == 0);
                }
            }
        }
        if (look.compact() && detailed >= 0) {
            DetailStrip.draw(ui, lines.item(detailed), ownerOf(lines.item(detailed)), lines.key(detailed));
        }
    }

    private void link(Ui ui, ResultLines.Link link, boolean takesFocus, boolean lit) {
        if (link.first()) {
            ui.padding(12, look.compact() ? 8 : 10, 8, 4)
                    .style(TextStyle.CAPTION_STRONG)
                    .dim();
            ui.label(ui.translate(link.kind().label));
        }
        Consumer<Ui> control = link.to().control();
        ui.key("link").padding(control == null ? 4 : 12, control != null ? 8 : look.compact() ? 2 : 4);
        try (Box slice = Cards.slice(ui, link.first(), link.last() && link.more() == 0, lit)) {
            if (takesFocus) slice.requestFocus();
            if (control == null) {
                destination(ui, link);
            } else {
                control.accept(ui);
            }
        }
        if (link.more() > 0) more(ui, link);
    }

    private void destination(Ui ui, ResultLines.Link link) {
        boolean compact = look.compact();
        try (Box row = ui.corner(Cards.CORNER - 4)
                .padding(8, compact ? 2 : 4)
                .gap(compact ? 8 : 10)
                .row()) {
            boolean clicked = row.clicked(link.to().title());
            Palette.respond(row, row.response());
            link.to().tile().draw(ui, compact ? 24 : 32, 0);
            try (Box words =
                    compact ? ui.weight(1).gap(12).row() : ui.weight(1).gap(0).column()) {
                ui.style(TextStyle.STRONG).lines(compact ? 1 : 2).label(texts.title(link));
                if (!link.to().detail().isEmpty()) {
                    (compact ? ui.weight(1) : ui).lines(1).caption(texts.detail(link));
                }
            }
            Cards.chevron(ui);
            if (clicked) link.to().open().run();
        }
    }

    private void more(Ui ui, ResultLines.Link link) {
        try (Box slice = Cards.slice(ui.key("more").padding(4, 2), false, true);
                Box row = ui.height(28).corner(Cards.CORNER - 4).padding(8, 0).row()) {
            CharSequence label = ui.text().addPattern(ui.translate("search.more"), link.more());
            boolean clicked = row.clicked(label);
            Palette.respond(row, row.response());
            ui.style(TextStyle.CAPTION_STRONG).ink(Channel.SYSTEM).label(label);
            if (clicked) showAll.accept(link.kind());
        }
    }

    private void setting(Ui ui, int row, boolean takesFocus, boolean armed) {
        Item item = lines.item(row);
        boolean first = lines.place(row - 1) != lines.place(row);
        boolean opens = first && path(ui, row);
        try (Box holder = ui.bundlesOf(ownerOf(item)).corner(Cards.CORNER).column("setting")) {
            // A row whose control cannot take the focus is a stop itself, or no key would lead to its page.
            boolean inert = !item.enabled() || (item instanceof Entry<?> entry && entry.locked());
            CharSequence label = ui.text().addPattern(ui.translate("search.show"), ui.styled(item.shownLabel()));
            int response = holder.interact(Role.BUTTON, label, inert ? Sense.CLICK : Sense.POINTER);
            if (takesFocus) holder.requestFocus();
            holder.claim(Key.PAD_X);
            holder.claim(Key.LEFT_CONTROL, Key.ENTER);
            holder.claim(Key.LEFT_CONTROL, Key.KEYPAD_ENTER);
            opens |= Response.has(response, Response.CLICKED) || isClaimed(holder);
            boolean pointed = Response.has(response, Response.HOVERED | Response.INSIDE) && holder.pointerMoved();
            if (detailed < 0 || (ui.frame().isByKeyboard() ? holder.containsFocus() : pointed)) detailed = row;
            boolean lit =
                    armed || Response.has(response, Response.HOVERED) || (look.compact() && holder.containsFocus());
            ItemRows.draw(ui, routes.context, item, look, first, lines.place(row + 1) != lines.place(row), lit);
        }
        if (opens) open(row);
    }

    private static boolean isClaimed(Box holder) {
        for (int i = 0; i < holder.keystrokes().count(); i++) {
            Key key = holder.keystrokes().key(i);
            if (key == Key.PAD_X || key == Key.ENTER || key == Key.KEYPAD_ENTER) return true;
        }
        return false;
    }

    /** It wraps, since its end is most often what tells two results apart. Returns whether it was clicked. */
    private boolean path(Ui ui, int row) {
        Depot owner = ownerOf(lines.item(row));
        try (Box around = ui.bundlesOf(owner)
                        .padding(4, look.compact() ? 4 : 10, 0, 2)
                        .column("path");
                Box line = ui.secondary().corner(8).padding(8, 2).gap(4).row()) {
            CharSequence text = texts.path(row, ui.styled(owner.name()));
            boolean clicked = line.clicked(text);
            Palette.respond(line, line.response());
            ui.weight(1)
                    .style(TextStyle.CAPTION_STRONG)
                    .lines(Integer.MAX_VALUE)
                    .label(text);
            ui.width(14).dim().icon(CHEVRON);
            return clicked;
        }
    }

    private Depot ownerOf(Item item) {
        Depot known = owners.get(item);
        if (known != null) return known;
        Mods mods = routes.context.mods();
        Depot found = mods.depotOf(item.config()).orElse(mods.handset());
        owners.put(item, found);
        return found;
    }
}
