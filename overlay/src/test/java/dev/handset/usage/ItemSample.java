package dev.handset.usage;

import dev.handset.element.Align;
import dev.handset.element.Response;
import dev.handset.kit.ItemView;
import dev.handset.kit.ListBox;
import dev.handset.kit.ReorderList;
import dev.handset.kit.Section;
import dev.handset.kit.SelectionMode;
import dev.handset.kit.Splitter;
import dev.handset.kit.Table;
import dev.handset.kit.Tree;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** A table, a tree and two lists over data that a test may change. */
final class ItemSample {
    record Thing(long id, String name, int weight, List<Thing> parts) {}

    List<Thing> things = things(50);
    final List<Thing> queue = new ArrayList<>(List.of(thing(1, "Ash"), thing(2, "Birch"), thing(3, "Cedar")));
    final List<Thing> roots = new ArrayList<>(List.of(
            thing(1, "Farm", thing(2, "Barn", thing(3, "Cow"), thing(4, "Hen")), thing(5, "Well")), thing(6, "Mill")));
    final List<String> events = new ArrayList<>();

    Table<Thing> table = newTable()
            .column("Name", 150, Comparator.comparing(Thing::name))
            .column("Weight", 90, Align.END, Comparator.comparingInt(Thing::weight))
            .column("Notes", 100);
    final Tree<Thing> tree = new Tree<>("Places", Thing::id, Thing::name, Thing::parts, SelectionMode.MULTIPLE);
    final ListBox<Thing> list = new ListBox<>("Picks", Thing::id, Thing::name, SelectionMode.SINGLE);
    final ReorderList<Thing> order = new ReorderList<>("Queue", Thing::id, Thing::name);

    /** Runs in each open row. */
    Consumer<ItemView<Thing>> inRow = view -> {};

    private final Splitter across = Splitter.sideBySide(0.5f).named("Across");
    private final Splitter down = Splitter.stacked(0.5f).named("Down");
    private boolean unfolded = true;

    static Table<Thing> newTable() {
        return new Table<>("Things", Thing::id, Thing::name, SelectionMode.MULTIPLE);
    }

    static Thing thing(long id, String name, Thing... parts) {
        return new Thing(id, name, (int) (id % 3), new ArrayList<>(List.of(parts)));
    }

    static List<Thing> things(int count) {
        List<Thing> things = new ArrayList<>();
        for (int i = 0; i < count; i++) things.add(new Thing(i, "Item " + i, i % 3, List.of()));
        return things;
    }

    static List<String> names(List<Thing> things) {
        return things.stream().map(Thing::name).toList();
    }

    void table(Ui ui) {
        try (Table<Thing> rows = table.open(ui, things)) {
            while (rows.next()) {
                while (rows.nextCell()) {
                    switch (rows.column()) {
                        case "Name" -> ui.label(rows.item().name());
                        case "Weight" ->
                            ui.label(ui.text().add(rows.item().weight()).add(" kg"));
                        default -> ui.dim().label("None");
                    }
                }
                note(rows);
            }
        }
    }

    void tree(Ui ui) {
        fill(ui, tree.open(ui, roots));
    }

    void list(Ui ui) {
        fill(ui, list.open(ui, things));
    }

    void order(Ui ui) {
        fill(ui, order.open(ui, queue));
        if (order.moved()) events.add("moved");
    }

    void all(Ui ui) {
        try (Splitter halves = down.open(ui)) {
            halves.next();
            table(ui);
            halves.next();
            try (Splitter panes = across.open(ui)) {
                panes.next();
                tree(ui);
                panes.next();
                unfolded = Section.header(ui, "Queue", unfolded);
                if (unfolded) order(ui.key("order"));
                list(ui);
            }
        }
    }

    private void fill(Ui ui, ItemView<Thing> view) {
        try (view) {
            while (view.next()) {
                ui.label(view.item().name());
                note(view);
            }
        }
    }

    private void note(ItemView<Thing> view) {
        if (view.activated()) events.add("activated " + view.item().name());
        if (Response.has(view.row().response(), Response.CONTEXT)) {
            events.add("menu " + view.item().name());
        }
        inRow.accept(view);
    }
}
