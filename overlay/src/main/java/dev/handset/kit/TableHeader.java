package dev.handset.kit;

import dev.handset.element.Align;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Cursor;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Palette;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import org.jspecify.annotations.Nullable;

/** The row of a table's column names, where the player sorts, resizes and reorders. */
final class TableHeader<T> {
    static final float HEIGHT = 32;
    static final float CELL_PADDING = 8;

    private static final float KEY_STEP = 16;
    private static final Icon UP = Icon.of("arrow-up");
    private static final Icon DOWN = Icon.of("arrow-down");
    private static final Icon MOVE = Icon.of("move");
    private static final Painter EDGE = TableHeader::paintEdge;

    private final Columns<T> columns;

    /** The columns that the pointer is resizing or moving, and the one that the keys have picked up. */
    private @Nullable Column<T> resized;

    private @Nullable Column<T> dragged;
    private @Nullable Column<T> grabbed;
    private float pressX;
    private float grip;
    private float widthBefore;
    private int positionBefore;

    /** A move waits for the next frame, so that the header and the rows of one frame agree. */
    private @Nullable Column<T> moving;

    private @Nullable Column<T> moved;
    private int movingTo;
    private boolean edited;

    TableHeader(Columns<T> columns) {
        this.columns = columns;
    }

    /** Returns whether the player has finished a change. */
    boolean draw(Ui ui) {
        ui.height(HEIGHT)
                .fill(Channel.BUTTON)
                .corner(ItemView.CORNER)
                .padding(0, 3)
                .gap(0);
        try (Box bar = ui.align(Align.STRETCH).style(TextStyle.CAPTION_STRONG).row()) {
            if (bar.isNew()) resized = dragged = grabbed = null;
            if (moving != null) columns.move(moving, movingTo);
            moved = moving;
            moving = null;
            if (bar.pointerMoved()) followPointer(ui.frame(), bar);
            for (int i = 0; i < columns.shown.size(); i++) cell(ui, i);
        }
        if (edited && resized == null && dragged == null) ui.frame().wakeIn(0);
        boolean done = edited && moving == null && resized == null && dragged == null;
        edited &= !done;
        return done;
    }

    private void followPointer(Frame frame, Box bar) {
        if (resized != null) {
            float travel = (frame.pointerX() - pressX) / frame.scale();
            resized.resize(widthBefore + (bar.isMirrored() ? -travel : travel));
            edited = true;
        } else if (dragged != null) {
            // Measured among the other columns alone, so that the answer does not depend on where it is now.
            float start = along(bar) - grip;
            int position = 0;
            for (int i = 0; i < columns.shown.size(); i++) {
                Column<T> other = columns.shown.get(i);
                if (other == dragged) continue;
                if (start > other.width / 2) position++;
                start -= other.width;
            }
            columns.move(dragged, position);
            edited = true;
        }
    }

    private void cell(Ui ui, int position) {
        Column<T> column = columns.shown.get(position);
        String title = ui.translate(column.name);
        try (Box cell = columns.size(ui, position)
                .corner(4)
                .gap(0)
                .padding(CELL_PADDING, 0, 0, 0)
                .row()) {
            int response = cell.interact(Role.COLUMN_HEADER, title, Sense.CLICK | Sense.DRAG);
            if (Response.has(response, Response.CLICKED) && dragged == null && column.order != null) {
                columns.descending = column == columns.sorting && !columns.descending;
                columns.sorting = column;
                edited = true;
                ui.playClick();
            }
            if (Response.has(response, Response.PRESSED)) grip = Math.min(along(cell), column.width);
            if (Response.has(response, Response.DRAGGED)) {
                dragged = column;
            } else if (dragged == column) {
                dragged = null;
            }
            boolean focused = Response.has(response, Response.FOCUSED);
            if (grabbed == column && !(focused && ui.frame().isByKeyboard())) grabbed = null;
            if (focused) keys(ui.frame(), cell, column, position);
            if (column == grabbed || column == dragged) {
                cell.setFill(Argb.fade(cell.theme().argb(Channel.SYSTEM), 0.36f));
            } else if (column.order != null) {
                Palette.respond(cell, response);
            }
            caption(ui, cell, column, title, position);
            edge(ui, column, title, cell.width(), position == columns.shown.size() - 1);
        }
    }

