package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.kit.SelectionMode;
import dev.handset.kit.Table;
import dev.handset.ui.Ui;
import imgui.ImGui;
import imgui.ImGuiListClipper;
import imgui.callback.ImListClipperCallback;
import imgui.flag.ImGuiSelectableFlags;
import imgui.flag.ImGuiTableColumnFlags;
import imgui.flag.ImGuiTableFlags;
import imgui.flag.ImGuiWindowFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A table of five columns under a header that stays, with rows that can be selected. */
final class LootTable implements Content {
    /** Numbers are text already, since imgui-java cannot print one without making a string. */
    private record Item(long id, List<String> cells) {}

    private static final int ROWS = 5000;
    private static final int WIDTH = 640;
    private static final int ROW_HEIGHT = 30;
    private static final int CELL_PADDING = 8;
    private static final List<String> COLUMNS = List.of("Name", "Kind", "Level", "Weight", "Price");
    private static final int[] WIDTHS = {200, 120, 80, 100, 100};
    private static final List<String> MAKES = List.of("Oak", "Iron", "Silver", "Amber", "Mossy", "Ancient", "Gilded");
    private static final List<String> THINGS = List.of("key", "shield", "compass", "feather", "anchor", "book", "bell");
    private static final List<String> KINDS = List.of("Common", "Uncommon", "Rare", "Legendary");
    private static final int FLAGS = ImGuiTableFlags.ScrollY
            | ImGuiTableFlags.RowBg
            | ImGuiTableFlags.Resizable
            | ImGuiTableFlags.Reorderable
            | ImGuiTableFlags.NoBordersInBody
            | ImGuiTableFlags.PadOuterX;

    private final List<Item> items = new ArrayList<>();
    private final Table<Item> table =
            new Table<>("Items", Item::id, item -> item.cells().get(0), SelectionMode.SINGLE);
    private final ImListClipperCallback imguiRow = new ImListClipperCallback() {
        @Override
        public void accept(int index) {
            List<String> cells = items.get(index).cells();
            ImGui.tableNextColumn();
            ImGui.selectable(cells.get(0), false, ImGuiSelectableFlags.SpanAllColumns);
            for (int column = 1; column < cells.size(); column++) {
                ImGui.tableNextColumn();
                ImGui.textUnformatted(cells.get(column));
            }
        }
    };

    LootTable() {
        Random random = new Random(3);
        for (int id = 1; id <= ROWS; id++) {
            String name = pick(MAKES, random) + " " + pick(THINGS, random) + " " + id;
            String level = String.valueOf(random.nextInt(1, 61));
            String weight = random.nextInt(1, 400) / 10.0 + " kg";
            String price = String.valueOf(random.nextInt(5, 3000));
            items.add(new Item(id, List.of(name, pick(KINDS, random), level, weight, price)));
        }
    }

    @Override
    public void install(Mods mods, Depot depot) {
        for (int i = 0; i < WIDTHS.length; i++) table.column(COLUMNS.get(i), WIDTHS[i]);
        depot.add(App.panel("Loot", WIDTH, Script.HEIGHT, this::draw).open());
    }

    private void draw(Ui ui) {
        try (Table<Item> rows = table.open(ui, items)) {
            while (rows.next()) {
                List<String> cells = rows.item().cells();
                // Nobody reorders the columns here, and imgui's side looks up no names either.
                for (int column = 0; rows.nextCell(); column++) ui.label(cells.get(column));
            }
        }
    }

    @Override
    public void prepareImgui() {
        ImGui.getStyle().setCellPadding(CELL_PADDING, (ROW_HEIGHT - ImguiSide.FONT_HEIGHT) / 2);
    }

    @Override
    public void drawImgui() {
        ImguiSide.begin("Loot", WIDTH, Script.HEIGHT, ImGuiWindowFlags.None);
        if (ImGui.beginTable("Items", WIDTHS.length, FLAGS)) {
            ImGui.tableSetupScrollFreeze(0, 1);
            for (int i = 0; i < WIDTHS.length; i++) {
                ImGui.tableSetupColumn(COLUMNS.get(i), ImGuiTableColumnFlags.WidthFixed, WIDTHS[i] - 2 * CELL_PADDING);
            }
            ImGui.tableHeadersRow();
            ImGuiListClipper.forEach(ROWS, ROW_HEIGHT, imguiRow);
            ImGui.endTable();
        }
        ImGui.end();
    }

    private static String pick(List<String> words, Random random) {
        return words.get(random.nextInt(words.size()));
    }
}
