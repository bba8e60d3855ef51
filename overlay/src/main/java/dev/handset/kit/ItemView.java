package dev.handset.kit;

import dev.handset.element.Argb;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Table}, a {@link Tree} and the lists share: a row for each item, of which only those in view are declared,
 * and a selection that stays with its items. Keep the object; in each frame open it, call {@link #next} until that is
 * false, and close it. It is for the thread that draws.
 *
 * <p>It reads the mod's list anew when that is another object, has another size, or has another item at a row in view.
 * For any other change there is {@link #changed}. The list should have fast random access, and no nulls.
 *
 * @param <T> an item. Its ID is a number that no other item has, and that stays the same while it is shown.
 */
public abstract sealed class ItemView<T> implements AutoCloseable permits Table, Tree, ListBox, ReorderList {
    static final float ROW_HEIGHT = 30;
    static final float CORNER = 6;

    /** The key of the header's row, which no likely ID is. */
    private static final long HEADER_KEY = 0x8EAD_E7C0_1B3A_55D1L;

    final String label;
    final Items<T> items;
    final RowSelection<T> selection;
    final RowInput input;
    final RowFocus focus;

    private final Function<? super T, ? extends CharSequence> names;
    private final Role rowRole;
    private final int headerRows;
    private final IntToLongFunction keyOfRow = this::keyOfRow;
    private final IntFunction<CharSequence> labelOfRow = this::labelOfRow;
    private @Nullable Ui ui;
    private @Nullable Rows rows;
    private @Nullable Box row;
    private @Nullable T wanted;
    private int index;
    private int firstInView;
    private int endInView;
    private int openedVersion;
    private int toldVersion;
    private boolean activated;

    ItemView(
            String label,
            Items<T> items,
            Function<? super T, ? extends CharSequence> names,
            SelectionMode mode,
            Role rowRole) {
        this.label = Objects.requireNonNull(label, "label");
        this.names = Objects.requireNonNull(names, "name");
        this.items = items;
        this.rowRole = rowRole;
        headerRows = rowRole == Role.ROW ? 1 : 0;
        selection = new RowSelection<>(items, mode);
        input = new RowInput(items, selection);
        focus = new RowFocus(selection);
    }

    /** Ends the last row and opens the next; false when there is none. */
    public final boolean next() {
        Rows open = rows();
        closeRow();
        while (open.next()) {
            index = open.index() - headerRows;
            if (index >= 0) {
                openRow(ui(), open.box());
                return true;
            }
            header(ui());
        }
        return false;
    }

    /** The open row's item. */
    public final T item() {
        row();
        return items.rows.get(index);
    }

    /** The open row. It senses {@link Sense#DRAG} and {@link Sense#BUTTONS}, for a drag and a context menu. */
    public final Box row() {
        if (row == null) throw new IllegalStateException("\"" + label + "\" has no open row; call next() first");
        return row;
    }

    /** Whether the player activated the open row in this frame: by a double click, Enter or the gamepad's A. */
    public final boolean activated() {
        return row != null && activated;
    }

    /** Has the next frame read, and sort, the items anew. Without it, rows show the newest values in the old order. */
    public final void changed() {
        items.stale = true;
        wake();
    }

    public final boolean isSelected(T item) {
        return selection.contains(items.ids.applyAsLong(item));
    }

    /** The selected item, or null. Of several, it is the one that the player is on, or else the first. */
    public final @Nullable T selected() {
        int lead = selection.lead();
        return lead < 0 ? null : items.rows.get(lead);
    }

    /** A new list of the selected items, in the order of their rows. It looks at every row. */
    public final List<T> selection() {
        return items.rows.stream().filter(this::isSelected).toList();
    }

    public final int selectionSize() {
        return selection.size();
    }

    /** Whether the selection has changed since this was last asked, by whatever cause. */
    public final boolean selectionChanged() {
        boolean differs = toldVersion != selection.version;
        toldVersion = selection.version;
        return differs;
    }

    /** Selects this item alone and scrolls to it; with null, selects nothing. An item that gets no row is dropped again. */
    public final void select(@Nullable T item) {
        selection.clear();
        wanted = item;
        if (item != null) selection.set(items.ids.applyAsLong(item), true);
        wake();
    }

    @Override
    public final void close() {
        Rows open = rows();
        try (open) {
            closeRow();
            if (focus.held && selection.current >= 0) claim(open.box());
            finish(open.box());
            if (items.stale || selection.version != openedVersion) wake();
        } finally {
            rows = null;
            row = null;
        }
    }

    final void begin(Ui in, List<? extends T> source, Role role) {
        Objects.requireNonNull(source, "items");
        ui = in;
        focus.begin(in.frame());
        update(source);
        // The padding is room for the focus ring and the scroll bar.
        in.defaults().gap(0).padding(4, headerRows > 0 ? 0 : 4, 10, headerRows > 0 ? 8 : 4);
        Rows open = in.rows(label, items.count() + headerRows, ROW_HEIGHT);
        rows = open;
        Box list = open.box();
        list.interact(role, in.translate(label), Sense.NONE);
        open.identify(keyOfRow, labelOfRow);
        if (headerRows > 0) open.stick(0);
        boolean moved = takeWanted();
        if (focus.held && selection.current >= 0) {
            input.shortcuts(list.keystrokes());
            moved |= press(list, RowInput.keyOf(list), Math.max(1, endInView - firstInView - 1));
        }
        if (moved) open.reveal(selection.current + headerRows);
        if (focus.keepsCurrent()) open.keep(selection.current + headerRows);
        openedVersion = selection.version;
        firstInView = endInView = 0;
    }

    final void update(List<? extends T> source) {
        if (items.update(source, firstInView, endInView) && selection.follow()) focus.currentHasGone();
    }

    /** Asks a game that draws on demand for the frame that shows a change. */
    final void wake() {
        if (ui != null) ui.frame().wakeIn(0);
    }

    final Ui ui() {
        return Objects.requireNonNull(ui);
    }

    final CharSequence nameOf(int at) {
        return names.apply(items.rows.get(at));
    }

    /** Takes a claimed key while a row has the focus. Returns whether the current row should come into view. */
    boolean press(Box list, Key key, int page) {
        return input.press(key, ui().frame(), page);
    }

    void claim(Box list) {
        input.claim(list, ui());
    }

    void header(Ui in) {}

    /** Declares what comes before the mod's content, which must be {@link #ROW_HEIGHT} high, and adds to what is narrated. */
    abstract void lead(Ui in, Box box, int at, TextBuffer value);

    void endRow() {}

    void finish(Box list) {}

    /** Begins another part of a narrated value. */
    static TextBuffer more(TextBuffer value) {
        return value.length() == 0 ? value : value.add(", ");
    }

    private boolean takeWanted() {
        T item = wanted;
        if (item == null) return false;
        wanted = null;
        int at = items.find(items.ids.applyAsLong(item));
        selection.set(items.ids.applyAsLong(item), at >= 0);
        if (at >= 0) selection.choose(at, false, false);
        return at >= 0;
    }

    private void openRow(Ui in, Box list) {
        items.check(index);
        boolean cells = headerRows > 0;
        Box box = in.corner(CORNER)
                .gap(cells ? 0 : 6)
                .padding(0, 0, cells ? 0 : 8, 0)
                .row();
        row = box;
        int response = box.response();
        activated = input.respond(index, response, in.frame());
        int sense = focus.offer(
                box, index, response, noteInView(box, list, in.frame().scale()));
        box.interact(rowRole, nameOf(index), sense | Sense.DRAG | Sense.BUTTONS);
        boolean selected = selection.contains(items.id(index));
        float tint = Response.has(response, Response.INSIDE) ? 0.08f : cells && index % 2 == 1 ? 0.035f : 0;
        if (selected) {
            box.setFill(Argb.fade(box.theme().argb(Channel.SYSTEM), tint > 0.05f ? 0.36f : 0.28f));
        } else if (tint > 0) {
            box.setFill(Argb.fade(box.ink(), tint));
        }
        TextBuffer value = in.ownText();
        if (selected) value.add(in.translate("value.selected"));
        lead(in, box, index, value);
        box.setValue(value);
    }

    /** By the last frame's boxes. A row counts if its middle shows. */
    private boolean noteInView(Box box, Box list, float scale) {
        float middle = (box.top() - list.top()) / scale + box.height() / 2;
        float top = headerRows * TableHeader.HEIGHT;
        if (box.isNew() || middle < top || middle > list.height()) return list.isNew();
        if (endInView == 0) firstInView = index;
        endInView = index + 1;
        return true;
    }

    private void closeRow() {
        Box open = row;
        if (open == null) return;
        endRow();
        row = null;
        open.close();
    }

    private Rows rows() {
        if (rows == null) throw new IllegalStateException("\"" + label + "\" is not open");
        return rows;
    }

    private long keyOfRow(int at) {
        return at < headerRows ? HEADER_KEY : items.id(at - headerRows);
    }

    private CharSequence labelOfRow(int at) {
        return at < headerRows ? "" : nameOf(at - headerRows);
    }
}