    private void caption(Ui ui, Box cell, Column<T> column, String title, int position) {
        TextBuffer value = ui.ownText();
        boolean sorts = column == columns.sorting;
        if (column == grabbed) {
            value.addPattern(ui.translate("value.position"), position + 1L);
            ItemView.more(value).addPattern(ui.translate("table.width"), (long) column.width);
        } else if (sorts) {
            value.add(ui.translate(columns.descending ? "table.descending" : "table.ascending"));
        }
        cell.setValue(value);
        try (Box words = ui.weight(1).gap(4).justify(column.align).row()) {
            ui.label(title);
            if (column == grabbed || sorts) {
                ui.width(14).height(14).icon(column == grabbed ? MOVE : columns.descending ? DOWN : UP);
            }
        }
    }

    private void edge(Ui ui, Column<T> column, String title, float shownWidth, boolean last) {
        try (Box edge = ui.width(CELL_PADDING)
                .height(HEIGHT - 6)
                .cursor(Cursor.RESIZE_X)
                .key("edge")
                .leaf()) {
            TextBuffer name = ui.ownText().addPattern(ui.translate("table.resize"), title);
            int response = edge.interact(Role.HANDLE, name, Sense.DRAG);
            if (Response.has(response, Response.DOUBLE_PRESSED)) {
                column.resize(column.declaredWidth);
                edited = true;
            } else if (Response.has(response, Response.PRESSED)) {
                resized = column;
                pressX = ui.frame().pointerX();
                widthBefore = last ? shownWidth : column.width;
            } else if (resized == column && !Response.has(response, Response.HELD)) {
                resized = null;
            }
            boolean lit = Response.has(response, Response.HOVERED | Response.HELD);
            edge.followDirection();
            if (lit || !last) edge.paint(EDGE, lit ? 1 : 0, 0, 0);
        }
    }

    private void keys(Frame frame, Box cell, Column<T> column, int position) {
        Key key = RowInput.keyOf(cell);
        int step = RowInput.sideways(cell, key);
        boolean shift = frame.holds(Key.LEFT_SHIFT);
        int growth = key == Key.UP || key == Key.PAD_UP ? 1 : key == Key.DOWN || key == Key.PAD_DOWN ? -1 : 0;
        if (RowInput.grabs(key)) {
            grabbed = grabbed == column ? null : column;
            widthBefore = column.width;
            positionBefore = position;
        } else if (RowInput.cancels(key) && grabbed == column) {
            grabbed = null;
            column.resize(widthBefore);
            move(column, positionBefore);
        } else if (growth != 0 || (step != 0 && shift)) {
            column.resize(column.width + (growth + step) * KEY_STEP);
            edited = true;
        } else if (step != 0) {
            move(column, position + step);
        }
        if (key != Key.NONE || column == moved) cell.reveal();
        if (frame.isByKeyboard()) RowInput.claimGrab(cell, grabbed == column);
        cell.claim(Key.LEFT_SHIFT, Key.LEFT);
        cell.claim(Key.LEFT_SHIFT, Key.RIGHT);
        cell.claim(Key.LEFT_CONTROL, Key.LEFT);
        cell.claim(Key.LEFT_CONTROL, Key.RIGHT);
        if (grabbed != column) return;
        RowInput.claimSideways(cell, true);
        RowInput.claimSideways(cell, false);
        RowInput.claimSteps(cell, true);
        RowInput.claimSteps(cell, false);
    }

    private void move(Column<T> column, int to) {
        moving = column;
        movingTo = to;
        edited = true;
    }

    /** The pointer, in units from the edge where reading starts. */
    private static float along(Box box) {
        return box.isMirrored() ? box.width() - box.pointerX() : box.pointerX();
    }

    private static void paintEdge(Canvas canvas) {
        if (canvas.value(0) > 0) {
            canvas.fill(
                    canvas.width() - 2, 0, 2, canvas.height(), 1, canvas.theme().argb(Channel.SYSTEM));
        } else {
            canvas.fill(canvas.width() - 1, 5, 1, canvas.height() - 10, 0, Argb.fade(canvas.ink(), 0.2f));
        }
    }
}
