package dev.handset.phone;

import dev.handset.desk.AppTile;
import dev.handset.element.Align;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;

/** The pieces that screens are made of. A card may span many rows of a list, each of which paints its own slice. */
final class Cards {
    static final float CORNER = 16;
    static final float SIDE = 16;

    private static final Icon CHEVRON = Icon.of("chevron-right");
    private static final Icon UP = Icon.of("chevron-up");
    private static final Icon DOWN = Icon.of("chevron-down");
    private static final float LIT = 0.12f;
    private static final Painter SLICE = Cards::paintSlice;

    private Cards() {}

    static Rows list(Ui ui, int count, float rowHeight) {
        return ui.padding(SIDE, 4, SIDE, 8).gap(0).rows("list", count, rowHeight);
    }

    static Box page(Ui ui) {
        return ui.padding(SIDE, 4, SIDE, 8).scroll("page");
    }

    /** A whole card. */
    static Box card(Ui ui) {
        return ui.fill(Channel.HEADER).corner(CORNER).padding(12).column();
    }

    /** One row of a card, as a column. */
    static Box slice(Ui ui, boolean first, boolean last) {
        return slice(ui, first, last, false);
    }

    /** One that is {@code lit} stands out. */
    static Box slice(Ui ui, boolean first, boolean last, boolean lit) {
        Box box = ui.padding(12).column();
        box.paint(SLICE, first ? 1 : 0, last ? 1 : 0, box.animate(0, lit ? 1 : 0));
        return box;
    }

    /** A row of a card that leads somewhere. {@code problems} adds a warning. Returns whether it was clicked. */
    static boolean link(
            Ui ui,
            boolean first,
            boolean last,
            AppTile tile,
            CharSequence title,
            CharSequence detail,
            boolean problems) {
        try (Box slice = slice(ui.padding(4), first, last);
                Box row = ui.corner(CORNER - 4).padding(8).gap(12).row()) {
            boolean clicked = row.clicked(title);
            Palette.respond(row, row.response());
            tile.draw(ui, 36, 0);
            try (Box text = ui.weight(1).gap(0).column()) {
                ui.style(TextStyle.STRONG).label(title);
                if (detail.length() > 0) ui.lines(1).caption(detail);
            }
            if (problems) warningMark(ui);
            chevron(ui);
            return clicked;
        }
    }

    static void chevron(Ui ui) {
        ui.dim().icon(CHEVRON);
    }

    static void warningMark(Ui ui) {
        ui.ink(Palette.color(Notice.Level.WARNING, ui.theme())).icon(Palette.icon(Notice.Level.WARNING));
    }

    /** Opens the row over a card; buttons may follow the title. */
    static Box heading(Ui ui, CharSequence title) {
        Box row = ui.height(40).padding(12, 12, 8, 0).row();
        ui.weight(1).style(TextStyle.CAPTION_STRONG).dim().label(title);
        return row;
    }

    static void note(Ui ui, Notice.Level level, CharSequence text) {
        try (Box row =
                ui.align(Align.START).ink(Palette.color(level, ui.theme())).row()) {
            ui.icon(Palette.icon(level));
            ui.weight(1).style(TextStyle.CAPTION).lines(6).label(text);
        }
    }

    /** What a screen shows in place of an empty list. */
    static void empty(Ui ui, String iconName, CharSequence text) {
        try (Box column = ui.weight(1)
                .padding(32)
                .gap(12)
                .justify(Align.CENTER)
                .align(Align.CENTER)
                .dim()
                .column("empty")) {
            ui.width(32).icon(Icon.of(iconName));
            ui.align(Align.CENTER).paragraph(text);
        }
    }

    /** Up and down buttons for one of {@code count} rows. Returns −1, 0 or 1. */
    static int reorder(Ui ui, int index, int count) {
        try (Box buttons = ui.gap(0).row()) {
            boolean up = ui.width(28).disabled(index == 0).iconButton(UP, ui.translate("action.up"));
            boolean down = ui.width(28).disabled(index == count - 1).iconButton(DOWN, ui.translate("action.down"));
            return up ? -1 : down ? 1 : 0;
        }
    }

    /** A dialog's last row. Returns 1 for the action, −1 for cancel or dismissal, else 0. */
    static int choice(Ui ui, Box dialog, String action) {
        int answer = 0;
        try (Box row = ui.row("answers")) {
            if (ui.weight(1).button(ui.translate("action.cancel"))) answer = -1;
            if (ui.weight(1).fill(Channel.SYSTEM).button(action)) answer = 1;
        }
        return dialog.dismissed() ? -1 : answer;
    }

    private static void paintSlice(Canvas canvas) {
        Theme theme = canvas.theme();
        int fill = Argb.mix(theme.argb(Channel.HEADER), theme.argb(Channel.SYSTEM), LIT * canvas.value(2));
        float width = canvas.width();
        float height = canvas.height();
        boolean first = canvas.value(0) > 0;
        boolean last = canvas.value(1) > 0;
        if (first || last) canvas.fill(0, 0, width, height, CORNER, fill);
        float top = first ? height / 2 : 0;
        if (!first || !last) canvas.fill(0, top, width, (last ? height / 2 : height) - top, 0, fill);
        if (!first) canvas.fill(12, 0, width - 24, 1, 0, Palette.hairline(canvas.theme()));
    }
}
