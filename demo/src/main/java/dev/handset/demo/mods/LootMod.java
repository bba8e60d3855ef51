package dev.handset.demo.mods;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.kit.Menu;
import dev.handset.kit.SelectionMode;
import dev.handset.kit.Table;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A loot browser: a sortable table of 5,000 items, with a context menu, and slots to drag them to. */
final class LootMod {
    private record Item(long id, String name, Icon icon, int level, int price) {}

    private static final int ITEMS = 5000;
    private static final int RARE_FROM = 50;
    private static final List<String> MAKES = List.of("Oak", "Iron", "Silver", "Amber", "Mossy", "Ancient", "Gilded");
    private static final List<String> THINGS = List.of("key", "shield", "compass", "feather", "anchor", "book", "bell");
    private static final List<String> SLOTS = List.of("Left hand", "Right hand", "Belt");

    private final Depot depot;
    private final List<Item> items = new ArrayList<>();
    private final @Nullable Item[] worn = new Item[SLOTS.size()];
    private final Table<Item> table = new Table<>("Items", Item::id, Item::name, SelectionMode.MULTIPLE)
            .column("Name", 200, Comparator.comparing(Item::name))
            .column("Level", 72, Align.END, Comparator.comparingInt(Item::level))
            .column("Price", 80, Align.END, Comparator.comparingInt(Item::price));

    private LootMod(Depot depot) {
        this.depot = depot;
        Random random = new Random(5);
        for (int id = 1; id <= ITEMS; id++) {
            String thing = THINGS.get(random.nextInt(THINGS.size()));
            String name = MAKES.get(random.nextInt(MAKES.size())) + " " + thing + " " + id;
            int level = 1 + random.nextInt(60);
            items.add(new Item(id, name, Icon.of(thing), level, level * (5 + random.nextInt(40))));
        }
    }

    static void install(Mods mods) {
        Depot depot = mods.depot("demo.loot", "Loot browser").author("Handset").icon("package");
        depot.add(App.panel("Loot", 440, 480, new LootMod(depot)::draw)
                .icon("archive")
                .at(-0.5f, 0.2f));
    }

    private void draw(Ui ui) {
        try (Box slots = ui.grid(SLOTS.size())) {
            for (int i = 0; i < SLOTS.size(); i++) slot(ui, i);
        }
        try (Table<Item> rows = table.open(ui, items)) {
            while (rows.next()) {
                Item item = rows.item();
                rows.row().drag(item, item.name());
                if (rows.activated()) rows.row().pickUp(item, item.name());
                menu(ui, rows.row(), item);
                while (rows.nextCell()) cell(ui, rows.column(), item);
            }
        }
    }

    private static void cell(Ui ui, String column, Item item) {
        if (!column.equals("Name")) {
            ui.label(ui.text().add(column.equals("Level") ? item.level() : item.price()));
            return;
        }
        if (item.level() >= RARE_FROM) ui.ink(Palette.color(Notice.Level.WARNING, ui.theme()));
        try (Box name = ui.row()) {
            ui.icon(item.icon());
            ui.label(item.name());
        }
    }

    private void menu(Ui ui, Box row, Item item) {
        try (Menu menu = Menu.context(ui, row, "Item", item.id())) {
            try (Menu equip = menu.icon(Icon.of("user")).menu("Equip")) {
                for (int i = 0; i < SLOTS.size(); i++) {
                    if (equip.item(SLOTS.get(i))) worn[i] = item;
                }
            }
            if (menu.icon(Icon.of("copy")).item("Copy the name")) ui.setClipboard(item.name());
            menu.separator();
            if (menu.icon(Icon.of("dollar-sign")).item("Sell")) {
                sell(table.isSelected(item) ? table.selection() : List.of(item));
            }
        }
    }

    private void sell(List<Item> sold) {
        items.removeAll(Set.copyOf(sold));
        depot.notify("Sold " + sold.size() + " for "
                + sold.stream().mapToLong(Item::price).sum() + " coins");
    }

    private void slot(Ui ui, int index) {
        ui.height(64)
                .fill(Channel.HEADER)
                .corner(10)
                .padding(6)
                .gap(4)
                .align(Align.CENTER)
                .justify(Align.CENTER);
        try (Box slot = ui.column(SLOTS.get(index))) {
            int response = slot.interact(Role.BUTTON, SLOTS.get(index), Sense.CLICK);
            Item dropped = slot.dropped(Item.class);
            if (dropped != null || Response.has(response, Response.CLICKED)) worn[index] = dropped;
            if (slot.offered(Item.class) != null) slot.setOutline(ui.theme().argb(Channel.SYSTEM));
            Palette.respond(slot, response);
            Item item = worn[index];
            slot.setValue(item == null ? "" : item.name());
            if (item == null) slot.setInk(ui.theme().dimText());
            ui.width(20).icon(item == null ? Icon.of("plus") : item.icon());
            ui.style(TextStyle.CAPTION).label(item == null ? SLOTS.get(index) : item.name());
        }
    }
}
