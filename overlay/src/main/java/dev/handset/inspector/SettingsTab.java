package dev.handset.inspector;

import dev.handset.config.Entry;
import dev.handset.depot.Mods;
import dev.handset.inspector.Table.Column;
import imgui.ImGui;
import imgui.type.ImBoolean;
import imgui.type.ImString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each entry with what every layer holds for it. */
final class SettingsTab implements Tab {
    private static final int FILTER_BYTES = 256;

    private final Entries entries;
    private final Tap tap;
    private final ImString filter = new ImString(FILTER_BYTES);
    private final ImBoolean changedOnly = new ImBoolean();
    private final Table table = new Table(
            "settings",
            Column.text("Config", 3),
            Column.text("Section", 2.4f),
            Column.text("Key", 3),
            Column.text("Default", 2),
            Column.text("File", 2),
            Column.text("Pack", 1.5f),
            Column.text("Player", 1.5f),
            Column.text("Server", 1.5f));
    private List<Entry<?>> shown = List.of();
    private @Nullable Entry<?> selected;
    private List<String> details = List.of();
    private boolean editing;
    private int fieldId;

    SettingsTab(Mods mods, Tap tap) {
        entries = new Entries(mods);
        this.tap = tap;
    }

    @Override
    public String title() {
        return "Settings";
    }

    @Override
    public void prepare() {
        shown = entries.matching(filter.get(), changedOnly.get());
        table.prepare(shown.size(), index -> {
            Row row = entries.row(shown.get(index));
            row.selected = shown.get(index) == selected;
            return row;
        });
        details = selected == null
                ? List.of(
                        Row.count(shown.size()) + " of " + Row.count(entries.total()) + " entries",
                        "The value that holds is green. Click a row for its source.")
                : List.of(selected.key() + " = " + selected.text(), Entries.describe(selected));
    }

    @Override
    public void draw() {
        // The keys and clicks that end typing never reach ImGui; under a new ID the field lets go all the same.
        if (editing && !tap.typing && tap.events.isEmpty()) fieldId++;
        ImGui.setNextItemWidth(Math.max(Look.units(80), ImGui.getContentRegionAvailX() - Look.units(140)));
        if (ImGui.inputTextWithHint("##filter" + fieldId, "Filter by config, section, key or layer", filter)) {
            selected = null;
        }
        editing = ImGui.isItemActive();
        tap.field = new Area(
                ImGui.getItemRectMinX(), ImGui.getItemRectMinY(), ImGui.getItemRectMaxX(), ImGui.getItemRectMaxY());
        ImGui.sameLine();
        ImGui.checkbox("Not at default", changedOnly);
        table.draw(details.size());
        if (table.clicked >= 0) selected = shown.get(table.clicked) == selected ? null : shown.get(table.clicked);
        Table.text(Row.oneLine(details.get(0)), Look.TEXT);
        Table.text(Row.oneLine(details.get(1)), Look.DIM);
    }
}
