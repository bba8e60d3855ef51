package dev.handset.kit;

import dev.handset.element.Align;
import dev.handset.element.Role;
import dev.handset.ui.Box;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Up to a million items under a fixed header, where the player sorts, resizes and reorders the columns. That is remembered
 * under the table's label, by column name.
 *
 * <pre>{@code
 * final Table<Loot> table = new Table<>("Loot", Loot::id, Loot::name, SelectionMode.MULTIPLE)
 *         .column("Name", 160, Comparator.comparing(Loot::name))
 *         .column("Notes", 200);
 *
 * try (Table<Loot> rows = table.open(ui, loot)) {
 *     while (rows.next()) {
 *         while (rows.nextCell()) ui.label(rows.column().equals("Name") ? rows.item().name() : rows.item().notes());
 *     }
 * }
 * }</pre>
 */
public final class Table<T> extends ItemView<T> {
    private final Columns<T> columns = new Columns<>();
    private final TableHeader<T> header = new TableHeader<>(columns);
    private final SortedItems<T> sorted;
    private boolean loaded;
    private @Nullable Box cell;
    private int position;

    /**
     * @param label its key, its name for narration, and the name that its columns are saved under. It is translated.
     * @param name what narration and tests call an item's row
     */
    public Table(String label, ToLongFunction<T> id, Function<T, ? extends CharSequence> name, SelectionMode mode) {
        this(label, new SortedItems<>(id), name, mode);
    }

    private Table(String label, SortedItems<T> sorted, Function<T, ? extends CharSequence> name, SelectionMode mode) {
        super(label, sorted, name, mode, Role.ROW);
        this.sorted = sorted;
    }

    /** Adds a column that does not sort. Its name is translated for the header; its width is in units, at least 32. */
    public Table<T> column(String name, float width) {
        return column(name, width, Align.START, null);
    }

    /** Adds a column that sorts. Items that compare as equal keep the list's order. */
    public Table<T> column(String name, float width, Comparator<? super T> order) {
        return column(name, width, Align.START, Objects.requireNonNull(order, "order"));
    }

    /** Adds a column whose name and cells are aligned, as numbers are to the {@link Align#END}. */
    public Table<T> column(String name, float width, Align align, @Nullable Comparator<? super T> order) {
        if (loaded) throw new IllegalStateException("declare the columns of \"" + label + "\" before it is opened");
        if (!(width > 0)) throw new IllegalArgumentException("a column's width must be above 0, not " + width);
        if (columns.named(Objects.requireNonNull(name, "name")) != null) {
            throw new IllegalArgumentException("\"" + label + "\" has two columns named \"" + name + "\"");
        }
        columns.shown.add(new Column<>(name, width, Objects.requireNonNull(align, "align"), order));
        return this;
    }

    /** Sorts by a column. Before the table is first opened, this is a default that gives way to the player's choice. */
    public Table<T> sortBy(String column, boolean descending) {
        Column<T> found = columns.named(column);
        if (found == null || found.order == null) {
            throw new IllegalArgumentException("\"" + label + "\" has no column \"" + column + "\" that sorts");
        }
        columns.sorting = found;
        columns.descending = descending;
        return this;
    }

    /** Opens it, and returns it. With no height given, it takes what its parent has left. The list is never changed. */
    public Table<T> open(Ui ui, List<? extends T> list) {
        if (columns.shown.isEmpty()) throw new IllegalStateException("\"" + label + "\" has no columns");
        if (!loaded) columns.read(ui.frame().saved(label));
        loaded = true;
        sorted.sortBy(columns.sorting == null ? null : columns.sorting.order, columns.descending);
        cell = null;
        begin(ui.sideways(), list, Role.TABLE);
        return this;
    }

    /** Ends the last cell and opens the row's next, in the player's order; false when there is none. A cell is a row. */
    public boolean nextCell() {
        row();
        closeCell();
        if (position + 1 >= columns.shown.size()) return false;
        position++;
        Ui ui = columns.size(ui(), position).justify(columns.shown.get(position).align);
        cell = ui.padding(TableHeader.CELL_PADDING, 2).gap(6).row();
        return true;
    }

    /** The name of the open cell's column, as it was declared. */
    public String column() {
        if (cell == null) throw new IllegalStateException("\"" + label + "\" has no open cell; call nextCell() first");
        return columns.shown.get(position).name;
    }

    @Override
    void header(Ui ui) {
        if (header.draw(ui)) ui.frame().save(label, columns.write());
    }

    @Override
    void lead(Ui ui, Box box, int at, TextBuffer value) {
        position = -1;
        ui.width(0).height(ROW_HEIGHT).leaf().close();
    }

    @Override
    void endRow() {
        closeCell();
    }

    private void closeCell() {
        Box open = cell;
        cell = null;
        if (open != null) open.close();
    }
}
