package dev.handset.inspector;

import imgui.ImDrawList;
import imgui.ImGui;
import imgui.ImGuiListClipper;
import imgui.callback.ImListClipperCallback;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiSelectableFlags;
import imgui.flag.ImGuiTableColumnFlags;
import imgui.flag.ImGuiTableFlags;
import imgui.flag.ImGuiTableRowFlags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A scrolling table of any length. Only the rows that were in view when it was last drawn are prepared. */
final class Table {
    /** {@code weight} is its share of the width; numbers are set flush right. */
    record Column(String title, float weight, boolean numbers) {
        static Column text(String title, float weight) {
            return new Column(title, weight, false);
        }

        static Column number(String title, float weight) {
            return new Column(title, weight, true);
        }
    }

    /** The rows that the pointer was on, clicked, and clicked at the arrow, in the last drawing; or -1. */
    int hovered = -1;

    int clicked = -1;
    int folded = -1;

    private final String id;
    private final List<Column> columns;
    private final Map<Integer, Row> rows = new HashMap<>();
    private final List<Integer> inView = new ArrayList<>();
    private final ImListClipperCallback eachRow = new ImListClipperCallback() {
        @Override
        public void accept(int index) {
            drawRow(index);
        }
    };
    private int count;
    private int scrollTo = -1;
    private float rowHeight;

    Table(String id, Column... columns) {
        this.id = id;
        this.columns = List.of(columns);
    }

    void prepare(List<Row> all) {
        prepare(all.size(), all::get);
    }

    void prepare(int rowCount, IntFunction<Row> source) {
        count = rowCount;
        rows.clear();
        for (int index : inView) {
            if (index < count) rows.put(index, source.apply(index));
        }
    }

    void reveal(int index) {
        scrollTo = index;
    }

    /** Fills the window but for {@code footerLines} of text. */
    void draw(int footerLines) {
        hovered = clicked = folded = -1;
        inView.clear();
        float height = ImGui.getContentRegionAvailY() - footerLines * ImGui.getTextLineHeightWithSpacing();
        int flags =
                ImGuiTableFlags.ScrollY | ImGuiTableFlags.RowBg | ImGuiTableFlags.Resizable | ImGuiTableFlags.PadOuterX;
        rowHeight = ImGui.getFontSize() + 2 * ImGui.getStyle().getCellPaddingY();
        if (!ImGui.beginTable(id, columns.size(), flags, 0, Math.max(2 * rowHeight, height))) return;
        ImGui.tableSetupScrollFreeze(0, 1);
        for (Column column : columns) {
            ImGui.tableSetupColumn(column.title(), ImGuiTableColumnFlags.WidthStretch, column.weight());
        }
        ImGui.tableNextRow(ImGuiTableRowFlags.Headers, rowHeight);
        for (Column column : columns) {
            if (ImGui.tableNextColumn()) drawText(column.title(), Look.DIM, column.numbers());
        }
        ImGuiListClipper.forEach(count, (int) rowHeight, eachRow);
        if (scrollTo >= 0) ImGui.setScrollY(Math.max(0, (scrollTo + 1.5f) * rowHeight - height / 2));
        scrollTo = -1;
        ImGui.endTable();
    }

    /** A line of text outside a table. */
    static void text(String line, int color) {
        drawText(line, color, false);
    }

    private void drawRow(int index) {
        inView.add(index);
        ImGui.tableNextRow(0, rowHeight);
        Row row = rows.get(index);
        for (int i = 0; row != null && i < row.cells.size(); i++) {
            ImGui.tableNextColumn();
            if (i == 0) drawLead(row, index);
            Row.Cell cell = row.cells.get(i);
            drawText(cell.text(), cell.color(), columns.get(i).numbers());
        }
    }

    private void drawLead(Row row, int index) {
        float arrow = row.fold == Row.Fold.NONE ? 0 : Look.units(16);
        // A settings page is about 14 levels deep, and its last should still have room for a word.
        float step = Math.max(2, Math.min(Look.units(12), (ImGui.getContentRegionAvailX() - Look.units(72)) / 14));
        float start = ImGui.getCursorScreenPosX() + row.depth * (int) step;
        float top = ImGui.getCursorScreenPosY();
        ImGui.pushID(index);
        boolean pressed = ImGui.selectable("##row", row.selected, ImGuiSelectableFlags.SpanAllColumns);
        ImGui.popID();
        if (ImGui.isItemHovered()) hovered = index;
        boolean folds = row.fold == Row.Fold.OPEN || row.fold == Row.Fold.CLOSED;
        if (pressed && folds && ImGui.getMousePosX() < start + arrow) {
            folded = index;
        } else if (pressed) {
            clicked = index;
        }
        if (folds) drawArrow(start + Look.units(6), top + ImGui.getFontSize() / 2f, row.fold == Row.Fold.OPEN);
        ImGui.setCursorScreenPos(start + arrow, top);
    }

    private static void drawArrow(float x, float y, boolean open) {
        ImDrawList list = ImGui.getWindowDrawList();
        float reach = Look.units(4);
        if (open) {
            list.addTriangleFilled(x - reach, y - reach / 2, x + reach, y - reach / 2, x, y + reach, Look.DIM);
        } else {
            list.addTriangleFilled(x - reach / 2, y - reach, x + reach, y, x - reach / 2, y + reach, Look.DIM);
        }
    }

    /** Text that does not fit ends in an ellipsis, and is shown whole under the pointer. */
    private static void drawText(String text, int color, boolean flushRight) {
        float room = ImGui.getContentRegionAvailX();
        float width = width(text);
        String shown = text;
        if (width > room) {
            int fits = (int) (text.length() * Math.max(0, room) / Math.max(1, width));
            while (fits > 0 && width(text.substring(0, fits) + "…") > room) fits--;
            shown = text.substring(0, fits) + "…";
        } else if (flushRight) {
            ImGui.setCursorPosX(ImGui.getCursorPosX() + room - width);
        }
        ImGui.pushStyleColor(ImGuiCol.Text, color);
        ImGui.textUnformatted(shown);
        ImGui.popStyleColor();
        if (width <= room || !ImGui.isItemHovered()) return;
        ImGui.beginTooltip();
        ImGui.pushTextWrapPos(Look.units(480));
        ImGui.textUnformatted(text);
        ImGui.popTextWrapPos();
        ImGui.endTooltip();
    }

    private static float width(String text) {
        return ImGui.calcTextSize(text, false).x;
    }
}
