package dev.handset.kit;

import dev.handset.ui.Ui;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's columns in the player's order, which of them sorts, and the line that all this is saved as. */
final class Columns<T> {
    final List<Column<T>> shown = new ArrayList<>();

    @Nullable
    Column<T> sorting;

    boolean descending;

    @Nullable
    Column<T> named(String name) {
        for (Column<T> column : shown) {
            if (column.name.equals(name)) return column;
        }
        return null;
    }

    void move(Column<T> column, int to) {
        shown.remove(column);
        shown.add(Math.max(0, Math.min(shown.size(), to)), column);
    }

    /** Gives the next element a column's width. The last one also takes what is left over. */
    Ui size(Ui ui, int position) {
        Column<T> column = shown.get(position);
        if (position == shown.size() - 1) ui.weight(1).minWidth(column.width);
        return ui.key(column.name).width(column.width);
    }

    /** As {@code Name:120:up Weight::}. A width that the player has not changed is left to the mod. */
    String write() {
        StringBuilder line = new StringBuilder();
        for (Column<T> column : shown) {
            line.append(encoded(column)).append(':');
            if (column.width != column.declaredWidth) line.append((int) column.width);
            line.append(':')
                    .append(column != sorting ? "" : descending ? "down" : "up")
                    .append(' ');
        }
        return line.toString().strip();
    }

    /** Skips what it does not know. A column that the line lacks keeps its declared place. */
    void read(String line) {
        List<Column<T>> known = new ArrayList<>();
        for (String word : line.split(" ", -1)) {
            String[] parts = word.split(":", -1);
            for (Column<T> column : shown) {
                if (parts.length != 3 || !encoded(column).equals(parts[0]) || known.contains(column)) continue;
                known.add(column);
                if (parts[1].matches("[0-9]{1,6}")) column.resize(Integer.parseInt(parts[1]));
                if (column.order != null && parts[2].matches("up|down")) {
                    sorting = column;
                    descending = parts[2].equals("down");
                }
            }
        }
        int next = 0;
        for (int i = 0; i < shown.size(); i++) {
            if (known.contains(shown.get(i))) shown.set(i, known.get(next++));
        }
    }

    private static String encoded(Column<?> column) {
        return URLEncoder.encode(column.name, StandardCharsets.UTF_8);
    }
}
